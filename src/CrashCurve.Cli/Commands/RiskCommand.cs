using System.CommandLine;
using CrashCurve.Cli.Files;
using CrashCurve.Cli.Options;

namespace CrashCurve.Cli.Commands;

/// <summary>How likely each finish and cost is, and what drives them.</summary>
internal sealed class RiskCommand(ValueOption pick)
    : SearchCommand(
        "risk",
        "How likely each finish and cost is, by simulation, and what drives them.",
        extensions: [".csv", ".json"],
        choosing: [pick],
        writing: [],
        levels: false
    )
{
    private const string PickHelp =
        "Simulate the plan that plan would choose within the limits. Without this or --confidence, "
        + "the schedule as it stands is simulated, and the limits are only measured.";

    public RiskCommand()
        : this(new ValueOption("--pick", "cheapest|fastest|compromise", PickHelp)) { }

    public override string[] Examples =>
        [
            "site.xer --uncertainty 90%,130% --deadline 2027-10-29 --report risk.html",
            "site.csv --risks risks.csv --indirect-cost 2500 --deadline 170 --budget 1900000",
            "site.csv --deadline 160 --pick cheapest --distribution pert --correlation 0.3",
        ];

    protected override Question Prepare(
        ParseResult result,
        Study study,
        SolveOptions options,
        Destinations destinations
    )
    {
        var preference = PlanCommand.PreferenceIn(result, pick);
        return (progress, cancellation) => study.Risk(options, preference, progress, cancellation);
    }
}
