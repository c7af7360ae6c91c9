using CrashCurve.Scheduling;

namespace CrashCurve.Tests.Support;

/// <summary>Prices every schedule of a small project.</summary>
internal static class BruteForce
{
    /// <summary>The least total at each duration that some schedule has and keeps the milestones.</summary>
    public static SortedDictionary<int, double> CheapestByDuration(Project project, CostOptions costs) =>
        CheapestByDuration(new Pricing(project, costs));

    public static SortedDictionary<int, double> CheapestByDuration(Pricing pricing)
    {
        var evaluator = new Evaluator(pricing);
        var cheapest = new SortedDictionary<int, double>();
        foreach (var modes in EveryPlan(pricing))
        {
            var result = evaluator.Evaluate(modes);
            if (
                result.Lateness == 0
                && result.Cost.Total < cheapest.GetValueOrDefault(result.Duration, double.MaxValue)
            )
            {
                cheapest[result.Duration] = result.Cost.Total;
            }
        }

        return cheapest;
    }

    /// <summary>Every choice of modes, in one array that changes from each to the next.</summary>
    public static IEnumerable<int[]> EveryPlan(Pricing pricing)
    {
        var modes = new int[pricing.Network.Count];
        var carry = 0;
        while (carry < modes.Length)
        {
            yield return modes;
            for (carry = 0; carry < modes.Length && ++modes[carry] == pricing.Modes.CountOf(carry); carry++)
            {
                modes[carry] = 0;
            }
        }
    }

    public static List<(int Duration, double Cost)> FrontOf(
        IEnumerable<KeyValuePair<int, double>> cheapest,
        double tie = 1e-7
    )
    {
        List<(int Duration, double Cost)> front = [];
        foreach (var (duration, cost) in cheapest)
        {
            if (front.Count == 0 || cost < front[^1].Cost - tie)
            {
                front.Add((duration, cost));
            }
        }

        return front;
    }

    public static bool IsFrontOf(Front found, List<(int Duration, double Cost)> known) =>
        found.Points.Length == known.Count
        && found
            .Points.Zip(known)
            .All(pair =>
                pair.First.Duration == pair.Second.Duration && Math.Abs(pair.First.Cost.Total - pair.Second.Cost) < 1e-4
            );
}
