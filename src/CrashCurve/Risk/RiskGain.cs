namespace CrashCurve;

/// <summary>What would be gained if one risk were removed, on the same runs.</summary>
public sealed record RiskGain
{
    internal RiskGain(RiskEvent risk, double meanPeriods, double p80Periods, double meanCost, int runs)
    {
        Risk = risk;
        MeanPeriods = meanPeriods;
        P80Periods = p80Periods;
        MeanCost = meanCost;
        Runs = runs;
    }

    /// <summary>The risk.</summary>
    public RiskEvent Risk { get; }

    /// <summary>How much sooner the mean finish would be.</summary>
    public double MeanPeriods { get; }

    /// <summary>How much sooner the finish that 80% of runs meet would be, unrounded.</summary>
    public double P80Periods { get; }

    /// <summary>How much lower the mean cost would be.</summary>
    public double MeanCost { get; }

    /// <summary>The runs that these figures are from: the forecast's, or the first of them if time ran out.</summary>
    public int Runs { get; }
}
