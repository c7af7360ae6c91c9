using CrashCurve.Formats.Schedules;
using CrashCurve.Scheduling;
using static CrashCurve.Formats.MicrosoftProject.XmlConstraints;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>
/// Keeps the start of a task that waits: by a levelling delay under resource limits, and otherwise by a constraint.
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

    public void Write(XmlItem item, SourceTask task)
    {
        var type = item.Integer("ConstraintType") ?? AsSoonAsPossible;
        var losesLateness = task.IsAsLateAsPossible && (turnsForward || plan.IsKeptEarly(task));
        var isDelayed =
            plan.WaitsForResources(task) || (losesLateness && placed[task].Start > placed.WithoutWait(task).Start);
        var delay = isDelayed ? LevellingDelay.Of(task, placed) : 0;
        var hasLatestDate = type is MustStartOn or MustFinishOn or StartNoLaterThan or FinishNoLaterThan;
        if (isDelayed && (LevellingDelay.CanBeWritten(delay) || hasLatestDate))
        {
            var tenths = Math.Max(Math.Ceiling(delay / (double)XmlValues.Tenth), 0);
            edits.SetOrInsert(item, "Priority", XmlValues.Number(LevellingDelay.Priority));
            edits.SetOrInsert(item, "LevelingDelay", XmlValues.Number(tenths));
            edits.SetOrInsert(item, "LevelingDelayFormat", XmlValues.Number(LevellingDelay.Format));
        }
        else if ((isDelayed ? placed[task].Start : plan.HeldStartOf(task)) is { } held)
        {
            edits.SetOrInsert(item, "ConstraintType", XmlValues.Number(StartNoEarlierThan));
            edits.SetOrInsert(item, "ConstraintDate", XmlValues.Instant(held));
            if (isDelayed)
            {
                edits.Set(item, "LevelingDelay", "0");
            }

            return;
        }

        if (losesLateness && type == AsLateAsPossible)
        {
            edits.Set(item, "ConstraintType", XmlValues.Number(AsSoonAsPossible));
        }
    }
}
