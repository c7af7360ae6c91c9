using CrashCurve.Scheduling;
using CrashCurve.Searching;

namespace CrashCurve;

/// <summary>What to solve for, and how.</summary>
public sealed record SolveOptions
{
    /// <summary>How a schedule is priced.</summary>
    public CostOptions Costs { get; init; } = new();

    /// <summary>tMax, the longest duration allowed, in periods.</summary>
    public int? Deadline { get; init; }

    /// <summary>
    /// The last day of work, at the latest, for a project that has dates. It may be any day of the week.
    /// </summary>
    public DateOnly? DeadlineDate { get; init; }

    /// <summary>Activities that must have finished by a time of their own.</summary>
    public IReadOnlyList<Milestone> Milestones { get; init; } = [];

    /// <summary>
    /// Whether the deadlines and no-later-than constraints in the project's file count as milestones.
    /// </summary>
    public bool KeepDeadlines { get; init; }

    /// <summary>CMax, the most that may be spent. <see cref="CostModel"/> says what counts against it.</summary>
    public double? Budget { get; init; }

    /// <summary>
    /// The share of simulated runs, such as 0.8, in which a plan must have finished by its duration; null to take
    /// durations as certain. The deadline and the budget then hold at that confidence, and nothing is proven.
    /// </summary>
    public double? Confidence { get; init; }

    /// <summary>How the project is simulated.</summary>
    public RiskOptions Risk { get; init; } = new();

    /// <summary>The resource limits that plans must keep.</summary>
    public ResourceOptions Resources { get; init; } = new();

    /// <summary>The search to use.</summary>
    public SolveMethod Method { get; init; }

    /// <summary>
    /// When to stop and return the best front so far: positive, or <see cref="Timeout.InfiniteTimeSpan"/>.
    /// </summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>The most threads to use; null means one for each processor.</summary>
    public int? Threads { get; init; }

    /// <summary>The seed of every random choice.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The parameters of <see cref="SolveMethod.Nsga2"/>.</summary>
    public Nsga2Options Nsga2 { get; init; } = new();

    /// <summary>A general solver for what <see cref="SolveMethod.Auto"/> leaves unproven; null for none.</summary>
    public Prover? Prover { get; init; }

    /// <summary>Null for the system's. A host with one thread listens for a stop as the search reads it.</summary>
    internal TimeProvider? Clock { get; init; }

    internal SearchPlan Plan { get; init; } = new();

    internal bool HasDeadline => Deadline is not null || DeadlineDate is not null;

    internal bool HasMilestones => Milestones.Count > 0 || KeepDeadlines;

    internal Commitments Commitments => new(Milestones, KeepDeadlines, DeadlineDate);

    /// <summary>The same search, with neither a deadline nor a budget.</summary>
    internal SolveOptions Unlimited() => this with { Deadline = null, DeadlineDate = null, Budget = null };

    /// <summary>The deadline in whole periods, however it was given. One before the project starts is 0.</summary>
    internal int? DeadlineIn(Project project) =>
        DeadlineDate is { } date ? Math.Clamp(project.Timeline!.TimeBy(date), 0, Deadline ?? int.MaxValue) : Deadline;
}
