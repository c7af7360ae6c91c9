using System.Numerics;
using System.Runtime.CompilerServices;
using CrashCurve.Risk.Drawing;
using CrashCurve.Risk.Passes;

namespace CrashCurve.Risk;

/// <summary>
/// Adds up what the runs say of each activity, risk and target. Each share of the runs has sums of its own, which are
/// joined in order, so that rounding does not depend on the threads.
/// </summary>
internal sealed class RunTally(Simulation simulation, double[] chosen)
{
    private readonly ActivitySums[]?[] shares = new ActivitySums[]?[Simulation.Shares];

    /// <summary>By target: the number of runs that meet it.</summary>
    public int[] Met { get; } = new int[simulation.Targets.Count];

    /// <summary>By block, then by risk: the runs in which it happens.</summary>
    public ulong[][] Strikes { get; } = new ulong[DrawBlock.CountFor(simulation.Runs)][];

    /// <inheritdoc cref="Simulation.Observer"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int share, int firstRun, ulong runs, DrawBlock draws, BlockScheduler results)
    {
        Strikes[firstRun / DrawBlock.Size] = [.. draws.Strikes];
        for (var target = 0; target < Met.Length; target++)
        {
            Interlocked.Add(ref Met[target], BitOperations.PopCount(results.Met[target] & runs));
        }

        var all = shares[share] ??= new ActivitySums[chosen.Length];
        var count = BitOperations.PopCount(runs);
        for (var activity = 0; activity < all.Length; activity++)
        {
            all[activity].Critical += BitOperations.PopCount(results.Critical[activity] & runs);
            all[activity]
                .Add(
                    chosen[activity],
                    draws.ExcessOf(activity),
                    draws.DelayOf(activity),
                    results.Times.AsSpan(0, count)
                );
        }
    }

    public ActivityRisk Of(Activity activity, double meanFinish, int runs)
    {
        var parts = shares.OfType<ActivitySums[]>().Select(all => all[activity.Index]).ToList();
        double MeanOf(Func<ActivitySums, double> value) => parts.Sum(value) / runs;

        var criticality = MeanOf(sums => sums.Critical);
        var mean = MeanOf(sums => sums.Extra);
        var variance = MeanOf(sums => sums.Squares) - (mean * mean);
        var covariance = MeanOf(sums => sums.Products) - (mean * meanFinish);
        var varies = variance > 1e-9 * mean * mean;
        return new ActivityRisk(
            activity,
            criticality,
            criticality > 0 && varies ? covariance / Math.Sqrt(variance) : 0
        );
    }
}
