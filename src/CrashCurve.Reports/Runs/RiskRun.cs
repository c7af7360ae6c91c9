using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;

namespace CrashCurve.Reports.Runs;

/// <summary>One simulation and all that an output says about it.</summary>
/// <param name="File">What was read.</param>
/// <param name="Options">What was asked.</param>
/// <param name="Plan">The plan that was simulated; null for the schedule as it stands.</param>
/// <param name="Forecast">What was found.</param>
internal sealed record RiskRun(ProjectFile File, SolveOptions Options, FrontPoint? Plan, Forecast Forecast)
{
    /// <summary>The percentiles that outputs list.</summary>
    public static IReadOnlyList<int> Percents { get; } = [10, 50, 80, 90];

    /// <summary>Whether the simulation is what was asked for, and not a side of another answer.</summary>
    public bool IsTheQuestion { get; init; }

    /// <summary>Says so if fewer runs were made than were asked for.</summary>
    public IReadOnlyList<string> Warnings =>
        Forecast.StoppedEarly
            ?
            [
                $"The simulation was cut short after {Wording.Number(Forecast.Runs)} of "
                    + $"{Wording.Count(Forecast.RunsAsked, "run")}, so its figures are less sure. "
                    + "To make them all, give it a longer --time-limit and let it end.",
            ]
            : [];

    public AmountFormat Amounts =>
        AmountFormat.For(
            Forecast.CostAt(0.9).Value,
            [.. Percents.Select(percent => Forecast.CostAt(percent / 100.0).Value)]
        );

    public bool HasCosts => Forecast.CostAt(0).Value != 0 || Forecast.CostAt(1).Value != 0;

    /// <summary>Those that are critical in some run, by their effect on the finish.</summary>
    public List<ActivityRisk> Drivers => [.. Forecast.Activities.Where(item => item.Criticality > 0)];

    /// <summary>Whether something is uncertain, and every estimate is sound.</summary>
    public static bool IsPossible(ProjectFile file, SolveOptions options) =>
        file.EstimateFaults.Count == 0 && (!file.Project.Risks.IsEmpty || options.Risk.Uncertainty is not null);
}
