using CrashCurve.Calendars;
using CrashCurve.Model;

namespace CrashCurve.Scheduling;

/// <summary>Where one task goes in clock time. Its dates never fall as a bound grows.</summary>
internal static class Placing
{
    /// <summary>A task's dates if its start may be no earlier than an instant.</summary>
    public static Interval ByStart(this SchedulingRules rules, ClockTask task, long work, long bound)
    {
        var start = rules.StartFrom(task, work, bound);
        var finish = task.Calendar.Add(start, work);
        if (task is { Kind: TaskKind.Moment, IsComplete: false })
        {
            finish = rules.Held(task, finish);
        }

        return new Interval(work == 0 ? finish : start, finish);
    }

    /// <summary>A task's dates if its finish may be no earlier than an instant.</summary>
    public static Interval ByFinish(this SchedulingRules rules, ClockTask task, long work, long bound)
    {
        var start = rules.StartFrom(task, work, task.Calendar.Add(bound, -work));

        // A finish is never before the instant that holds it, even if the work ended the evening before.
        var finish = rules.Held(task, Math.Max(task.Calendar.Add(start, work), bound));
        return new Interval(work == 0 ? finish : start, finish);
    }

    /// <summary>
    /// The earliest dates that keep a bound on the start and, if there is one, a bound on the finish.
    /// </summary>
    public static Interval ByBoth(this SchedulingRules rules, ClockTask task, long work, long start, long? finish)
    {
        var byStart = rules.ByStart(task, work, start);
        if (finish is not { } bound)
        {
            return byStart;
        }

        var byFinish = rules.ByFinish(task, work, bound);
        return new Interval(Math.Max(byStart.Start, byFinish.Start), Math.Max(byStart.Finish, byFinish.Finish));
    }

    /// <summary>The dates of work that waits beyond its earliest ones, and so beyond any levelling delay.</summary>
    public static Interval Later(ClockTask task, long work, Interval earliest, long until)
    {
        var start = task.Calendar.NextStart(until);
        return new Interval(start, Math.Max(task.Calendar.Add(start, work), earliest.Finish));
    }

    private static long StartFrom(this SchedulingRules rules, ClockTask task, long work, long instant)
    {
        var start = task.Delay > 0 ? Math.Min(task.Calendar.NextStart(instant) + task.Delay, Clock.End) : instant;
        var waitsForWork = task.Kind == TaskKind.Work && (work > 0 || !rules.NoWorkIsAMoment);
        return waitsForWork ? task.Calendar.NextStart(start) : start;
    }

    private static long Held(this SchedulingRules rules, ClockTask task, long finish) =>
        rules.FinishWaitsForWorkingTime && task.Calendar.PreviousFinish(finish) != finish
            ? task.Calendar.NextStart(finish)
            : finish;
}
