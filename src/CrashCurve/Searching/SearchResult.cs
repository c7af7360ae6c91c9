using System.Collections.Immutable;
using CrashCurve.Scheduling;

namespace CrashCurve.Searching;

/// <summary>
/// What an engine hands back. Its schedules may break the limits or dominate each other; they are priced anew.
/// </summary>
/// <param name="Schedules">Roughly shortest first.</param>
internal sealed record SearchResult(IScheduleSource Schedules)
{
    /// <summary>Null from a search that proves nothing.</summary>
    public CostBounds? Bounds { get; init; }

    /// <summary>Under resource limits: the shortest schedule found at normal durations, or null.</summary>
    public (int[] Modes, HeldTimes Held)? Levelled { get; init; }

    /// <summary>Whether a clock of its own ended some part of the search, so that another run may differ.</summary>
    public bool HasHeededTheClock { get; init; }

    public long Evaluations { get; init; }

    public long Nodes { get; init; }

    public ImmutableArray<ConvergenceSample> Convergence { get; init; } = [];

    public ImmutableArray<string> Warnings { get; init; } = [];
}
