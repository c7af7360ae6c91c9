using CrashCurve.Formats.Schedules;
using CrashCurve.Scheduling;
using static CrashCurve.Formats.MicrosoftProject.XmlConstraints;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>
/// Keeps a start that Project would not give a task by itself: by a levelling delay where it waits for resources, and
/// otherwise by a constraint.
/// </summary>
internal sealed class XmlHolds
{
    private readonly XmlItem project;
    private readonly Replan plan;
    private readonly XmlEdits edits;
    private readonly EarlyDates placed;

    /// <summary>
    /// Backwards from its finish, Project would take neither the plan's start nor its delays. Forwards, the work that
    /// the plan places late needs delays too.
    /// </summary>
    private readonly bool turnsForward;

    public XmlHolds(XmlItem project, Replan plan, XmlEdits edits)
    {
        this.project = project;
        this.plan = plan;
        this.edits = edits;
        turnsForward =
            project.Flag("ScheduleFromStart") == false
            && plan.Source.Tasks.Any(task => plan.WaitsForResources(task) || plan.IsKeptEarly(task));
        placed = plan.After.Early.Copy();
        foreach (var task in plan.Source.Tasks)
        {
            placed[task] = plan.After[task];
        }
    }

    public void WriteProject()
    {
        if (turnsForward)
        {
            edits.Set(project, "ScheduleFromStart", XmlValues.Flag(true));
        }
    }

    public void Write(OutlineRow row, SourceTask task)
    {
        var item = row.Item;
        var type = item.Integer("ConstraintType") ?? AsSoonAsPossible;
        var losesLateness = task.IsAsLateAsPossible && (turnsForward || plan.IsKeptEarly(task));
        var start = placed[task].Start;
        var isDelayed = plan.WaitsForResources(task) || (losesLateness && start > placed.WithoutWait(task).Start);
        var delay = isDelayed ? LevellingDelay.Of(task, placed) : 0;

        // A task has one constraint. A delay counts from the first working time of any of its resources.
        var hasLatestDate = type is MustStartOn or MustFinishOn or StartNoLaterThan or FinishNoLaterThan;
        var delayIsExact = LevellingDelay.CanBeWritten(delay) && row.OtherCalendars.Count == 0;
        var mayTakeDate = !hasLatestDate && (losesLateness || !task.IsAsLateAsPossible);
        if (isDelayed && (delayIsExact || hasLatestDate))
        {
            WriteDelay(item, delay);
        }
        else if (isDelayed || (mayTakeDate && MayStartOtherwise(row, task)))
        {
            WriteEarliestStart(item, start);
            edits.Set(item, "LevelingDelay", "0");
            return;
        }
        else if (plan.HeldStartOf(task) is { } held)
        {
            WriteEarliestStart(item, held);
            return;
        }

        if (losesLateness && type == AsLateAsPossible)
        {
            edits.Set(item, "ConstraintType", XmlValues.Number(AsSoonAsPossible));
        }
    }

    /// <summary>
    /// Whether, after what the plan has moved, a resource on another calendar may begin before the task.
    /// </summary>
    private bool MayStartOtherwise(OutlineRow row, SourceTask task)
    {
        if (row.OtherCalendars.Count == 0 || task.ActualStart is not null || placed.Work[task.Index] == 0)
        {
            return false;
        }

        var start = placed[task].Start;
        var bound = placed.BoundsOn(task).Start;
        var hasMoved = start != plan.Before[task].Start || bound != plan.Before.Early.BoundsOn(task).Start;
        return hasMoved && (task.Delay > 0 || row.OtherCalendars.Exists(other => other.NextStart(bound) < start));
    }

    private void WriteDelay(XmlItem item, long delay)
    {
        var tenths = Math.Max(Math.Ceiling(delay / (double)XmlValues.Tenth), 0);
        edits.SetOrInsert(item, "Priority", XmlValues.Number(LevellingDelay.Priority));
        edits.SetOrInsert(item, "LevelingDelay", XmlValues.Number(tenths));
        edits.SetOrInsert(item, "LevelingDelayFormat", XmlValues.Number(LevellingDelay.Format));
    }

    private void WriteEarliestStart(XmlItem item, long start)
    {
        edits.SetOrInsert(item, "ConstraintType", XmlValues.Number(StartNoEarlierThan));
        edits.SetOrInsert(item, "ConstraintDate", XmlValues.Instant(start));
    }
}
