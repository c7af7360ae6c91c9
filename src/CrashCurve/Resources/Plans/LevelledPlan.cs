using CrashCurve.Resources.Passes;
using CrashCurve.Resources.Work;
using CrashCurve.Scheduling;

namespace CrashCurve.Resources.Plans;

/// <summary>A choice of options and starts within the resource limits. Arrays go by node. Immutable.</summary>
internal sealed class LevelledPlan
{
    private readonly bool[] waits;

    /// <summary>Copies what a forward pass has just made.</summary>
    public LevelledPlan(SerialPass pass, int[] choice, PassResult result)
    {
        Choice = [.. choice];
        Starts = [.. pass.Starts];
        waits = Array.ConvertAll(pass.Waits, wait => wait > 0);
        Duration = result.Duration;
        Price = result.Price;
        Premium = pass.Work.PremiumOf(choice);
    }

    public int[] Choice { get; }

    public long[] Starts { get; }

    public int Duration { get; }

    /// <inheritdoc cref="Option.Price"/>
    public double Price { get; }

    public double Premium { get; }

    /// <summary>The waits, as the evaluator takes them.</summary>
    public HeldTimes HeldIn(Workload work)
    {
        var held = work.ByActivity(node => waits[node] ? Starts[node] : 0);
        return work.IsOnClock
            ? new HeldTimes([], 0) { Instants = held }
            : new HeldTimes(Array.ConvertAll(held, int.CreateSaturating), 0);
    }

    /// <summary>The reverse of <see cref="HeldIn"/>: by node, the time until which it waits.</summary>
    public static long[] WaitsOf(Workload work, HeldTimes? held) =>
        Array.ConvertAll(work.Graph.ActivityOf, activity => activity < 0 || held is null ? 0 : held.Until(activity));
}
