using System.Collections.Immutable;
using CrashCurve.Risk;
using CrashCurve.Running;
using CrashCurve.Scheduling;
using CrashCurve.Searching;
using CrashCurve.Solving;
using static System.FormattableString;

namespace CrashCurve;

/// <summary>Finds a project's time-cost front, and prices single schedules.</summary>
public static class Solver
{
    /// <summary>Finds the least cost at every duration within the deadline and the budget.</summary>
    /// <param name="project">The project.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="progress">Called up to twenty times a second, from any thread.</param>
    /// <param name="cancellationToken">
    /// Ends the search as the time limit does: the best front so far is returned.
    /// </param>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    /// <exception cref="InvalidProjectException">An exponential curve meets a cost that is not positive.</exception>
    public static Front Solve(
        Project project,
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(project);
        options ??= new SolveOptions();
        OptionRules.Check(options);
        OptionRules.CheckAgainst(project, options);
        var control = new SearchControl(options.TimeLimit, progress, cancellationToken, options.Clock);
        return options.Confidence is null
            ? Search(project, options, control)
            : new ConfidentFront(project, options, control).Search();
    }

    /// <summary>Simulates one plan, on the project's own calendars.</summary>
    /// <param name="project">The project, with its estimates and risks.</param>
    /// <param name="options">Null for the defaults. Their limits are those whose chances are measured.</param>
    /// <param name="plan">
    /// A point of this project's front under the same costs; null for the schedule as it stands.
    /// </param>
    /// <param name="cancellationToken">Ends the simulation as the time limit does, with the runs made so far.</param>
    /// <exception cref="ArgumentException">
    /// An option is out of range, or the plan is another project's or within resource limits.
    /// </exception>
    /// <exception cref="InvalidProjectException">
    /// An exponential curve meets a cost that is not positive, or a run could last millions of periods.
    /// </exception>
    public static Forecast Simulate(
        Project project,
        SolveOptions? options = null,
        FrontPoint? plan = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(project);
        options ??= new SolveOptions();
        OptionRules.Check(options);
        OptionRules.CheckAgainst(project, options);
        LimitRules.RefuseInSimulation(options);
        if (plan is not null && plan.Project != project)
        {
            throw new ArgumentException("The plan belongs to another project.", nameof(plan));
        }

        if (plan is { IsLevelled: true })
        {
            throw new ArgumentException("A plan within resource limits cannot be simulated.", nameof(plan));
        }

        var pricing = OptionRules.Checked(new Pricing(project, options.Costs));
        var (modes, held) = plan?.Plan() ?? (pricing.Modes.NormalModes, null);
        return new Forecaster(new Problem(pricing, options), modes, held, cancellationToken).Forecast();
    }

    /// <summary>Schedules and prices one choice of durations.</summary>
    /// <param name="project">The project.</param>
    /// <param name="costs">Null for the defaults.</param>
    /// <param name="durations">
    /// In the order of <see cref="Project.Activities"/>; null for the schedule as it stands. On calendars they are
    /// each activity's own days, rounded up.
    /// </param>
    /// <exception cref="ArgumentException">
    /// An option is out of range, or an activity does not offer its duration.
    /// </exception>
    /// <exception cref="InvalidProjectException">An exponential curve meets a cost that is not positive.</exception>
    public static Schedule Evaluate(Project project, CostOptions? costs = null, IReadOnlyList<int>? durations = null)
    {
        var pricing = PricingOf(project, costs ?? new CostOptions());
        var modes = durations is null ? pricing.Modes.NormalModes : GivenSchedule.ModesOf(pricing, durations);
        return CriticalPath.ScheduleOf(pricing, modes);
    }

    /// <summary>Checks and prices one choice of durations and starts, under free timing.</summary>
    /// <param name="project">The project.</param>
    /// <param name="costs">Its <see cref="CostOptions.Timing"/> is taken to be free.</param>
    /// <param name="durations">In the order of <see cref="Project.Activities"/>.</param>
    /// <param name="starts">In the same order.</param>
    /// <param name="end">T; null for the earliest that those allow.</param>
    /// <exception cref="ArgumentException">
    /// An option is out of range, an activity does not offer its duration, or a time breaks a link.
    /// </exception>
    /// <exception cref="InvalidProjectException">An exponential curve meets a cost that is not positive.</exception>
    public static Schedule EvaluateAt(
        Project project,
        CostOptions costs,
        IReadOnlyList<int> durations,
        IReadOnlyList<int> starts,
        int? end = null
    )
    {
        ArgumentNullException.ThrowIfNull(costs);
        ArgumentNullException.ThrowIfNull(durations);
        ArgumentNullException.ThrowIfNull(starts);
        var pricing = PricingOf(project, costs with { Timing = StartTiming.Free });
        return GivenSchedule.At(pricing, GivenSchedule.ModesOf(pricing, durations), starts, end);
    }

    /// <summary>The schedule as it stands, without any wait, with its loads held against the limits.</summary>
    internal static Schedule AsItStands(Project project, CostOptions costs, ResourceOptions resources)
    {
        var options = new SolveOptions { Costs = costs, Resources = resources };
        OptionRules.Check(options);
        OptionRules.CheckAgainst(project, options);
        var pricing = OptionRules.Checked(new Pricing(project, costs, resources: resources));
        return CriticalPath.ScheduleOf(pricing, pricing.Modes.NormalModes);
    }

    internal static Front Search(Project project, SolveOptions options, SearchControl control)
    {
        var problem = new Problem(
            OptionRules.Checked(new Pricing(project, options.Costs, options.Commitments, options.Resources)),
            options
        );
        var outcome = EngineRun.Of(problem, control);
        var nearest = outcome.Points.IsEmpty ? NearestSearch.Run(problem, outcome, control) : default;
        var status = outcome.Points.IsEmpty
            ? nearest.ProvesNone
                ? FrontStatus.Infeasible
                : FrontStatus.NotFound
            : outcome.IsProven
                ? FrontStatus.Optimal
                : FrontStatus.Feasible;
        var result = outcome.Result;
        return new Front(
            status,
            outcome.Points,
            new SolveStatistics(
                control.Elapsed,
                result.Evaluations,
                result.Nodes,
                control.HasStopped || result.HasHeededTheClock
            )
        )
        {
            Nearest = outcome.Points.IsEmpty ? nearest.Points : [],
            Missed = outcome.Points.IsEmpty && nearest.Points.IsEmpty ? MilestoneSearch.Run(problem, control) : [],
            PastCheapest = outcome.Points.IsEmpty ? [] : outcome.Assembler.LongerThan(outcome.Points[^1].Duration),
            Levelled = result.Levelled is var (modes, held)
                ? CriticalPath.ScheduleOf(problem.Pricing, modes, held)
                : null,
            ShortestBound = outcome.Assembler.BeatsItsBounds ? null : result.Bounds?.Shortest,
            Convergence = result.Convergence,
            Warnings =
            [
                .. result.Warnings,
                .. WarningsOn(outcome.Points, options.Costs),
                .. LateEndsIn(outcome.Points),
                .. ShortHorizonOf(problem),
            ],
        };
    }

    private static Pricing PricingOf(Project project, CostOptions costs)
    {
        ArgumentNullException.ThrowIfNull(project);
        OptionRules.Check(costs);
        OptionRules.CheckAgainst(project, new SolveOptions { Costs = costs });
        return OptionRules.Checked(new Pricing(project, costs));
    }

    /// <summary>
    /// With a rigid activity, an early schedule can outlast the one that has every activity at its longest.
    /// </summary>
    private static ImmutableArray<string> ShortHorizonOf(Problem problem) =>
        problem.Options.HasDeadline
        || problem.Pricing.Costs.Timing == StartTiming.Early
        || problem.Deadline >= problem.Pricing.Horizon
            ? []
            :
            [
                Invariant($"Free timing looked only up to {problem.Deadline:N0} periods, the duration with every ")
                    + "activity at its longest. A shorter activity can lengthen this project, so a longer schedule "
                    + Invariant($"may be cheaper: a deadline of {problem.Pricing.Horizon:N0} takes those in."),
            ];

    private static ImmutableArray<string> LateEndsIn(ImmutableArray<FrontPoint> points) =>
        points.Any(point => point.Evaluation.WaitAtEnd > 0)
            ?
            [
                "Some plans end after their work has finished, as the interest on their savings outweighs the "
                    + "overhead. A Project or Primavera file that is written for one ends with its work.",
            ]
            : [];

    private static ImmutableArray<string> WarningsOn(ImmutableArray<FrontPoint> points, CostOptions costs) =>
        points.IsEmpty || points[^1].Cost.Total >= 0 ? []
        : costs.Model == CostModel.Shahriari
            ?
            [
                "Some totals are below zero: the shahriari cost model credits a delayed activity its whole cost. "
                    + "The standard model credits only the saving.",
            ]
        :
        [
            "Some totals are below zero: the savings, the interest on them and any bonus outweigh the costs. "
                + "Check their units.",
        ];
}
