using CrashCurve.Calendars;
using CrashCurve.Model;
using CrashCurve.Scheduling;

namespace CrashCurve.Resources.Passes;

/// <summary>The links on each task's own calendar, by the evaluator's own rules.</summary>
internal struct ClockTiming(TimeRules rules) : ITiming
{
    private readonly ClockOffers offers = rules.Offers!;
    private readonly ClockTask[] tasks = [.. rules.Offers!.Graph.Tasks];
    private readonly EarlyDates early = new(rules.Offers!.Graph);
    private readonly Interval[] late = new Interval[rules.Offers!.Graph.Tasks.Count];
    private readonly bool[] hasHeldFinish = [.. rules.Offers!.Graph.Tasks.Select(rules.Offers.Graph.HasHeldFinish)];
    private readonly int ending = rules.FinishAt < 0 ? -1 : rules.Offers!.TaskOf(rules.FinishAt).Index;
    private bool isBackward;

    /// <summary>Whether some work has outlasted its calendar.</summary>
    private bool isEndless;
    private long end;
    private long endOfProject;

    /// <summary>What the links alone give the task in hand.</summary>
    private Interval unheld;

    public readonly Finish Finish
    {
        get
        {
            var lastDay = offers.LastDayOf(early);
            var faults = rules.Limits!.BrokenDatesOf(early) + (isEndless ? 1 : 0);
            return new Finish(offers.Days.Covering(lastDay), rules.Limits.LatenessOf(early, lastDay), faults);
        }
    }

    public readonly long EndOf(int duration) => Clock.Midnight(ClockLimits.LastDayOf(duration, offers.Days) + 1);

    public void BeginForward()
    {
        isBackward = false;
        isEndless = false;
    }

    public void BeginBackward(long end, int duration)
    {
        isBackward = true;
        this.end = end;
        endOfProject = EndOf(duration);
    }

    public Interval Earliest(int node, long length)
    {
        var task = tasks[node];
        early.Work[node] = length;
        if (!isBackward)
        {
            unheld = early.WithoutWait(task);

            // Only a held finish can be later than the end of the work.
            return hasHeldFinish[node] ? unheld with { Finish = task.Calendar.Add(unheld.Start, length) } : unheld;
        }

        var limit = rules.Limits![task];
        var finish = Math.Min(limit.Finish, node == ending ? endOfProject : end);
        unheld = LateDates.Latest(early, task, late, limit with { Finish = finish });
        return Mirrored(unheld);
    }

    public readonly Interval From(int node, long length, long time)
    {
        var calendar = tasks[node].Calendar;
        if (!isBackward)
        {
            var start = calendar.NextStart(time);
            return new Interval(start, calendar.Add(start, length));
        }

        // A calendar may have no working time left that far back.
        var finish = Math.Min(calendar.PreviousFinish(end - time), end - time);
        return Mirrored(new Interval(Math.Min(calendar.Add(finish, -length), finish), finish));
    }

    public void Put(int node, Interval span)
    {
        var task = tasks[node];
        if (isBackward)
        {
            late[node] = Mirrored(span);
        }
        else
        {
            isEndless |= span.Finish >= Clock.End;
            early[task] =
                span.Start > unheld.Start ? Placing.Later(task, early.Work[node], unheld, span.Start) : unheld;
        }
    }

    private readonly Interval Mirrored(Interval span) => new(end - span.Finish, end - span.Start);
}
