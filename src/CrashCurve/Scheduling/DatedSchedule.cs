using CrashCurve.Calendars;
using CrashCurve.Model;

namespace CrashCurve.Scheduling;

/// <summary>
/// One schedule of a project on calendars: each activity's real dates, duration and float. Immutable.
/// </summary>
internal sealed class DatedSchedule
{
    private readonly ClockOffers offers;
    private readonly ClockPass pass;
    private readonly Interval[] late;

    /// <param name="rules">Those that the pass was made by.</param>
    /// <param name="pass">It has been run, and is not run again.</param>
    /// <param name="crewMoves">For a levelled schedule; null to follow the links alone.</param>
    public DatedSchedule(TimeRules rules, ClockPass pass, (int From, int To)[]? crewMoves = null)
    {
        offers = rules.Offers!;
        this.pass = pass;
        var early = pass.Early;
        var last = early.Finish;
        var ending = rules.FinishAt >= 0 ? offers.TaskOf(rules.FinishAt) : null;
        late = LateDates.Of(early, task =>
        {
            var limit = task == ending ? early[task] : rules.Limits![task];
            return new Interval(
                Math.Max(limit.Start, early[task].Start),
                Math.Max(Math.Min(limit.Finish, last), early[task].Finish)
            );
        });
        if (crewMoves is not null)
        {
            FollowCrews(rules.Waits!, crewMoves.ToLookup(move => TaskOf(move.From), move => move.To));
        }
    }

    /// <summary>What the planning program would store.</summary>
    public ClockSchedule Placed => pass.Placed;

    public EarlyDates Early => pass.Early;

    public WorkingDays Days => offers.Days;

    public ClockTask TaskOf(int activity) => offers.TaskOf(activity);

    public Interval LateSpanOf(int activity) => late[TaskOf(activity).Index];

    /// <summary>In whole working days of the main calendar.</summary>
    public int FloatOf(int activity)
    {
        var task = TaskOf(activity);
        var main = offers.Days.Calendar;
        return (int)Math.Max(main.Between(pass.DatesOf(task).Finish, late[task.Index].Finish) / main.UsualDay, 0);
    }

    /// <summary>In the activity's own days.</summary>
    public double OwnFloatOf(int activity)
    {
        var task = TaskOf(activity);
        return Math.Max(task.Calendar.Between(pass.DatesOf(task).Finish, late[task.Index].Finish), 0)
            / (double)task.DayLength;
    }

    public double OwnDurationOf(int activity) =>
        pass.Early.Work[TaskOf(activity).Index] / (double)TaskOf(activity).DayLength;

    /// <inheritdoc cref="ClockPass.ChangeOf"/>
    public int ChangeOf(int activity) => pass.ChangeOf(activity);

    public (DateOnly Start, DateOnly Finish) DatesOf(int activity) =>
        WithActuals(TaskOf(activity), Placed[TaskOf(activity)]);

    public (DateOnly Start, DateOnly Finish) LateDatesOf(int activity)
    {
        var task = TaskOf(activity);
        return WithActuals(task, late[task.Index].Finish > Placed[task].Finish ? late[task.Index] : Placed[task]);
    }

    private void FollowCrews(WaitRules waits, ILookup<ClockTask, int> takers) =>
        CrewMoves.Settle([.. Early.Graph.Order.Reverse().OrderByDescending(task => Early[task].Start)], late, task =>
        {
            var known = late[task.Index];

            // A taker that cannot wait needs its crew when it is due to start.
            long NeededAt(int taker) => (waits.MayWait(taker) ? LateSpanOf(taker) : Early[TaskOf(taker)]).Start;
            var handedOver = takers[task].Select(NeededAt).Append(known.Finish).Min();
            var limit = known with { Finish = Math.Max(handedOver, Early[task].Finish) };
            var latest = LateDates.Latest(Early, task, late, limit);

            // Dates only ever fall, which ends the passes, and never below the early ones.
            late[task.Index] =
                latest.Start >= known.Start ? known
                : latest.Start < Early[task].Start ? Early[task]
                : latest;
        });

    private static (DateOnly Start, DateOnly Finish) WithActuals(ClockTask task, Interval remaining) =>
        task.Actual?.Dates
        ?? (Clock.DateOf(Math.Min(task.ActualStart ?? Clock.End, remaining.Start)), remaining.Dates.Finish);
}
