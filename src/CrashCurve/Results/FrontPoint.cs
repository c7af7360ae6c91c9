using CrashCurve.Results;
using CrashCurve.Scheduling;

namespace CrashCurve;

/// <summary>A duration and the least cost found for it. Immutable.</summary>
public sealed class FrontPoint
{
    private readonly ScheduleStore store;
    private readonly int index;
    private readonly Evaluation evaluation;

    internal FrontPoint(ScheduleStore store, int index, Evaluation evaluation, double? lowerBound)
    {
        this.store = store;
        this.index = index;
        this.evaluation = evaluation;
        LowerBound = lowerBound;
        Planned = evaluation;
    }

    /// <summary>The project's duration, in periods. At a confidence, the first that so many runs meet.</summary>
    public int Duration => evaluation.Duration;

    /// <summary>The duration without risk, which is that of <see cref="GetSchedule"/>.</summary>
    public int PlannedDuration => Planned.Duration;

    /// <summary>
    /// At a confidence, the share of runs that have finished by <see cref="Duration"/>; otherwise null.
    /// </summary>
    public double? Chance { get; internal init; }

    /// <summary>The last day of work; null for a project without dates.</summary>
    public DateOnly? FinishDate => evaluation.FinishDateOn(store.Timeline);

    /// <summary>The total cost and its parts.</summary>
    public CostBreakdown Cost => evaluation.Cost;

    /// <summary>No schedule of this duration or less is cheaper; null where the search gives no bounds.</summary>
    public double? LowerBound { get; }

    /// <summary>Whether the cost meets its lower bound.</summary>
    public bool IsProven => LowerBound >= Cost.Total;

    /// <summary>Periods taken off normal durations, summed over the activities.</summary>
    public long CrashedPeriods => evaluation.CrashedPeriods;

    /// <summary>Periods added to normal durations, summed over the activities.</summary>
    public long DelayedPeriods => evaluation.DelayedPeriods;

    /// <summary>
    /// Rebuilds the point's schedule. Each call does that work anew, so that a large front stays small.
    /// </summary>
    public Schedule GetSchedule() => store.ScheduleOf(index);

    internal Evaluation Evaluation => evaluation;

    /// <summary>The plan without risk.</summary>
    internal Evaluation Planned { get; init; }

    internal Project Project => store.Project;

    internal bool IsLevelled => store.IsLevelled;

    internal (int[] Modes, HeldTimes? Held) Plan() => store.PlanOf(index);

    /// <summary>Gives each activity's duration, start and wait, which is quicker than the whole schedule.</summary>
    internal void CopyTimes(int[] durations, int[] starts, int[]? waits = null) =>
        store.CopyTimes(index, durations, starts, waits);

    /// <summary>Each activity's duration in its own days.</summary>
    internal double[] OwnDurations() => store.OwnDurationsOf(index);

    /// <summary>What each activity's duration adds to the direct cost.</summary>
    internal double[] Premiums() => store.PremiumsOf(index);

    /// <summary>Each activity's <see cref="ScheduledActivity.ModeNumber"/>.</summary>
    internal int[] ModeNumbers() => store.ModeNumbersOf(index);

    internal FrontPoint WithoutBound(double? chance = null) => new(store, index, evaluation, null) { Chance = chance };
}
