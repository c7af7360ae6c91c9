using System.Collections.Immutable;
using CrashCurve.Calendars;
using CrashCurve.Risk;
using CrashCurve.Scheduling;

namespace CrashCurve;

/// <summary>What a simulation says of one plan. Immutable.</summary>
public sealed class Forecast
{
    private readonly Timeline? timeline;
    private readonly double[] sortedTimes;
    private readonly double[] sortedCosts;

    internal Forecast(RunFinishes finishes, double[] costs, Timeline? timeline)
    {
        this.timeline = timeline;
        Finishes = finishes;
        Costs = costs;
        sortedTimes = [.. finishes.Times];
        sortedCosts = [.. costs];
        Array.Sort(sortedTimes);
        Array.Sort(sortedCosts);
    }

    /// <summary>The number of runs that were made; one if nothing is uncertain.</summary>
    public int Runs => Costs.Length;

    /// <summary>Whether the time limit or a cancellation left fewer runs than were asked for.</summary>
    public bool StoppedEarly => Runs < RunsAsked;

    /// <summary>The chance of finishing by the date that the plan has without risk.</summary>
    public Sampled AsPlanned { get; internal init; }

    /// <summary>The chance of meeting the deadline; null without one.</summary>
    public Sampled? OnTime { get; internal init; }

    /// <summary>The chance of keeping within the budget; null without one.</summary>
    public Sampled? WithinBudget { get; internal init; }

    /// <summary>The chance of both in one run; null unless both were given.</summary>
    public Sampled? OnTimeAndWithinBudget { get; internal init; }

    /// <summary>The chance of meeting each of <see cref="SolveOptions.Milestones"/>, in their order.</summary>
    public ImmutableArray<Sampled> Milestones =>
        [.. Targets.Where(pair => pair.Target.Activity is not null).Select(pair => pair.Chance)];

    /// <summary>Every activity, those with the greatest effect on the finish first.</summary>
    public ImmutableArray<ActivityRisk> Activities { get; internal init; } = [];

    /// <summary>The register, with the risks whose removal would gain the most time first.</summary>
    public ImmutableArray<RiskGain> Risks => Gains.Value;

    /// <summary>Each risk takes a simulation of its own, so they wait until someone asks.</summary>
    internal Lazy<ImmutableArray<RiskGain>> Gains { get; init; } = new(() => []);

    internal int RunsAsked { get; init; }

    internal RunFinishes Finishes { get; }

    /// <summary>Each run's total cost.</summary>
    internal double[] Costs { get; }

    /// <summary>The plan without risk.</summary>
    internal Evaluation Planned { get; init; }

    /// <summary>The milestones and the file's deadlines.</summary>
    internal ImmutableArray<(DateTarget Target, Sampled Chance)> Targets { get; init; } = [];

    /// <summary>Null except for a table with three-point estimates.</summary>
    internal ClassicalPert? Pert { get; init; }

    /// <summary>The first whole period by which a share of the runs, from 0 to 1, has finished.</summary>
    public Sampled DurationAt(double share)
    {
        var time = Sampled.Percentile(sortedTimes, share);
        return new Sampled(RunFinishes.PeriodOf(time.Value), time.Margin);
    }

    /// <summary>The first day by which a share of the runs has finished; null for a project without dates.</summary>
    public DateOnly? FinishDateAt(double share) =>
        Finishes.LastDayAt(share) is > 0 and var day
            ? DateOnly.FromDayNumber(day)
            : timeline?.FinishDate((int)DurationAt(share).Value);

    /// <summary>The least total cost that a share of the runs, from 0 to 1, keeps within.</summary>
    public Sampled CostAt(double share) => Sampled.Percentile(sortedCosts, share);

    /// <summary>The chance of having finished by the end of a period.</summary>
    public Sampled ChanceBy(int duration) => Sampled.Share(sortedTimes.Count(time => time <= duration), Runs);
}
