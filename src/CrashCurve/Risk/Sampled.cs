namespace CrashCurve;

/// <summary>A figure that was measured on random runs.</summary>
public readonly record struct Sampled
{
    /// <summary>The standard errors that hold 95% of a normal distribution.</summary>
    private const double Errors = 1.96;

    internal Sampled(double value, double margin)
    {
        Value = value;
        Margin = margin;
    }

    /// <summary>What these runs give.</summary>
    public double Value { get; }

    /// <summary>Its sampling error: endless runs would give a value this near, 19 times in 20.</summary>
    public double Margin { get; }

    /// <summary>Agresti and Coull's margin, which is not zero where no run or every run succeeds.</summary>
    internal static Sampled Share(int count, int runs)
    {
        var share = (count + 2.0) / (runs + 4);
        return new Sampled(count / (double)runs, runs == 1 ? 0 : Errors * Math.Sqrt(share * (1 - share) / (runs + 4)));
    }

    /// <summary>The margin is half the distance between the values at the two ends of the share's own margin.</summary>
    internal static Sampled Percentile(double[] sorted, double share)
    {
        double At(double other) => sorted[Risk.RunFinishes.RankOf(other, sorted.Length)];

        ArgumentOutOfRangeException.ThrowIfLessThan(share, 0);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(share, 1);
        var reach = Errors * Math.Sqrt(share * (1 - share) / sorted.Length);
        return new Sampled(At(share), (At(share + reach) - At(share - reach)) / 2);
    }
}
