using CrashCurve.Calendars;

namespace CrashCurve.Resources.Passes;

/// <summary>
/// Where the links let a node go in a pass. A backward pass counts time back from its end, and so takes finishes for
/// starts: to its caller it is a forward pass of the mirrored project.
/// </summary>
internal interface ITiming
{
    /// <summary>The last finish of a forward pass, and how it keeps its dates.</summary>
    Finish Finish { get; }

    /// <summary>The time at which the project ends if it takes so many periods.</summary>
    long EndOf(int duration);

    void BeginForward();

    /// <param name="end">The time from which the pass counts back.</param>
    /// <param name="duration">The periods by whose end the project must have finished.</param>
    void BeginBackward(long end, int duration);

    /// <summary>The first span of work that the nodes placed so far allow.</summary>
    Interval Earliest(int node, long length);

    /// <summary>The first span of work that begins at a time or after it.</summary>
    Interval From(int node, long length, long time);

    /// <summary>Places the node that <see cref="Earliest"/> was last asked about, with that length.</summary>
    void Put(int node, Interval span);
}

/// <summary>How a forward pass ends.</summary>
/// <param name="Duration">T, in periods.</param>
/// <param name="Lateness">As the evaluator counts it: zero if every date is kept.</param>
/// <param name="Faults">
/// Zero unless it breaks a mandatory date, or runs past the end of a calendar or of the model.
/// </param>
internal readonly record struct Finish(int Duration, int Lateness, int Faults)
{
    public bool IsAllowed => Lateness == 0 && Faults == 0;
}
