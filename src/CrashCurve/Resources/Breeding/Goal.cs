using CrashCurve.Resources.Passes;

namespace CrashCurve.Resources.Breeding;

/// <summary>What one colony looks for: the cheapest plan within a duration.</summary>
/// <param name="Duration">In periods. One that is out of reach asks for the shortest plan.</param>
/// <param name="PeriodPrice">What each period more counts.</param>
internal sealed record Goal(int Duration, double PeriodPrice)
{
    /// <summary>Whether only the choice as it stands will do. The milestones then do not count.</summary>
    public bool IsNormal { get; init; }

    /// <summary>A price that no plan within the duration beats, so that a colony which gets there can stop.</summary>
    public double Enough { get; init; } = double.NegativeInfinity;

    /// <summary>Lower is better.</summary>
    public Fitness FitnessOf(PassResult result) =>
        new(
            ((long)result.Faults << 32) + (IsNormal ? 0 : result.Lateness),
            result.Price + (PeriodPrice * Math.Max(result.Duration - Duration, 0))
        );
}

/// <summary>Faults come before any cost.</summary>
internal readonly record struct Fitness(long Faults, double Cost)
{
    public bool IsBetterThan(Fitness other) => Faults == other.Faults ? Cost < other.Cost : Faults < other.Faults;
}
