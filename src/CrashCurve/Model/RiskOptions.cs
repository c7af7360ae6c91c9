namespace CrashCurve;

/// <summary>How a project is simulated.</summary>
public sealed record RiskOptions
{
    private const int UsualSimulations = 10_000;

    /// <summary>
    /// The range of an activity that has no estimate, as shares of its duration, such as (0.9, 1.3). Null if those are
    /// certain.
    /// </summary>
    public (double Low, double High)? Uncertainty { get; init; }

    /// <summary>The distribution of every duration, and of every risk's effect.</summary>
    public Distribution Distribution { get; init; }

    /// <summary>The rank correlation between any two activities' durations, from 0 to 1.</summary>
    public double Correlation { get; init; }

    /// <summary>The number of runs, from 100 to 1,000,000.</summary>
    public int Simulations { get; init; } = UsualSimulations;

    /// <summary>Every solve asks this, and the record's own equality would have to be compiled first.</summary>
    internal bool IsDefault =>
        this is { Uncertainty: null, Distribution: Distribution.Triangular, Correlation: 0 }
        && Simulations == UsualSimulations;
}
