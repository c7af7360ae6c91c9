using CrashCurve.Formats.Input;
using CrashCurve.Scheduling;

namespace CrashCurve.Reports.Runs;

/// <summary>
/// Holds schedules against the deadline and the budget. The front of a <c>plan</c> goes on beyond both.
/// </summary>
internal static class RunLimits
{
    /// <summary>The part of a total that does not count against the budget.</summary>
    public static double OutsideBudget(Run run) =>
        run.Options.Costs.Model == CostModel.Shahriari ? run.AsItStands.Cost.Direct : 0;

    public static bool IsLate(SolveOptions options, ProjectFile file, Evaluation schedule) =>
        schedule.Duration > options.Deadline || schedule.FinishDateOn(file.Timeline) > options.DeadlineDate;

    /// <summary>Which limits a schedule breaks, in words; null if none.</summary>
    public static string? Breach(Run run, Evaluation schedule)
    {
        var amounts = run.Amounts;
        var isOver =
            run.Options.Budget is { } budget
            && amounts.Round(schedule.Cost.Total - OutsideBudget(run)) > amounts.Round(budget);
        if (schedule.IsOverloaded)
        {
            return "Over the resource limits";
        }

        return (IsLate(run.Options, run.File, schedule), isOver) switch
        {
            (true, true) => "Misses the deadline and the budget",
            (true, false) => "Misses the deadline",
            (false, true) => "Over the budget",
            _ => null,
        };
    }
}
