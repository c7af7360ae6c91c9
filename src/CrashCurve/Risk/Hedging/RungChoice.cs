using CrashCurve.Running;

namespace CrashCurve.Risk.Hedging;

/// <summary>
/// Chooses from a ladder the cheapest plan for each period, on runs that are neither the search's nor the final ones.
/// The search's scores flatter its own plans, and a plan that misses its period by a hair loses the whole of it.
/// </summary>
internal sealed class RungChoice(PlanLadder ladder, Simulation simulation, double confidence)
{
    private const int MostTries = 4;

    /// <summary>A plan must pass by this many standard errors, so that the final runs seldom fail it.</summary>
    private const double Errors = 1.5;

    private readonly Dictionary<int, double> times = [];

    /// <summary>By how much the last plan tried took longer than its score.</summary>
    private double bias;

    /// <summary>The share of the choosing runs that a plan must meet.</summary>
    public static double WithMargin(double confidence, int runs) =>
        confidence + (Errors * Math.Sqrt(confidence * (1 - confidence) / runs));

    /// <summary>Fastest first. Once the time is up, it goes by the scores.</summary>
    public List<int[]> UpTo(int lastPeriod, SearchControl control)
    {
        var plans = ladder.Plans;
        SortedSet<int> chosen = [0, plans.Count - 1];
        for (var period = (int)plans[0].Score; period <= Math.Min(plans[^1].Score + 1, lastPeriod); period++)
        {
            var rung = ladder.LastWithin(period - bias);
            for (var tries = 0; tries < MostTries && rung >= 0 && !control.ShouldStop(); tries++)
            {
                var passes = TimeOf(rung, control) <= period;
                var next = ladder.LastWithin(period - bias);
                if (passes && (next <= rung || times.GetValueOrDefault(next) > period))
                {
                    break;
                }

                chosen.Add(passes ? rung : 0);
                rung = passes ? next : Math.Min(next, rung - 1);
            }

            chosen.Add(Math.Max(rung, 0));
        }

        return [.. chosen.Select(rung => plans[rung].Modes)];
    }

    private double TimeOf(int rung, SearchControl control)
    {
        var plan = ladder.Plans[rung];
        if (!times.TryGetValue(rung, out var time))
        {
            var finishes = simulation.Run(plan.Modes, isOutOfTime: control.ShouldStop);
            times[rung] = time = finishes.TimeAt(WithMargin(confidence, finishes.Runs));
        }

        bias = time - plan.Score;
        return time;
    }
}
