namespace CrashCurve;

/// <summary>What one activity does to the finish.</summary>
public sealed record ActivityRisk
{
    internal ActivityRisk(Activity activity, double criticality, double effect)
    {
        Activity = activity;
        Criticality = criticality;
        Effect = effect;
    }

    /// <summary>The activity.</summary>
    public Activity Activity { get; }

    /// <summary>The share of runs in which it is on a path that sets the finish.</summary>
    public double Criticality { get; }

    /// <summary>
    /// The periods by which the finish is later when its duration is one standard deviation longer, by regression. Zero
    /// if it is never critical.
    /// </summary>
    public double Effect { get; }
}
