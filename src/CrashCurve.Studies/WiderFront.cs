using CrashCurve.Reports.Runs;

namespace CrashCurve.Studies;

/// <summary>
/// Extends a front beyond its deadline and budget, keeping its own points, so that the plan is still among them.
/// </summary>
internal static class WiderFront
{
    /// <summary>The least time for the rest of the chart, when the plan's own search has used up the limit.</summary>
    private static readonly TimeSpan LeastTime = TimeSpan.FromSeconds(0.5);

    /// <summary>A chart that ends at the deadline or the budget hides what relaxing them would gain.</summary>
    public static Front Search(Run run, IProgress<SolveProgress>? progress, CancellationToken cancellation)
    {
        if (run.Options is { HasDeadline: false, Budget: null } || cancellation.IsCancellationRequested)
        {
            return run.Front;
        }

        var left =
            run.Options.TimeLimit == Timeout.InfiniteTimeSpan
                ? TimeSpan.MaxValue
                : run.Options.TimeLimit - run.Front.Statistics.Elapsed;
        if (run.Gains.Count > 0 && left != TimeSpan.MaxValue)
        {
            left -= PlanTime.KeptBack(run.Options.TimeLimit);
        }

        var unlimited = run.Options.Unlimited() with { TimeLimit = left > LeastTime ? left : LeastTime };
        return Of(run.Front, Solver.Solve(run.File.Project, unlimited, progress, cancellation));
    }

    public static Front Of(Front limited, Front whole)
    {
        var fastest = limited.Points[0];
        var cheapest = limited.Points[^1];
        var faster = whole.Points.Where(point =>
            point.Duration < fastest.Duration && point.Cost.Total > fastest.Cost.Total
        );
        var cheaper = whole
            .Points.Where(point => point.Duration > cheapest.Duration && point.Cost.Total < cheapest.Cost.Total)
            .ToList();
        var end = cheaper.LastOrDefault(cheapest);
        var status = whole.Status == FrontStatus.Optimal ? limited.Status : FrontStatus.Feasible;
        return new Front(status, [.. faster, .. limited.Points, .. cheaper], limited.Statistics)
        {
            PastCheapest = [.. whole.PastCheapest.Where(point => point.Duration > end.Duration)],
            Levelled = limited.Levelled,
            ShortestBound = whole.ShortestBound,
            Convergence = limited.Convergence,
            Warnings = [.. limited.Warnings.Union(whole.Warnings)],
        };
    }
}
