using CrashCurve.Calendars;
using CrashCurve.Model;

namespace CrashCurve.Scheduling;

/// <summary>
/// A project's modes in clock time, and the dates that they can lead to. Arrays go by task. Immutable.
/// </summary>
internal sealed class ClockOffers
{
    /// <param name="project">It has a clock.</param>
    /// <param name="modes">What its activities offer.</param>
    /// <param name="finishAt">The activity whose finish is the project's; −1 for the last of all.</param>
    /// <param name="waits">Null if nothing waits.</param>
    public ClockOffers(Project project, ModeTable modes, int finishAt, WaitRules? waits)
    {
        ProjectClock = project.Clock!;
        Work = [.. Graph.Tasks.Select(task => new ArraySegment<long>([task.Work]))];
        ActivityOf = [.. Graph.Tasks.Select(_ => -1)];
        foreach (var activity in project.Activities)
        {
            var work = new long[modes.CountOf(activity.Index)];
            for (var mode = 0; mode < work.Length; mode++)
            {
                work[mode] = ProjectClock.WorkOf(activity, modes.OfferOf(activity.Index, mode));
            }

            Work[TaskOf(activity.Index).Index] = work;
            ActivityOf[TaskOf(activity.Index).Index] = activity.Index;
        }

        Ending = finishAt >= 0 ? [TaskOf(finishAt)] : [.. Graph.Order.Where(task => task.Kind != TaskKind.Gate)];
        Earliest = ClockWindows.Of(Graph, Work, most: false);
        Latest = ClockWindows.Of(Graph, Work, most: true, task =>
            ActivityOf[task.Index] is >= 0 and var activity && waits?.MayWait(activity) == true
        );
    }

    public ProjectClock ProjectClock { get; }

    public ClockNetwork Graph => ProjectClock.Network;

    public WorkingDays Days => ProjectClock.Days;

    /// <summary>The seconds of each of a task's modes, shortest first.</summary>
    public ArraySegment<long>[] Work { get; }

    /// <summary>−1 for a gate that is no activity.</summary>
    public int[] ActivityOf { get; }

    /// <summary>The tasks whose last day is the project's.</summary>
    public ClockTask[] Ending { get; }

    /// <summary>No schedule has an earlier start or finish.</summary>
    public Interval[] Earliest { get; }

    /// <summary>No schedule has a later one.</summary>
    public Interval[] Latest { get; }

    public ClockTask TaskOf(int activity) => ProjectClock.Tasks[activity];

    /// <summary>The project's last day, given each task's dates.</summary>
    public int LastDayOf(Interval[] dates) => Ending.Max(task => (task.Actual ?? dates[task.Index]).LastDay);

    /// <summary>The same in a pass.</summary>
    public int LastDayOf(EarlyDates early)
    {
        var last = 0;
        foreach (var task in Ending)
        {
            last = Math.Max(last, early.LastDayOf(task));
        }

        return last;
    }

    /// <summary>Gives a pass the work of one mode for each activity.</summary>
    public void Assign(ReadOnlySpan<int> modes, EarlyDates early)
    {
        for (var activity = 0; activity < modes.Length; activity++)
        {
            var task = TaskOf(activity).Index;
            early.Work[task] = Work[task][modes[activity]];
        }
    }
}
