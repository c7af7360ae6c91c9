using CrashCurve.Risk;
using CrashCurve.Risk.Drawing;
using CrashCurve.Risk.Hedging;
using CrashCurve.Running;
using CrashCurve.Searching;

namespace CrashCurve.Solving;

/// <summary>
/// Chooses the cheapest plan for each period on a project's own calendars, on runs that are neither the search's nor
/// the final ones. The search's scores only approximate these dates, so every candidate is simulated.
/// </summary>
internal static class CalendarChoice
{
    /// <summary>Fastest first. Of the plans that miss the deadline, only the two ends are kept.</summary>
    /// <param name="problem">The project, with the confidence.</param>
    /// <param name="candidates">At least one.</param>
    /// <param name="runs">For each candidate.</param>
    /// <param name="control">Once it stops, the candidates that are left are dropped.</param>
    public static List<int[]> Among(Problem problem, IEnumerable<int[]> candidates, int runs, SearchControl control)
    {
        var options = problem.Options with { Risk = problem.Options.Risk with { Simulations = runs } };
        var simulation = new Simulation(problem.Pricing, options, DrawPurpose.Choosing);
        var confidence = RungChoice.WithMargin(options.Confidence!.Value, runs);
        double PremiumsOf(int[] modes) =>
            modes.Select((mode, activity) => problem.Pricing.Modes.PremiumsOf(activity)[mode]).Sum();

        var tried = new PlanMeasures(
            problem,
            simulation,
            [.. candidates.OrderByDescending(PremiumsOf)],
            confidence,
            control
        );
        tried.Run();
        var all = tried.Undominated(_ => true);
        FrontPoint[] chosen = [all[0], .. tried.Undominated(tried.IsInTime), all[^1]];
        return [.. chosen.Distinct().Select(point => point.Plan().Modes)];
    }
}
