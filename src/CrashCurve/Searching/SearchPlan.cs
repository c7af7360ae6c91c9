namespace CrashCurve.Searching;

/// <summary>
/// How much each exact method may try before the next takes over. Tests shrink these to reach the later ones.
/// </summary>
internal sealed record SearchPlan
{
    /// <summary>Nodes for each deadline in the first sweep of branching; null to suit each block.</summary>
    public long? FirstNodes { get; init; }

    /// <summary>A deadline that is still open after a round of this many nodes goes to the prover as well.</summary>
    public long NodesBeforeProver { get; init; } = 100_000;

    /// <summary>The arcs with a choice in a block's first slices. A block of fewer than two is not sliced.</summary>
    public int SliceSize { get; init; } = 50;

    /// <summary>
    /// Slices join in where branching is on course to need more work than this, a tenth of a second's.
    /// </summary>
    public long WorkBeforeSlices { get; init; } = 2_500_000;

    /// <summary>The bytes that curves, schedules and flows may take. Past that the search keeps fewer points.</summary>
    public long Memory { get; init; } = 1_000_000_000;

    /// <summary>The most rounds of the search under resource limits.</summary>
    public int LevellingRounds { get; init; } = int.MaxValue;

    /// <summary>Under resource limits, a project of more activities is too large to prove by its conflicts.</summary>
    public int NodesForConflicts { get; init; } = 60;

    /// <summary>Under resource limits, the prover is not loaded for a round of less effort than this.</summary>
    public double EffortBeforeProver { get; init; } = 0.02;

    /// <summary>The partial schedules that dynamic programming may keep, with interest.</summary>
    public int Labels { get; init; } = 400_000;
}
