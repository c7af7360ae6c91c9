using CrashCurve.Calendars;
using CrashCurve.Model;

namespace CrashCurve.Scheduling;

/// <summary>
/// All that the planning program would store for one set of durations: dates, late dates and float. Its late dates heed
/// the project's own deadlines, as the program's do.
/// </summary>
internal sealed class ClockSchedule
{
    private readonly Lazy<Interval[]> late;
    private readonly Interval[] placed;

    /// <param name="early">It must not change afterwards.</param>
    public ClockSchedule(EarlyDates early)
    {
        Early = early;
        Finish = early.Finish;
        LastDay = early.LastDay;
        late = new Lazy<Interval[]>(Late);
        placed = [.. early.Graph.Tasks.Select(task => early[task])];
        if (early.Graph.HasLateWork)
        {
            PlaceLate();
        }
    }

    public EarlyDates Early { get; }

    public long Finish { get; }

    public DateOnly FinishDate => DateOnly.FromDayNumber(LastDay);

    private int LastDay { get; }

    /// <summary>The dates of a task's remaining work: the early ones, unless it is to be as late as possible.</summary>
    public Interval this[ClockTask task] => placed[task.Index];

    public TaskDates Of(ClockTask task)
    {
        var dates = this[task];
        var lateDates = late.Value[task.Index];
        var free = LatestBesidePlaced(task, new Interval(Clock.End, Finish));
        return new TaskDates(
            dates,
            lateDates,
            task.Calendar.Between(dates.Finish, lateDates.Finish),
            Math.Max(task.Calendar.Between(dates.Finish, free.Finish), 0)
        );
    }

    /// <summary>
    /// A latest start that stands for a latest finish is no limit, since the duration may have changed.
    /// </summary>
    private static Interval LimitOf(ClockTask task, long end)
    {
        var start = task.FinishNotAfter is null ? task.NotAfter ?? Clock.End : Clock.End;
        var finish = Math.Min(task.FinishNotAfter ?? end, end);
        return new Interval(Math.Min(task.StartBy ?? start, start), Math.Min(task.FinishBy ?? finish, finish));
    }

    private Interval[] Late()
    {
        // A summary's deadline holds each task under it.
        var finishBy = new long[placed.Length];
        Array.Fill(finishBy, Early.Graph.MustFinishBy ?? Finish);
        foreach (var deadline in Early.Graph.Deadlines.Where(deadline => !deadline.IsOnStart))
        {
            foreach (var task in deadline.Tasks)
            {
                finishBy[task.Index] = Math.Min(finishBy[task.Index], deadline.Instant);
            }
        }

        return LateDates.Of(Early, task => LimitOf(task, finishBy[task.Index]), heedsBrokenLinks: true);
    }

    /// <summary>The latest dates that move no successor.</summary>
    private Interval LatestBesidePlaced(ClockTask task, Interval limit) =>
        LateDates.Latest(Early, task, placed, limit, heedsBrokenLinks: true);

    private void PlaceLate()
    {
        var graph = Early.Graph;
        if (!graph.Rules.LateWorkMovesSuccessors)
        {
            foreach (var task in graph.Order.Reverse().Where(Early.IsPlacedLate))
            {
                placed[task.Index] = LaterOf(task, this[task], LatestBesidePlaced(task, LimitOf(task, Finish)));
            }

            return;
        }

        var moved = Early.Copy();
        foreach (var task in graph.Order)
        {
            // A start that a person set is not pushed on by work that is only placed late.
            var dates = task.TypedStart is null ? moved.Place(task) : Early[task];
            moved[task] = Early.IsPlacedLate(task) ? LaterOf(task, dates, late.Value[task.Index]) : dates;
            placed[task.Index] = moved[task];
        }
    }

    /// <summary>
    /// A milestone that would go to the morning after the project's last day stays on the evening before.
    /// </summary>
    private Interval LaterOf(ClockTask task, Interval early, Interval latest)
    {
        if (latest.LastDay > LastDay)
        {
            var evening = task.Calendar.PreviousFinish(Math.Min(latest.Finish, Clock.Midnight(LastDay + 1) - 60));
            latest = new Interval(evening, evening);
        }

        return latest.Start > early.Start ? latest : early;
    }
}
