using CrashCurve.Formats.Text;
using CrashCurve.Scheduling;

namespace CrashCurve.Reports.Runs;

/// <summary>A plan against the schedule as it stands, as a reader would work it out from the figures shown.</summary>
/// <param name="Shift">"3 weeks sooner"; null for the same finish.</param>
/// <param name="Extra">The difference of the two rounded totals; negative for a saving.</param>
internal readonly record struct PlanDifference(string? Shift, double Extra)
{
    public static PlanDifference Of(Run run, FrontPoint point)
    {
        var amounts = run.Amounts;
        var extra = amounts.Round(point.Cost.Total) - amounts.Round(run.AsItStands.Cost.Total);
        return new PlanDifference(ShiftOf(run, run.AsItStands.Evaluation, point.Evaluation), amounts.Round(extra));
    }

    /// <summary>A Saturday counts with the Monday after it, so equal durations may end on different dates.</summary>
    private static string? ShiftOf(Run run, Evaluation before, Evaluation after)
    {
        var timeline = run.File.Timeline;
        var days = before.FinishDateOn(timeline)?.DayNumber - after.FinishDateOn(timeline)?.DayNumber ?? 0;
        var (sooner, unit) =
            before.Duration == after.Duration
                ? (days, "calendar day")
                : (before.Duration - after.Duration, run.File.Period);
        return sooner == 0 ? null : $"{Wording.Count(Math.Abs(sooner), unit)} {(sooner > 0 ? "sooner" : "later")}";
    }
}
