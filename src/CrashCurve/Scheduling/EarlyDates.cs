using CrashCurve.Calendars;
using CrashCurve.Model;

namespace CrashCurve.Scheduling;

/// <summary>
/// The forward pass in clock time, on every task's own calendar, as the planning program makes it. It defines the dates
/// of a project on calendars. Change <see cref="Work"/>, and call <see cref="Update"/>.
/// </summary>
internal sealed class EarlyDates(ClockNetwork graph)
{
    private readonly Interval[] dates = new Interval[graph.Tasks.Count];

    public ClockNetwork Graph => graph;

    /// <summary>The seconds that each task has left.</summary>
    public long[] Work { get; } = [.. graph.Tasks.Select(task => task.Work)];

    /// <summary>By task: the instant until which it waits, or 0. Null if none does.</summary>
    public long[]? HeldUntil { get; set; }

    /// <summary><inheritdoc cref="WaitRules.KeptEarly"/> Null if there is none.</summary>
    public HashSet<ClockTask>? KeptEarly { get; set; }

    /// <summary>The last finish, actual ones included.</summary>
    public long Finish => graph.Order.Max(task => task.ActualFinish ?? this[task].Finish);

    /// <summary>The last day of work, finished work included.</summary>
    public int LastDay
    {
        get
        {
            var last = 0;
            foreach (var task in graph.Order)
            {
                last = task.Kind == TaskKind.Gate ? last : Math.Max(last, LastDayOf(task));
            }

            return last;
        }
    }

    /// <summary>The dates of a task's remaining work.</summary>
    public Interval this[ClockTask task]
    {
        get => dates[task.Index];
        set => dates[task.Index] = value;
    }

    public int LastDayOf(ClockTask task) => (task.Actual ?? this[task]).LastDay;

    public bool IsPlacedLate(ClockTask task) => task.IsAsLateAsPossible && KeptEarly?.Contains(task) != true;

    public EarlyDates Update()
    {
        foreach (var task in graph.Order)
        {
            this[task] = Place(task);
        }

        return this;
    }

    /// <summary>A pass of its own, with the same work and dates.</summary>
    public EarlyDates Copy()
    {
        var copy = new EarlyDates(graph) { HeldUntil = HeldUntil, KeptEarly = KeptEarly };
        Work.CopyTo(copy.Work, 0);
        dates.CopyTo(copy.dates, 0);
        return copy;
    }

    /// <summary>What a link demands of its successor's linked end.</summary>
    public long BoundOf(ClockLink link) =>
        link.BoundFrom(link.EndOf(this[link.Predecessor]), Work[link.Predecessor.Index]);

    /// <summary>Where this link alone would put its successor.</summary>
    public Interval By(ClockLink link)
    {
        var task = link.Successor;
        return link.EntersFinish
            ? graph.Rules.ByFinish(task, Work[task.Index], BoundOf(link))
            : graph.Rules.ByStart(task, Work[task.Index], BoundOf(link));
    }

    /// <summary>Where its own dates would put a task, without its links.</summary>
    public Interval Unlinked(ClockTask task) =>
        graph.Rules.ByBoth(task, Work[task.Index], task.NotBefore, task.FinishNotBefore);

    /// <summary>The dates of a task, given those of its predecessors and any wait.</summary>
    public Interval Place(ClockTask task)
    {
        var earliest = WithoutWait(task);
        return HeldUntil?[task.Index] is { } held && held > earliest.Start
            ? Placing.Later(task, Work[task.Index], earliest, held)
            : earliest;
    }

    /// <summary>The earliest dates of a task, given those of its predecessors.</summary>
    public Interval WithoutWait(ClockTask task)
    {
        var (start, finish) = BoundsOn(task);
        return graph.Rules.ByBoth(task, Work[task.Index], start, finish);
    }

    /// <summary>What its links and its own dates demand of a task's two ends.</summary>
    public (long Start, long? Finish) BoundsOn(ClockTask task)
    {
        var start = task.NotBefore;
        var finish = task.FinishNotBefore;
        foreach (var link in graph.Into(task))
        {
            if (link.EntersFinish)
            {
                finish = Math.Max(finish ?? 0, BoundOf(link));
            }
            else
            {
                start = Math.Max(start, BoundOf(link));
            }
        }

        return (start, finish);
    }
}
