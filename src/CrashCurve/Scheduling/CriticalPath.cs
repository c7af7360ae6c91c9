using System.Collections.Immutable;
using CrashCurve.Calendars;

namespace CrashCurve.Scheduling;

/// <summary>
/// Adds the backward pass to the evaluator's forward one. Float is how far an activity can slip without moving T or the
/// last finish, and without missing a milestone. In a levelled schedule, a slip also moves the work that takes over its
/// crew.
/// </summary>
internal static class CriticalPath
{
    public static Schedule ScheduleOf(Pricing pricing, ReadOnlySpan<int> modes, HeldTimes? held = null)
    {
        var early = new Evaluator(pricing, keepsToTheClock: true);
        var evaluation = early.Evaluate(modes, held);
        var chosen = modes.ToArray();
        var dated = early.OnTheClock is { } pass ? new DatedSchedule(pricing.Time, pass) : null;
        var lateFinish = dated is null ? LateFinishes(pricing, early, crewMoves: []) : null;
        (int From, int To)[] crewMoves = [];
        if (pricing.IsLevelled && held is not null)
        {
            crewMoves = CrewMoves.Of(pricing, chosen, early, activity =>
                dated?.LateSpanOf(activity) ?? LateSpanOf(early, activity, lateFinish![activity])
            );
            dated = dated is null ? null : new DatedSchedule(pricing.Time, early.OnTheClock!, crewMoves);
            lateFinish = dated is null ? LateFinishes(pricing, early, crewMoves) : null;
        }

        var context = new ScheduleContext(pricing, chosen, dated)
        {
            Waits = pricing.Time.Waits is null ? null : [.. Enumerable.Range(0, modes.Length).Select(early.WaitOf)],
            Loads = ResourceLoad.Of(pricing, modes, early),
            CrewMoves = crewMoves,
        };
        var activities = ImmutableArray.CreateBuilder<ScheduledActivity>(modes.Length);
        for (var activity = 0; activity < modes.Length; activity++)
        {
            var start = early.StartOf(activity);
            var finish = early.FinishOf(activity);
            var slack = dated?.FloatOf(activity) ?? lateFinish![activity] - finish;
            activities.Add(
                new ScheduledActivity(
                    context,
                    activity,
                    finish - start,
                    start,
                    slack,
                    pricing.Modes.PremiumsOf(activity)[modes[activity]]
                )
            );
        }

        return new Schedule(evaluation, context, activities.MoveToImmutable())
        {
            Ending = pricing.Time.FinishAt < 0 ? null : pricing.Project.Activities[pricing.Time.FinishAt],
        };
    }

    private static Interval LateSpanOf(Evaluator early, int activity, int lateFinish) =>
        new(lateFinish - (early.FinishOf(activity) - early.StartOf(activity)), lateFinish);

    private static int[] LateFinishes(Pricing pricing, Evaluator early, (int From, int To)[] crewMoves)
    {
        var network = pricing.Network;
        int DurationOf(int activity) => early.FinishOf(activity) - early.StartOf(activity);

        var last = 0;
        for (var activity = 0; activity < network.Count; activity++)
        {
            last = Math.Max(last, early.FinishOf(activity));
        }

        var lateFinish = new int[network.Count];
        Array.Fill(lateFinish, last);
        foreach (var (activity, time) in pricing.Time.LatestFinishes)
        {
            lateFinish[activity] = Math.Clamp(time, early.FinishOf(activity), last);
        }

        if (pricing.Time.FinishAt is >= 0 and var ending)
        {
            lateFinish[ending] = early.FinishOf(ending);
        }

        void HoldPredecessors(int activity)
        {
            foreach (var link in network.LinksInto(activity))
            {
                var linkedEnd = lateFinish[activity] - (link.EntersFinish ? 0 : DurationOf(activity)) - link.Lag;
                var finish = linkedEnd + (link.LeavesFinish ? 0 : DurationOf(link.Predecessor));
                lateFinish[link.Predecessor] = Math.Min(lateFinish[link.Predecessor], finish);
            }
        }

        if (crewMoves.Length == 0)
        {
            for (var position = network.Count - 1; position >= 0; position--)
            {
                HoldPredecessors(network.Order[position]);
            }

            return lateFinish;
        }

        var givers = crewMoves.ToLookup(move => move.To, move => move.From);
        CrewMoves.Settle([.. network.Order.Reverse().OrderByDescending(early.StartOf)], lateFinish, activity =>
        {
            HoldPredecessors(activity);
            foreach (var giver in givers[activity])
            {
                lateFinish[giver] = Math.Min(lateFinish[giver], lateFinish[activity] - DurationOf(activity));
            }
        });
        return lateFinish;
    }
}
