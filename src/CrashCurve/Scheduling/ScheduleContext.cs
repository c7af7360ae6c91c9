using System.Collections.Immutable;

namespace CrashCurve.Scheduling;

/// <summary>
/// What the activities of one schedule share. <c>Dated</c> is null unless the project is on calendars.
/// </summary>
internal sealed record ScheduleContext(Pricing Pricing, int[] Modes, DatedSchedule? Dated)
{
    public Project Project => Pricing.Project;

    /// <summary>By activity; null under early timing without resource limits.</summary>
    public int[]? Waits { get; init; }

    /// <summary>Who passes units on to whom; empty unless it is levelled.</summary>
    public (int From, int To)[] CrewMoves { get; init; } = [];

    /// <summary>One for each resource.</summary>
    public ImmutableArray<ResourceLoad> Loads { get; init; } = [];
}
