namespace CrashCurve.Scheduling;

/// <summary>What a schedule that waits has besides its modes. Anything that is not held is at 0.</summary>
/// <param name="Starts">For each activity, a time before which it does not start.</param>
/// <param name="End">A time before which the project does not end.</param>
internal sealed record HeldTimes(int[] Starts, int End)
{
    /// <summary>The starts on the clock instead, for a project that is not in whole periods; otherwise null.</summary>
    public long[]? Instants { get; init; }

    /// <summary>The instant or the period for which an activity waits; 0 if it does not.</summary>
    public long Until(int activity) => Instants?[activity] ?? Starts[activity];
}
