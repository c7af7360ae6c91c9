using System.CommandLine;
using CrashCurve.Cli.Files;
using CrashCurve.Cli.Options;
using CrashCurve.Cli.Terminal;

namespace CrashCurve.Cli.Commands;

/// <summary>One point of the front, and what to do to reach it.</summary>
internal sealed class PlanCommand(ValueOption pick)
    : SearchCommand(
        "plan",
        "One schedule: what to shorten or lengthen, with dates and float.",
        extensions: [".csv", ".json", ".xlsx", ".xml", ".xer"],
        choosing: [pick],
        writing: []
    )
{
    public PlanCommand()
        : this(NewPickOption()) { }

    public override string[] Examples =>
        [
            "site.csv --indirect-cost 2500 --deadline 160",
            "site.csv --indirect-cost 2500 --budget 1900000 --output plan.xlsx",
            "site.csv --deadline 170 --uncertainty 90%,130% --confidence 80%",
            "site.xer --level --limit Crane=2 --output plan.xer",
            "site.csv --start 2027-03-01 --pick compromise --output plan.xml",
            "site.xer --options options.xlsx --deadline 2027-10-29 --output plan.xer",
        ];

    public static Preference? PreferenceIn(ParseResult result, ValueOption pick) =>
        pick.Choice(result) switch
        {
            0 => Preference.Cheapest,
            1 => Preference.Fastest,
            2 => Preference.Compromise,
            _ => null,
        };

    protected override Question Prepare(
        ParseResult result,
        Study study,
        SolveOptions options,
        Destinations destinations
    )
    {
        var preference = PreferenceIn(result, pick);
        return PlanOutcome.RefusalOf(destinations.FileFormat, study.File) is { } reason
            ? throw new UsageException(reason)
            : (progress, cancellation) => study.Plan(options, preference, progress, cancellation);
    }

    private static ValueOption NewPickOption() =>
        new(
            "--pick",
            "cheapest|fastest|compromise",
            "Which schedule within the limits. Default: cheapest, or fastest with only a --budget."
        );
}
