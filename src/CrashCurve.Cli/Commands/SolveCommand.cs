using System.CommandLine;
using CrashCurve.Cli.Files;
using CrashCurve.Cli.Terminal;
using CrashCurve.Studies;

namespace CrashCurve.Cli.Commands;

/// <summary>The whole front.</summary>
internal sealed class SolveCommand(Option frontOnly, Option durations)
    : SearchCommand(
        "solve",
        "The least that the project can cost at every duration.",
        extensions: [".csv", ".json", ".xlsx"],
        choosing: [],
        writing: [frontOnly, durations]
    )
{
    private const string FrontOnlyHelp = "Leave each point's durations and starts out of CSV and JSON.";
    private const string DurationsHelp = "Add each point's durations to the table.";

    public SolveCommand()
        : this(Flag("--front-only", FrontOnlyHelp), Flag("--durations", DurationsHelp)) { }

    public override string[] Examples =>
        [
            "site.csv --indirect-cost 2500 --report front.html",
            "site.xlsx --indirect-cost 2500 --due 180 --penalty 4000 --output front.xlsx",
            "site.xer --options options.xlsx --annual-interest 8% --format json",
            "site.csv --indirect-cost 2500 --limit Crane=1 --limit \"Steel fixer=6\"",
            "site.csv --method nsga2 --population 200 --generations 500 --seed 7",
        ];

    protected override Question Prepare(
        ParseResult result,
        Study study,
        SolveOptions options,
        Destinations destinations
    )
    {
        var detail = (IsSet(result, frontOnly), IsSet(result, durations)) switch
        {
            (true, true) => throw new UsageException("--front-only leaves out what --durations adds. Keep one."),
            (true, false) => FrontDetail.FrontOnly,
            (false, true) => FrontDetail.Durations,
            _ => FrontDetail.Usual,
        };
        return (progress, cancellation) => study.Solve(options, progress, cancellation).With(detail);
    }

    // Option<bool> would have to be compiled at every start.
    private static Option<string> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    private static bool IsSet(ParseResult result, Option flag) => result.GetResult(flag) is not null;
}
