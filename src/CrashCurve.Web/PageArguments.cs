using System.CommandLine;
using CrashCurve.Cli.Options;
using CrashCurve.Cli.Terminal;
using CrashCurve.Formats.Input;
using CrashCurve.Reports.PlainText;

namespace CrashCurve.Web;

/// <summary>
/// The page's fields, as the command line's own options read them. So the two accept, refuse and mean the same.
/// </summary>
internal sealed class PageArguments
{
    private const string WarningMark = "warning: ";

    private readonly ReadingOptions reading = new();
    private readonly PricingOptions pricing = new();
    private readonly SearchOptions search = new();
    private readonly LimitOptions limits = new();
    private readonly string[] arguments;
    private readonly ParseResult result;

    /// <param name="arguments">Options and their values, without any that name a file.</param>
    public PageArguments(string[] arguments)
    {
        this.arguments = arguments;
        var command = new Command("page");
        reading.AddTo(command);
        var readingOptions = command.Options.ToList();
        Option[] others =
        [
            .. pricing.Costs,
            .. pricing.Contract,
            .. search.Limits,
            .. limits.All,
            .. search.Search,
            .. search.Genetic,
            .. search.Risk,
        ];
        Array.ForEach(others, command.Options.Add);
        result = command.Parse(
            arguments,
            new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null }
        );
        if (result.Errors is [var error, ..])
        {
            throw new UsageException(error.Message);
        }

        ReadingKey = string.Join(
            '\n',
            from option in readingOptions
            from token in result.GetResult(option)?.Tokens ?? []
            select $"{option.Name}={token.Value}"
        );
    }

    /// <summary>Equal for arguments that read the same files in the same way.</summary>
    public string ReadingKey { get; }

    public ReadOptions Reading(bool comparesDates) => reading.Read(result, comparesDates);

    /// <summary>The options of the search, and any doubts about them.</summary>
    public (SolveOptions Options, string[] Warnings) Solving(ProjectFile file)
    {
        using var said = new StringWriter();
        var page = new Page(said);
        var invocation = new Invocation(arguments, page, page, new Interrupts(() => { }), CancellationToken.None);
        var options = search.Read(result, file, pricing.Read(result, file, invocation), invocation);
        var warnings = said.ToString()
            .Split('\n')
            .Where(line => line.StartsWith(WarningMark, StringComparison.Ordinal))
            .Select(line => line[WarningMark.Length..]);
        return (options with { Resources = limits.Read(result, file), Threads = 1, Prover = null }, [.. warnings]);
    }
}
