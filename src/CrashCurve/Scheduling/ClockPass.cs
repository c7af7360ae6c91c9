using CrashCurve.Calendars;
using CrashCurve.Model;

namespace CrashCurve.Scheduling;

/// <summary>
/// The evaluator's forward pass for a project on calendars, with its results in periods. For one thread.
/// </summary>
internal sealed class ClockPass(TimeRules rules)
{
    private readonly ClockOffers offers = rules.Offers!;
    private readonly ClockLimits limits = rules.Limits!;

    private ClockSchedule? placed;

    public EarlyDates Early { get; } = new(rules.Offers!.Graph);

    /// <summary>What the planning program would store for the last run.</summary>
    public ClockSchedule Placed => placed ??= new ClockSchedule(Early);

    public int LastDay { get; private set; }

    /// <inheritdoc cref="Evaluation.Lateness"/>
    public int Lateness { get; private set; }

    /// <summary>Makes activities wait in the runs that follow; null for none.</summary>
    public void Hold(HeldTimes? held)
    {
        Early.HeldUntil = held is null ? null : new long[Early.Work.Length];
        for (var activity = 0; held is not null && activity < offers.ProjectClock.Tasks.Count; activity++)
        {
            Early.HeldUntil![offers.TaskOf(activity).Index] = held.Instants?[activity]
                ?? (held.Starts[activity] > 0 ? offers.Days.StartOf(held.Starts[activity]) : 0);
        }
    }

    /// <summary>The periods by which an activity starts later than its links allow.</summary>
    public int WaitOf(int activity)
    {
        var task = offers.TaskOf(activity);
        return Early.HeldUntil?[task.Index] > 0
            ? offers.Days.TimeOf(Early[task].Start) - offers.Days.TimeOf(Early.WithoutWait(task).Start)
            : 0;
    }

    /// <summary>From an activity's start until its work is done, which a link may hold its finish beyond.</summary>
    public Interval WorkingSpanOf(int activity)
    {
        var task = offers.TaskOf(activity);
        var start = DatesOf(task).Start;
        return new Interval(start, task.Calendar.Add(start, Early.Work[task.Index]));
    }

    /// <summary>Places every task, and returns T.</summary>
    public int Run(ReadOnlySpan<int> modes)
    {
        offers.Assign(modes, Early);
        Early.Update();
        placed = null;
        LastDay = offers.LastDayOf(Early);
        Lateness = limits.LatenessOf(Early, LastDay);
        return offers.Days.Covering(LastDay);
    }

    public (int Start, int Finish) TimesOf(int activity) =>
        offers.ProjectClock.TimesOf(offers.TaskOf(activity), DatesOf(offers.TaskOf(activity)));

    /// <summary>A task's early dates, unless work that is as late as possible moves it.</summary>
    public Interval DatesOf(ClockTask task) => offers.Graph.HasLateWork ? Placed[task] : Early[task];

    /// <summary>The periods that an activity spans more than its normal work would from the same start.</summary>
    public int ChangeOf(int activity)
    {
        var task = offers.TaskOf(activity);
        var start = Early[task].Start;
        var work = Early.Work[task.Index];
        return work == task.Work
            ? 0
            : offers.Days.TimeOf(task.Calendar.Add(start, work))
                - offers.Days.TimeOf(task.Calendar.Add(start, task.Work));
    }
}
