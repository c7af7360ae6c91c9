using System.Collections.Immutable;
using CrashCurve.Scheduling;

namespace CrashCurve;

/// <summary>A duration for every activity, with the times, float and cost that follow. Immutable.</summary>
public sealed class Schedule
{
    private readonly Evaluation evaluation;
    private readonly ScheduleContext context;

    internal Schedule(Evaluation evaluation, ScheduleContext context, ImmutableArray<ScheduledActivity> activities)
    {
        this.evaluation = evaluation;
        this.context = context;
        Activities = activities;
    }

    /// <summary>T: the last finish, or that of <see cref="CostOptions.FinishAt"/>, in periods.</summary>
    public int Duration => evaluation.Duration;

    /// <summary>Under free timing, the periods of <see cref="Duration"/> that come after that finish.</summary>
    public int WaitAtEnd => evaluation.WaitAtEnd;

    /// <summary>The last day of work; null for a project without dates.</summary>
    public DateOnly? FinishDate => evaluation.FinishDateOn(context.Project.Timeline);

    /// <summary>The total cost and its parts.</summary>
    public CostBreakdown Cost => evaluation.Cost;

    /// <summary>Periods taken off normal durations, summed over the activities.</summary>
    public long CrashedPeriods => evaluation.CrashedPeriods;

    /// <summary>Periods added to normal durations, summed over the activities.</summary>
    public long DelayedPeriods => evaluation.DelayedPeriods;

    /// <summary>In the order of <see cref="Project.Activities"/>.</summary>
    public ImmutableArray<ScheduledActivity> Activities { get; }

    /// <summary>Null unless the project is on calendars.</summary>
    internal DatedSchedule? Dated => context.Dated;

    /// <summary>Whether activities may wait: under free timing, or for a resource.</summary>
    internal bool HasWaits => context.Waits is not null;

    /// <summary>Whether it was made under resource limits.</summary>
    internal bool IsLevelled => context.Pricing.IsLevelled;

    /// <summary>Null for a project without resources.</summary>
    internal ResourceRules? Resources => context.Pricing.Resources;

    /// <summary>In the order of <see cref="Project.Resources"/>.</summary>
    internal ImmutableArray<ResourceLoad> Loads => context.Loads;

    /// <inheritdoc cref="ScheduleContext.CrewMoves"/>
    internal (int From, int To)[] CrewMoves => context.CrewMoves;

    internal Evaluation Evaluation => evaluation;

    /// <summary>The activity whose finish is T; null if that is the last of all.</summary>
    internal Activity? Ending { get; init; }

    /// <summary>The most units of a resource that are in use at once.</summary>
    /// <exception cref="ArgumentException">The resource belongs to another project.</exception>
    public double PeakOf(Resource resource) =>
        Loads.FirstOrDefault(load => load.Resource == resource)?.Peak
        ?? throw new ArgumentException("The resource belongs to another project.", nameof(resource));

    /// <summary>The same activities under other totals, such as those at a confidence.</summary>
    internal Schedule With(Evaluation totals) => new(totals, context, Activities) { Ending = Ending };
}
