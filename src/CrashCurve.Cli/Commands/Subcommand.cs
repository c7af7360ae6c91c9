using System.CommandLine;
using CrashCurve.Cli.Files;
using CrashCurve.Cli.Options;
using CrashCurve.Cli.Terminal;
using CrashCurve.Formats.Input;

namespace CrashCurve.Cli.Commands;

/// <summary>A command that reads a project file.</summary>
internal abstract class Subcommand
{
    private readonly Argument<string> file = new("FILE");
    private readonly ReadingOptions reading = new();

    protected Subcommand(string name, string summary)
    {
        Syntax = new Command(name, summary) { file };
        reading.AddTo(Syntax);
        ReadingGroup = new OptionGroup("Reading the file", [.. Syntax.Options]);
    }

    public Command Syntax { get; }

    public string Name => Syntax.Name;

    public IEnumerable<string> OptionNames => Syntax.Options.Select(option => option.Name);

    /// <summary>The command's own options, as the help lists them.</summary>
    public List<OptionGroup> Groups { get; } = [];

    public OptionGroup ReadingGroup { get; }

    /// <summary>The arguments that follow the command's name, for the help.</summary>
    public abstract string[] Examples { get; }

    /// <returns>The exit status.</returns>
    public abstract int Run(ParseResult result, Invocation invocation);

    public string? FileIn(ParseResult result) => result.GetResult(file) is { Tokens: [var token] } ? token.Value : null;

    /// <summary>They bear on the reading too. A command that takes them adds them.</summary>
    protected LimitOptions Limits { get; } = new();

    protected static void WarnOfApproximations(ProjectFile file, Invocation invocation)
    {
        foreach (var approximation in file.Approximations)
        {
            invocation.Warn(approximation.Description);
        }
    }

    protected static void HintIfNothingCanChange(ProjectFile file, ResourceOptions resources, Invocation invocation)
    {
        // Under limits, the order of the work is worth asking about by itself.
        if (resources.HasLimits)
        {
            return;
        }

        foreach (var activity in file.Project.Activities)
        {
            if (activity.OfferCount > 1)
            {
                return;
            }
        }

        var path = file.Path.Contains(' ') ? $"\"{file.Path}\"" : file.Path;
        var cost = file.Project.Activities.Any(activity => activity.Normal.Cost > 0) ? "10%" : "500";
        invocation.Error.Line(
            $"hint: No activity has crash data, so there is nothing to trade. Run \"{Tool.Name} template {path} "
                + $"--assume-crash 20% --assume-cost {cost} --output options.xlsx\" for a workbook with "
                + "what to price first on top. "
                + "Fill it in, and add --options options.xlsx; or give solve the same two assumptions, "
                + "for a first curve."
        );
    }

    protected void Add(string title, params Option[] options)
    {
        Groups.Add(new OptionGroup(title, options));
        foreach (var option in options)
        {
            Syntax.Options.Add(option);
        }
    }

    /// <summary>Every file that the command reads.</summary>
    protected IReadOnlyList<string> Inputs(ParseResult result) => [FileIn(result)!, .. reading.ExtraInputs(result)];

    /// <summary>Reads the project, and prints the reader's warnings.</summary>
    protected Study Read(ParseResult result, Invocation invocation, bool comparesDates = false)
    {
        var input = InputFiles.Open(FileIn(result)!);
        var options = reading.Read(result, comparesDates) with { ResourceColumns = Limits.Names(result) };
        var study = Study.Read(input, options);
        study.Arguments = invocation.Arguments;
        if (study.File.Warnings.Count > 0)
        {
            invocation.Error.List("warning: ", [.. study.File.Warnings.Select(warning => warning.ToString())]);
        }

        return study;
    }
}
