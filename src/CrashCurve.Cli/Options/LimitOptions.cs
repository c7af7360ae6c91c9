using System.CommandLine;
using CrashCurve.Cli.Terminal;
using CrashCurve.Formats.Input;

namespace CrashCurve.Cli.Options;

/// <summary>The options that limit labour and plant.</summary>
internal sealed class LimitOptions
{
    public const string Title = "Resources";

    private readonly Option<string[]> limits = new("--limit")
    {
        Description = "The most units of a resource in use at once, such as Crane=1. Repeat it for each.",
        HelpName = "NAME=N",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> level = new("--level")
    {
        Description = "Take the limits from the file. A --limit replaces the file's.",
        Arity = ArgumentArity.Zero,
    };

    private readonly ValueOption crashWith = new(
        "--crash-with",
        "hours|crew",
        "A shortened activity keeps its crew (the default), or keeps its work and needs a larger crew."
    );

    public Option[] All => [limits, level, crashWith];

    /// <summary>The resources that are limited by name. A table may have a column for each.</summary>
    public string[] Names(ParseResult result) =>
        result.GetResult(limits) is { } given ? [.. given.Tokens.Select(token => Parse(token.Value).Name)] : [];

    public ResourceOptions Read(ParseResult result, ProjectFile file)
    {
        var options = new ResourceOptions
        {
            Level = result.GetResult(level) is not null,
            CrashWith = crashWith.Choice(result) == 1 ? CrashWith.Crew : CrashWith.Hours,
        };
        if (result.GetResult(limits) is { } given)
        {
            return options with { Limits = ByName(given.Tokens.Select(token => token.Value)) };
        }

        return crashWith.IsGiven(result) && file.Project.Needs is null
            ? throw new UsageException(
                $"{crashWith.Name} means nothing, as no activity of {file.Path} needs labour or plant. Leave it out."
            )
            : options;
    }

    private Dictionary<string, double> ByName(IEnumerable<string> texts)
    {
        Dictionary<string, double> byName = [];
        foreach (var (name, units) in texts.Select(Parse))
        {
            if (!byName.TryAdd(name, units))
            {
                throw new UsageException($"{limits.Name} is given more than once for {name}. Keep one.");
            }
        }

        return byName;
    }

    private (string Name, double Units) Parse(string text)
    {
        // A name may hold the sign too.
        var sign = text.LastIndexOf('=');
        var name = text[..Math.Max(sign, 0)].Trim();
        return name.Length > 0 && ValueOption.TryAmount(text[(sign + 1)..], out var units)
            ? (name, units)
            : throw new UsageException(
                $"{limits.Name} cannot be '{text}'. Give a resource's name and its units, with a decimal point, "
                    + "as Crane=1 or \"Steel fixer=2.5\"."
            );
    }
}
