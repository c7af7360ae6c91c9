using CrashCurve.Calendars;
using CrashCurve.Model;

namespace CrashCurve.Scheduling;

/// <summary>The backward pass in clock time.</summary>
internal static class LateDates
{
    /// <summary>Every task's latest dates, by its index.</summary>
    /// <param name="early">The forward pass.</param>
    /// <param name="limitOf">The latest start and finish that a task has of its own.</param>
    /// <param name="heedsBrokenLinks">
    /// Whether a link counts although a date on its successor wins over it. The planning programs count it, which gives
    /// negative float.
    /// </param>
    public static Interval[] Of(EarlyDates early, Func<ClockTask, Interval> limitOf, bool heedsBrokenLinks = false)
    {
        var dates = new Interval[early.Work.Length];
        var order = early.Graph.Order;
        for (var position = order.Length - 1; position >= 0; position--)
        {
            var task = order[position];
            dates[task.Index] = Latest(early, task, dates, limitOf(task), heedsBrokenLinks);
        }

        return dates;
    }

    /// <summary>A task's latest dates within a limit that keep its successors at the given ones.</summary>
    public static Interval Latest(
        EarlyDates early,
        ClockTask task,
        Interval[] successors,
        Interval limit,
        bool heedsBrokenLinks = false
    )
    {
        var calendar = task.Calendar;
        var work = early.Work[task.Index];
        var (start, finish) = limit;
        var links = early.Graph.OutOf(task);
        foreach (var link in heedsBrokenLinks ? [.. links, .. early.Graph.OverriddenOutOf(task)] : links)
        {
            var successor = successors[link.Successor.Index];
            var linked = link.EntersFinish ? successor.Finish : successor.Start;
            if (linked >= link.Cap && !heedsBrokenLinks)
            {
                continue;
            }

            var bound = link.Calendar.Add(linked - link.Successor.Delay, -link.LagAt(work));
            if (link.LeavesFinish)
            {
                finish = Math.Min(finish, bound);
            }
            else
            {
                start = Math.Min(start, bound);
            }
        }

        finish = Math.Min(finish, start < Clock.End ? calendar.Add(start, work) : finish);
        if (work > 0)
        {
            return new Interval(calendar.Add(finish, -work), calendar.PreviousFinish(finish));
        }

        var moment = MomentOf(early, task, finish);
        return new Interval(moment, moment);
    }

    /// <summary>Chooses the side of the night for a milestone.</summary>
    private static long MomentOf(EarlyDates early, ClockTask task, long latest)
    {
        var calendar = task.Calendar;
        var own = early[task].Start;
        if (task.Kind == TaskKind.Gate || task.IsComplete)
        {
            return latest;
        }

        if (calendar.Between(own, latest) == 0)
        {
            return own;
        }

        var isMorning = early.Graph.Rules.MilestoneKindSetsTimeOfDay
            ? task.Kind == TaskKind.Work
            : calendar.NextStart(own) == own;
        return isMorning ? calendar.NextStart(latest) : calendar.PreviousFinish(latest);
    }
}
