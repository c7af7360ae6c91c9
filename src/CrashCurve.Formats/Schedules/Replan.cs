using CrashCurve.Model;
using CrashCurve.Scheduling;

namespace CrashCurve.Formats.Schedules;

/// <summary>
/// A plan in clock time, beside the schedule as it stands. A writer changes only what differs between the two.
/// </summary>
internal sealed class Replan
{
    private readonly double[] premiums;

    /// <summary>A plan that changes nothing leaves the file as it is, unless its finish is out of date.</summary>
    private readonly bool refreshesDates;

    public Replan(SourceSchedule source, ClockSchedule standing, Schedule plan)
    {
        Source = source;
        Before = standing;
        After = plan.Dated!.Placed;
        refreshesDates =
            plan.Activities.Any(item => item.IsChanged) || (source.StoredFinish is not null && MovesFinish);
        premiums = new double[source.Tasks.Count];
        foreach (var item in plan.Activities)
        {
            premiums[plan.Dated.TaskOf(item.Activity.Index).Index] = item.Premium;
        }
    }

    public SourceSchedule Source { get; }

    /// <summary>The tasks whose change has a cost that is only assumed.</summary>
    public required HashSet<ClockTask> Assumed { get; init; }

    /// <summary>Null without resource limits.</summary>
    public required CrewPlan? Crews { get; init; }

    public ClockSchedule Before { get; }

    public ClockSchedule After { get; }

    /// <summary>The seconds added to a task's duration; negative if it is shortened.</summary>
    public long ChangeOf(SourceTask task) => After.Early.Work[task.Index] - task.Work;

    /// <summary>What a task's remaining duration is multiplied by.</summary>
    public double StretchOf(SourceTask task) => 1 + ((double)ChangeOf(task) / task.Work);

    public bool WaitsForResources(SourceTask task) =>
        Crews is not null && After.Early[task].Start > After.Early.WithoutWait(task).Start;

    /// <summary>Whether the file wants a task as late as possible, and the plan does not.</summary>
    public bool IsKeptEarly(SourceTask task) => task.IsAsLateAsPossible && !After.Early.IsPlacedLate(task);

    /// <summary>The start that a task waits for, which the file must keep; null if it does not wait.</summary>
    public long? HeldStartOf(SourceTask task)
    {
        if (Crews is null && After.Early.HeldUntil?[task.Index] is > 0 and var wait)
        {
            return wait;
        }

        var start = After.Early[task].Start;
        var reachesThePresent =
            task.IsHeldToThePresent
            && (start < Before.Early[task].Start || start > task.StatedStartIn(After.Early))
            && start <= task.Calendar.NextStart(task.NotBefore);
        return reachesThePresent || WaitsForResources(task) ? start : null;
    }

    /// <summary>
    /// Whether the file must get new dates for a task: the plan moves it, or its stored ones are out of date.
    /// </summary>
    public bool Moves(SourceTask task) =>
        After[task] != Before[task]
        || (refreshesDates && task is { IsComplete: false, Stored: { } stored } && stored.Dates != After[task].Dates);

    /// <summary>Whether the same holds for the project's finish.</summary>
    public bool MovesFinish => After.Finish != Before.Finish || Source.StoredFinishDate(After) != After.FinishDate;

    /// <summary>What that costs, to the cent.</summary>
    public double PremiumOf(SourceTask task) => Math.Round(premiums[task.Index], 2);

    /// <summary>
    /// Moves an instant within a task's remaining work, such as an assignment's, to the same share of its new dates.
    /// </summary>
    public long Carry(SourceTask task, long instant, bool isFinish)
    {
        var old = task.Stored ?? Before[task];
        var now = After[task];
        var offset = task.Calendar.Between(old.Start, instant);
        if (offset <= 0 || offset >= task.Work)
        {
            return offset > 0 || (task.Work == 0 && isFinish) ? now.Finish : now.Start;
        }

        var moved = task.Calendar.Add(
            now.Start,
            (long)((double)offset / task.Work * After.Early.Work[task.Index] / 60) * 60
        );
        return isFinish ? moved : task.Calendar.NextStart(moved);
    }
}
