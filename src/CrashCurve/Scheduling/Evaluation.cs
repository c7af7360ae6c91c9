using CrashCurve.Calendars;

namespace CrashCurve.Scheduling;

/// <summary>What the <see cref="Evaluator"/> says of a schedule as a whole.</summary>
internal readonly record struct Evaluation(int Duration, CostBreakdown Cost, long CrashedPeriods, long DelayedPeriods)
{
    /// <summary>The real last day of work on calendars; 0 where that is simply the last period's.</summary>
    public int LastDay { get; init; }

    /// <summary>
    /// Zero if it keeps its milestones and its last date; otherwise about the periods by which it misses them.
    /// </summary>
    public int Lateness { get; init; }

    /// <summary>
    /// Under free timing, the periods by which T is later than the finish that would otherwise end it.
    /// </summary>
    public int WaitAtEnd { get; init; }

    /// <summary>Whether it passes a resource limit that is in force.</summary>
    public bool IsOverloaded { get; init; }

    public DateOnly? FinishDateOn(Timeline? timeline) =>
        LastDay > 0 ? DateOnly.FromDayNumber(LastDay) : timeline?.FinishDate(Duration);
}
