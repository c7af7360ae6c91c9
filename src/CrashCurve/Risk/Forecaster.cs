using CrashCurve.Running;
using CrashCurve.Scheduling;
using CrashCurve.Searching;

namespace CrashCurve.Risk;

/// <summary>Simulates one plan, prices each run, and holds the runs against the limits.</summary>
internal sealed class Forecaster
{
    private readonly Problem problem;
    private readonly HeldTimes? held;
    private readonly Simulation simulation;
    private readonly PlanPrice price;
    private readonly double[] chosen;
    private readonly RunTally tally;
    private readonly RunFinishes finishes;
    private readonly RunCosts runCosts;
    private readonly RiskGains gains;

    public Forecaster(Problem problem, int[] modes, HeldTimes? held, CancellationToken cancellation)
    {
        var control = new SearchControl(problem.Options.TimeLimit, null, cancellation, problem.Options.Clock);
        this.problem = problem;
        this.held = held;
        var pricing = problem.Pricing;
        var lastWait = held is null ? 0 : Math.Max(held.End, held.Starts.Max());
        simulation = new Simulation(pricing, problem.Options, lastWait: lastWait);
        price = new PlanPrice(pricing, new Evaluator(pricing, keepsToTheClock: true), modes, held);
        chosen =
        [
            .. Project.Activities.Select(activity => activity.Offer(modes[activity.Index], CostCurve.Linear).Length),
        ];
        tally = new RunTally(simulation, chosen);
        finishes = simulation.Run(modes, held, tally.Add, control.IsOverdue);
        runCosts = new RunCosts(price, simulation.Model.Risks, tally.Strikes);
        gains = new RiskGains(simulation, modes, held, finishes, runCosts)
        {
            SecondsLeft = control.SecondsLeft,
            Clock = problem.Options.Clock ?? TimeProvider.System,
            Cancellation = cancellation,
        };
    }

    private Project Project => problem.Pricing.Project;

    public Forecast Forecast()
    {
        var options = problem.Options;
        var costs = runCosts.Of(finishes);
        var meanFinish = finishes.Times.Average();
        var deadline = options.DeadlineIn(Project);
        bool IsOnTime(int run) =>
            options.DeadlineDate is { } date && Project.Clock is not null
                ? IsBy(run, options.Deadline ?? int.MaxValue, date.DayNumber)
                : IsBy(run, deadline!.Value, lastDay: 0);
        bool IsWithinBudget(int run) => costs[run] <= problem.CostCeiling;

        return new Forecast(finishes, costs, Project.Timeline)
        {
            RunsAsked = simulation.Runs,
            Planned = price.Planned,
            AsPlanned = ChanceOf(run => IsBy(run, price.Planned.Duration, price.Planned.LastDay)),
            OnTime = options.HasDeadline ? ChanceOf(IsOnTime) : null,
            WithinBudget = options.Budget is null ? null : ChanceOf(IsWithinBudget),
            OnTimeAndWithinBudget = options is { HasDeadline: true, Budget: not null }
                ? ChanceOf(run => IsOnTime(run) && IsWithinBudget(run))
                : null,
            Targets =
            [
                .. simulation.Targets.Zip(tally.Met, (target, met) => (target, Sampled.Share(met, finishes.Runs))),
            ],
            Activities =
            [
                .. Project
                    .Activities.Select(activity => tally.Of(activity, meanFinish, finishes.Runs))
                    .OrderByDescending(item => (Math.Abs(item.Effect), item.Criticality)),
            ],
            Gains = new(gains.Ranked),
            Pert = Project is { Clock: null, Risks.Estimates.Count: > 0 }
                ? ClassicalPert.Of(problem.Pricing, simulation.Model, chosen, held)
                : null,
        };
    }

    /// <summary>A last day of 0 sets no limit.</summary>
    private bool IsBy(int run, int period, int lastDay) =>
        finishes.Times[run] <= period && (lastDay == 0 || finishes.LastDays[run] <= lastDay);

    private Sampled ChanceOf(Func<int, bool> holds) =>
        Sampled.Share(Enumerable.Range(0, finishes.Runs).Count(holds), finishes.Runs);
}
