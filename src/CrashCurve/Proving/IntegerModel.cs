namespace CrashCurve.Proving;

/// <summary>
/// A minimisation over whole numbers, in terms that any general solver takes. Variables that cost are never negative.
/// </summary>
internal sealed class IntegerModel
{
    /// <summary>A model with more variables takes too long to load, and to stop.</summary>
    public const int MostVariables = 40_000;

    /// <summary>Only a cheaper solution is of use. May be infinite.</summary>
    public required double Cutoff { get; init; }

    /// <summary>Costs closer than this need not be told apart.</summary>
    public required double Tolerance { get; init; }

    /// <summary>In any solution, the variables that cost add up to no more than this.</summary>
    public required double MostUnits { get; init; }

    /// <summary>Every cost is a multiple of this; 0 if there is no such amount.</summary>
    public double CostStep { get; init; }

    public List<(int Least, int Most, double Cost)> Variables { get; } = [];

    /// <summary>Sums that are zero or, if not <c>IsExact</c>, at least zero.</summary>
    public List<(LinearSum Sum, bool IsExact)> Rows { get; } = [];

    /// <summary>Limits on the units that spans of time hold at once.</summary>
    public List<(int Limit, List<HeldSpan> Spans)> Capacities { get; } = [];

    /// <summary>A good solution's values, for some of the variables.</summary>
    public List<(int Variable, int Value)> Hints { get; } = [];

    public int Add(int least, int most, double cost = 0)
    {
        Variables.Add((least, most, cost));
        return Variables.Count - 1;
    }
}

/// <summary>
/// Four variables: so many units are held from a start until a finish. A row must tie the length to those.
/// </summary>
internal readonly record struct HeldSpan(int Start, int Length, int Finish, int Units);
