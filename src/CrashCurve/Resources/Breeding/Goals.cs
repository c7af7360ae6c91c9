using CrashCurve.Resources.Plans;
using CrashCurve.Running;

namespace CrashCurve.Resources.Breeding;

/// <summary>Chooses the durations that colonies work on.</summary>
internal static class Goals
{
    /// <summary>
    /// A period too many counts this many times what it could save, so that plans within the goal win.
    /// </summary>
    private const double Strictness = 3;

    /// <summary>The share of that which it counts in the one goal that puts the cost first.</summary>
    private const double Leniency = 0.01;

    /// <summary>
    /// A duration is left alone if it must close more than this share of its gap just to join the front.
    /// </summary>
    private const double MostHope = 0.3;

    /// <summary>
    /// The least share for each goal at an end of the front, where plans are asked for most.
    /// </summary>
    private const double ShareForAnEnd = 0.15;

    /// <summary>A period of the shortest plan is worth the dearest options of this many nodes.</summary>
    private const int NodesForAPeriod = 10;

    /// <summary>
    /// About so many goals, with shares of the effort that add up to 1. They differ from call to call.
    /// </summary>
    public static List<(Goal Goal, double Share)> Choose(
        Standings standings,
        List<OpenRun> open,
        int count,
        ref RandomStream random
    )
    {
        var durations = PromisingDurations(standings, open.FindAll(run => run.Known is not null));
        var ends = AtTheCheapEnd(standings, durations);
        List<Goal> endGoals = [.. ends.Select(duration => Cheaper(standings, duration))];
        if (
            open[0] is { Known: null } unreached
            && (durations.Count == 0 || IsPromising(standings, unreached, unreached.To + 1))
        )
        {
            endGoals.Add(Shorter(standings, unreached.From));
        }

        if (durations.Count > 0 && HasLeastPremiumsBy(standings, durations[^1] + 1))
        {
            // With a period counting next to nothing, the least premiums win, and the colony shortens those instead.
            var last = Cheaper(standings, durations[^1]);
            endGoals.Add(last with { PeriodPrice = last.PeriodPrice * Leniency });
        }

        durations.RemoveAll(ends.Contains);
        count = Math.Min(count, durations.Count);
        var offset = 1 - random.NextFraction();
        var spread = Enumerable
            .Range(0, count)
            .Select(index => durations[(int)((index + offset) * durations.Count / count)]);
        var endShare = count == 0 ? 1.0 / endGoals.Count : Math.Max(ShareForAnEnd, 1.0 / (count + endGoals.Count));
        var share = (1 - (endShare * endGoals.Count)) / Math.Max(count, 1);
        return
        [
            .. endGoals.Select(goal => (goal, endShare)),
            .. spread.Select(duration => (Cheaper(standings, duration), share)),
        ];
    }

    /// <summary>A plan that is as short as can be, at any cost.</summary>
    private static Goal Shorter(Standings standings, int floor)
    {
        var work = standings.Work;
        var price = work.Choosers.Select(work.StakeOf).OrderDescending().Take(NodesForAPeriod).Sum();
        return new Goal(floor, Math.Max(price, 1)) { Enough = Enough(standings, floor) };
    }

    private static Goal Cheaper(Standings standings, int duration) =>
        new(duration, PeriodPrice(standings, duration)) { Enough = Enough(standings, duration) };

    /// <summary>Ascending. If none is promising, each run's first will do.</summary>
    private static List<int> PromisingDurations(Standings standings, List<OpenRun> runs)
    {
        var durations = runs.SelectMany(run =>
                DurationsOf(standings, run).Where(time => IsPromising(standings, run, time))
            )
            .ToList();
        return durations.Count > 0 ? durations : runs.ConvertAll(run => run.From);
    }

    /// <summary>The one of the durations that decides the cheapest plan, if any does.</summary>
    private static List<int> AtTheCheapEnd(Standings standings, List<int> durations)
    {
        var allowed = standings.Shelf.Plans.Where(plan => plan.Duration <= standings.Longest);
        var cheapest = allowed.MinBy(plan => standings.TotalOf(plan.Duration, plan.Premium));
        return [.. durations.Where(time => time <= cheapest?.Duration || time == standings.Longest).TakeLast(1)];
    }

    private static bool HasLeastPremiumsBy(Standings standings, int duration) =>
        standings.Shelf.By(duration)?.Premium <= standings.Work.LeastPremium + standings.Tolerance;

    private static double Enough(Standings standings, int duration) =>
        standings.Floor.At(duration) + standings.Tolerance;

    /// <summary>The last run may go on for ever, but twice the time is enough to aim at.</summary>
    private static IEnumerable<int> DurationsOf(Standings standings, OpenRun run) =>
        Enumerable.Range(
            run.From,
            Math.Min(run.To - run.From, run.To == standings.Longest ? run.From : int.MaxValue) + 1
        );

    private static bool IsPromising(Standings standings, OpenRun run, int duration)
    {
        var known = (run.Known ?? standings.Shelf.Plans[0]).Premium;
        var needed = standings.TotalOf(duration, known) - run.TotalToBeat;
        var gap = known - standings.Floor.At(duration);
        return run.Known is null ? needed <= MostHope * gap : gap > standings.Tolerance && needed <= MostHope * gap;
    }

    /// <summary>From the most that a longer plan saves for each period, or the front does on average.</summary>
    private static double PeriodPrice(Standings standings, int duration)
    {
        var plans = standings.Shelf.Plans;
        var known = standings.Shelf.By(duration)!;
        var savings = plans
            .Where(plan => plan.Duration > duration)
            .Select(plan => (known.Price - plan.Price) / (plan.Duration - duration));
        var average = (plans[0].Price - standings.Work.LeastPremium) / (plans[^1].Duration - plans[0].Duration + 1);
        return Strictness * savings.Append(average).Max();
    }
}
