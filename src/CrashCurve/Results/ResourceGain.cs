namespace CrashCurve;

/// <summary>What one more unit of a limited resource would do for one plan.</summary>
public sealed class ResourceGain
{
    internal ResourceGain(Resource resource, int waiting, double saving, int periodsSooner)
    {
        Resource = resource;
        Waiting = waiting;
        Saving = saving;
        PeriodsSooner = periodsSooner;
    }

    /// <summary>The resource.</summary>
    public Resource Resource { get; }

    /// <summary>
    /// Whether its limit holds the plan back: critical work waits for it, or one more unit would gain something.
    /// </summary>
    public bool Binds => Waiting > 0 || Saving > 0 || PeriodsSooner > 0;

    /// <summary>How much less a plan was found to cost that finishes no later.</summary>
    public double Saving { get; }

    /// <summary>How much sooner a plan was found to finish that costs no more.</summary>
    public int PeriodsSooner { get; }

    /// <summary>Whether there was time to search with one more unit.</summary>
    internal bool WasTried { get; init; }

    /// <summary>The critical activities that wait for it in the plan.</summary>
    internal int Waiting { get; }
}
