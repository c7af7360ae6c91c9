using System.Collections.Immutable;
using CrashCurve.Risk.Drawing;
using CrashCurve.Running;
using CrashCurve.Scheduling;
using CrashCurve.Searching;

namespace CrashCurve.Risk;

/// <summary>Simulates one plan, prices each run, and holds the runs against the limits.</summary>
internal sealed class Forecaster
{
    private const double RankedShare = 0.8;

    /// <summary>The gains have this long even after a stop.</summary>
    private const double LeastSeconds = 0.25;

    private readonly Problem problem;
    private readonly int[] modes;
    private readonly HeldTimes? held;
    private readonly Simulation simulation;
    private readonly PlanPrice price;
    private readonly double[] chosen;
    private readonly RunTally tally;
    private readonly RunFinishes finishes;
    private readonly Dictionary<int, double> totals = [];
    private readonly CancellationToken cancellation;

    /// <summary>
    /// What the runs left of the time limit. It is kept for the risks' gains, whenever they are asked for.
    /// </summary>
    private readonly double secondsLeft;

    public Forecaster(Problem problem, int[] modes, HeldTimes? held, CancellationToken cancellation)
    {
        var control = new SearchControl(problem.Options.TimeLimit, null, cancellation, problem.Options.Clock);
        this.cancellation = cancellation;
        this.problem = problem;
        this.modes = modes;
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
        secondsLeft = control.SecondsLeft;
    }

    private Project Project => problem.Pricing.Project;

    public Forecast Forecast()
    {
        var options = problem.Options;
        var costs = CostsOf(finishes, without: -1);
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
            Gains = new(() => Gains(costs)),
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

    /// <summary>
    /// Each risk has an equal part of the time that is left, so that the last is as sure as the first.
    /// </summary>
    private ImmutableArray<RiskGain> Gains(double[] costs)
    {
        var clock = problem.Options.Clock ?? TimeProvider.System;
        var began = clock.GetTimestamp();
        var count = simulation.Model.Risks.Length;
        List<RiskGain> gains = [];
        for (var risk = 0; risk < count; risk++)
        {
            var started = clock.GetElapsedTime(began).TotalSeconds;
            var risksLeft = count - risk;
            bool IsOutOfTime()
            {
                var inAll = cancellation.IsCancellationRequested ? LeastSeconds : Math.Max(secondsLeft, LeastSeconds);
                return clock.GetElapsedTime(began).TotalSeconds > started + ((inAll - started) / risksLeft);
            }

            gains.Add(GainOf(risk, simulation.Without(risk, modes, held, finishes, IsOutOfTime), costs));
        }

        return [.. gains.OrderByDescending(gain => (gain.MeanPeriods, gain.MeanCost))];
    }

    private RiskGain GainOf(int risk, RunFinishes spared, double[] costs)
    {
        var struck = finishes.First(spared.Runs);
        return new RiskGain(
            simulation.Model.Risks[risk],
            struck.Times.Average() - spared.Times.Average(),
            struck.TimeAt(RankedShare) - spared.TimeAt(RankedShare),
            costs[..spared.Runs].Average() - CostsOf(spared, risk).Average(),
            spared.Runs
        );
    }

    private double[] CostsOf(RunFinishes runs, int without)
    {
        var risks = simulation.Model.Risks;
        var costs = new double[runs.Runs];
        for (var run = 0; run < costs.Length; run++)
        {
            var period = RunFinishes.PeriodOf(runs.Times[run]);
            costs[run] = totals.TryGetValue(period, out var total) ? total : totals[period] = price.At(period).Total;
            var strikes = tally.Strikes[run / DrawBlock.Size];
            for (var risk = 0; risk < risks.Length; risk++)
            {
                costs[run] +=
                    risk != without && DrawBlock.Has(strikes[risk], run % DrawBlock.Size) ? risks[risk].Cost : 0;
            }
        }

        return costs;
    }
}
