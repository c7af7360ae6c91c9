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

    /// <summary>
    /// A duration is left alone if it must close more than this share of its gap just to join the front.
    /// </summary>
    private const double MostHope = 0.3;

    /// <summary>A shorter plan than any so far, at any cost. Null if that is ruled out or of no use.</summary>
    public static Goal? Shorter(Standings standings, List<OpenRun> open, bool isAlone)
    {
        if (open[0] is not { Known: null } run || !(isAlone || IsPromising(standings, run, run.To + 1)))
        {
            return null;
        }

        var work = standings.Work;
        var dearest = work.Choosers.Select(node =>
            work.OptionsOf(node).Max(option => work.Options[option].Price) - work.Options[work.Cheapest[node]].Price
        );
        var price = dearest.OrderDescending().Take(10).Sum();
        return new Goal(run.From, Math.Max(price, 1)) { Enough = Enough(standings, run.From) };
    }

    /// <summary>
    /// An even spread of the durations at which a cheaper plan may be found. It differs from call to call.
    /// </summary>
    public static List<Goal> Cheaper(Standings standings, List<OpenRun> open, int most, ref RandomStream random)
    {
        var runs = open.FindAll(run => run.Known is not null);
        var durations = runs.SelectMany(run =>
                DurationsOf(standings, run).Where(time => IsPromising(standings, run, time))
            )
            .ToList();
        durations = durations.Count > 0 ? durations : runs.ConvertAll(run => run.From);
        var count = Math.Min(most, durations.Count);
        var offset = 1 - random.NextFraction();
        var chosen = Enumerable
            .Range(0, count)
            .Select(index => durations[(int)((index + offset) * durations.Count / count)]);

        // A plan is usually taken from the cheap end, so that always has a colony.
        var cheapest = standings
            .Shelf.Plans.Where(plan => plan.Duration <= standings.Longest)
            .MinBy(plan => standings.TotalOf(plan.Duration, plan.Premium));
        var last = durations.Where(time => time <= cheapest!.Duration || time == standings.Longest).TakeLast(1);
        return
        [
            .. chosen
                .Union(last)
                .Select(time => new Goal(time, PeriodPrice(standings, time)) { Enough = Enough(standings, time) }),
        ];
    }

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
