using CrashCurve.Calendars;
using CrashCurve.Model;

namespace CrashCurve.Scheduling;

/// <summary>The latest start and finish that each task may have, apart from the project's finish. Immutable.</summary>
internal sealed class ClockLimits
{
    private readonly Interval[] limits;
    private readonly DateOnly? lastDate;

    public ClockLimits(Project project, ClockOffers offers, Commitments commitments)
    {
        var graph = offers.Graph;
        lastDate = commitments.LastDate;
        limits = [.. graph.Tasks.Select(KeptByTheProgram)];
        foreach (var milestone in commitments.Milestones)
        {
            var task = offers.TaskOf(project.Find(milestone.Activity)!.Index);
            Tighten(task, ByEndOf(LastDayOf(milestone, offers.Days)));
        }

        foreach (var deadline in commitments.KeepDeadlines ? graph.Deadlines : [])
        {
            foreach (var task in deadline.Tasks)
            {
                var latest = deadline.LatestFor(task);
                Tighten(task, deadline.IsOnStart ? new Interval(latest, Clock.End) : new Interval(Clock.End, latest));
            }
        }

        Binding = [.. graph.Order.Where(task => Overrun(task, offers.Latest[task.Index]) > 0)];
    }

    /// <summary>The tasks that some schedule might take past their limits.</summary>
    public ClockTask[] Binding { get; }

    public Interval this[ClockTask task] => limits[task.Index];

    /// <summary>The limit of a task whose last day may be no later than this one.</summary>
    public static Interval ByEndOf(int day) => new(Clock.Midnight(day + 1) - 1, Clock.Midnight(day + 1));

    /// <summary>The last day by which a project has taken no more than so many periods.</summary>
    public static int LastDayOf(int time, WorkingDays days) => time > 0 ? days.DayOf(time - 1) : days.DayOf(0) - 1;

    public static int LastDayOf(Milestone milestone, WorkingDays days) =>
        milestone.Date?.DayNumber ?? LastDayOf(milestone.Time!.Value, days);

    /// <summary>The seconds by which a task's dates pass its limit; zero or less if they keep it.</summary>
    public long Overrun(ClockTask task, Interval dates)
    {
        var (start, finish) = task.Actual ?? dates;
        return Math.Max(start - this[task].Start, finish - this[task].Finish);
    }

    /// <summary>The <see cref="Evaluation.Lateness"/> of a pass that ends on this day.</summary>
    public int LatenessOf(EarlyDates early, int lastDay)
    {
        long late = lastDate is { } date ? Math.Max(lastDay - date.DayNumber, 0) : 0;
        foreach (var task in Binding)
        {
            late += (Math.Max(Overrun(task, early[task]), 0) + Clock.Day - 1) / Clock.Day;
        }

        return int.CreateSaturating(late);
    }

    /// <summary>The tasks that a pass takes past a date which the planning program would hold.</summary>
    public int BrokenDatesOf(EarlyDates early)
    {
        var broken = 0;
        foreach (var task in Binding)
        {
            var isLate = Overrun(task, early[task]) > 0;
            broken +=
                isLate
                && KeptByTheProgram(task) is var (start, finish)
                && (early[task].Start > start || early[task].Finish > finish)
                    ? 1
                    : 0;
        }

        return broken;
    }

    /// <summary>
    /// The program would hold a mandatory date and break the links into it, which no plan may count on.
    /// </summary>
    private static Interval KeptByTheProgram(ClockTask task) =>
        task switch
        {
            { IsComplete: true } or { TypedStart: not null } => new Interval(Clock.End, Clock.End),
            { FinishNotAfter: { } finish } => new Interval(Clock.End, task.Calendar.NextStart(finish)),
            { NotAfter: { } start } => new Interval(
                task.Calendar.NextStart(task.Calendar.NextStart(start) + task.Delay),
                Clock.End
            ),
            _ => new Interval(Clock.End, Clock.End),
        };

    private void Tighten(ClockTask task, Interval limit) =>
        limits[task.Index] = new Interval(
            Math.Min(this[task].Start, limit.Start),
            Math.Min(this[task].Finish, limit.Finish)
        );
}
