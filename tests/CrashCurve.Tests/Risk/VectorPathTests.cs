using CrashCurve.Risk;
using CrashCurve.Risk.Drawing;
using CrashCurve.Risk.Passes;
using CrashCurve.Scheduling;
using CrashCurve.Tests.Support;

namespace CrashCurve.Tests.Risk;

public class VectorPathTests
{
    /// <summary>
    /// The plain scheduler takes whole periods, so it is given the drawn project in these parts of one.
    /// </summary>
    private const int Parts = 4000;

    /// <summary>In periods: what rounding to parts and to ticks can add up to along a path.</summary>
    private const double Tolerance = 0.002;

    [Theory]
    [InlineData(Distribution.Triangular, 0, 24)]
    [InlineData(Distribution.Triangular, 0.4, 3)]
    [InlineData(Distribution.Pert, 0, 3)]
    [InlineData(Distribution.Uniform, 0.4, 3)]
    public void The_vector_path_gives_the_plain_schedulers_times_on_the_same_draws(
        Distribution distribution,
        double correlation,
        int cases
    ) => Seeds.ForEach(cases, seed =>
        {
            var (simulation, modes, _) = RandomCase(seed, distribution, correlation);
            var milestone = simulation.Targets.Single();
            var reusingRows = simulation.Run(modes);

            var keepingRows = simulation.Run(modes, observer: Compare);

            Assert.Equal(keepingRows.Times, reusingRows.Times);
            void Compare(int share, int firstRun, ulong runs, DrawBlock draws, BlockScheduler results)
            {
                // A step of 7 meets every lane of a vector of 8.
                for (var run = 0; run < DrawBlock.Size && DrawBlock.Has(runs, run); run += 7)
                {
                    var plain = PlainSchedule(simulation.Pricing, modes, draws, run);
                    Assert.Equal(plain.Duration / (double)Parts, reusingRows.Times[firstRun + run], Tolerance);
                    var spare =
                        milestone.Due.Time - (plain.Activities[milestone.Activity!.Index].EarlyFinish / (double)Parts);
                    Assert.True(DrawBlock.Has(results.Met[0], run) ? spare > -Tolerance : spare < Tolerance);
                }
            }
        });

    [Fact]
    public void An_activity_is_critical_in_a_run_if_a_later_start_moves_the_finish() => Seeds.ForEach(12, seed =>
        {
            var (simulation, modes, draws) = RandomCase(seed);
            ulong[]? critical = null;

            simulation.Run(modes, observer: (_, _, _, _, results) => critical ??= [.. results.Critical]);

            var run = 5 * seed;
            var plain = PlainSchedule(simulation.Pricing, modes, draws, run);
            foreach (var (activity, placed) in plain.Activities.Index())
            {
                var later = PlainSchedule(simulation.Pricing, modes, draws, run, (activity, placed.EarlyStart + 1));
                Assert.Equal(later.Duration > plain.Duration, DrawBlock.Has(critical![activity], run));
            }
        });

    [Fact]
    public void An_activity_is_critical_where_the_plain_scheduler_gives_it_no_float() => Seeds.ForEach(60, seed =>
        {
            var project = RandomProjects.Project(new Random(seed), 12);

            var forecast = Solver.Simulate(project);

            var schedule = Solver.Evaluate(project);
            Assert.Equal(schedule.Duration, forecast.DurationAt(0.5).Value);
            Assert.All(forecast.Activities, item =>
                Assert.Equal(schedule.Activities[item.Activity.Index].TotalFloat == 0 ? 1 : 0, item.Criticality)
            );
        });

    [Fact]
    public void Without_uncertainty_any_plan_has_the_evaluators_finish_and_cost() => Seeds.ForEach(30, seed =>
        {
            var random = new Random(seed);
            var project = RandomProjects.Project(random, 6);
            var options = new SolveOptions
            {
                Costs = RandomProjects.Costs(random, interest: true) with { Timing = (StartTiming)random.Next(2) },
                Threads = 1,
            };

            foreach (var point in Solver.Solve(project, options).Points)
            {
                var forecast = Solver.Simulate(project, options, point);
                Assert.Equal(point.Duration, forecast.DurationAt(0.8).Value);
                Assert.Equal(point.Cost.Total, forecast.CostAt(0.8).Value, 1e-6);
            }
        });

    [Fact]
    public void The_threads_do_not_change_a_forecast()
    {
        var project = RandomProjects.Project(new Random(3), 300);
        var options = new SolveOptions
        {
            Risk = new() { Uncertainty = (0.8, 1.5), Simulations = 7001 },
        };

        var one = Solver.Simulate(project, options with { Threads = 1 });
        var three = Solver.Simulate(project, options with { Threads = 3 });

        Assert.Equal(one.Finishes.Times, three.Finishes.Times);
        Assert.Equal(one.Activities.ToArray(), three.Activities.ToArray());
        Assert.Equal(one.Finishes.Times.Order().ElementAt(5600), one.Finishes.TimeAt(0.8));
    }

    [Fact]
    public void A_block_has_the_same_ticks_as_arithmetic_without_vectors()
    {
        var (simulation, modes, draws) = RandomCase(2);
        var pass = new TickPass(simulation.Network);
        for (var activity = 0; activity < modes.Length; activity++)
        {
            pass.Lengths[activity] = simulation.Network.LengthOf(activity, modes[activity]);
        }

        pass.Run(draws, keepsTimes: true);

        for (var cell = 0; cell < modes.Length * DrawBlock.Size; cell++)
        {
            var (activity, run) = Math.DivRem(cell, DrawBlock.Size);
            var length = pass.Lengths[activity];
            var delay = draws.DelayOf(activity).IsEmpty ? 0 : draws.DelayOf(activity)[run];
            var ticks =
                length.Planned
                + (int)MathF.Round(length.PerExcess * draws.ExcessOf(activity)[run])
                + (int)MathF.Round(length.PerDelay * delay);
            Assert.Equal(ticks, pass.TimesOf((2 * activity) + 1)[run] - pass.TimesOf(2 * activity)[run]);
        }
    }

    [Fact]
    public void Memory_does_not_grow_with_activities_times_runs()
    {
        var project = RandomProjects.Project(new Random(1), 500);
        long Allocated(int runs)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            Solver.Simulate(
                project,
                new SolveOptions
                {
                    Threads = 1,
                    Risk = new() { Uncertainty = (0.9, 1.3), Simulations = runs },
                }
            );
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // Keeping the draws would take 2,000 bytes for each further run.
        Assert.InRange((Allocated(12_000) - Allocated(2_000)) / 10_000, 0, 100);
    }

    /// <summary>A simulation, a plan, and the draws of its first block.</summary>
    private static (Simulation, int[], DrawBlock) RandomCase(
        int seed,
        Distribution distribution = Distribution.Triangular,
        double correlation = 0
    )
    {
        // Enough for links to cross from one of the pass's batches into the next, and for rows to be reused often.
        const int Activities = 40;
        var random = new Random(seed);
        var plain = RandomProjects.Project(random, Activities);
        RiskEvent[] risks =
        [
            new("R", 0.5, new(1, 2, 6), ["A1", "A5"]),
            new("S", 0.4, new(0, 0.2, 0.5), ["A1", "A7"]) { IsShare = true },
        ];
        var project = new Project(plain.Activities, plain.Links, plain.Network)
        {
            Risks = new(new Dictionary<string, Estimate> { ["A3"] = new(0, 2, 9) }, risks),
        };
        var options = new SolveOptions
        {
            Seed = seed,
            Costs = new() { FinishAt = seed % 3 == 0 ? "A4" : null },
            Milestones = [new("A9", Solver.Evaluate(plain).Activities[9].EarlyFinish + 1)],
            Risk = new()
            {
                Uncertainty = (0.7, 1.6),
                Distribution = distribution,
                Correlation = correlation,
                Simulations = 100,
            },
        };
        var simulation = new Simulation(new Pricing(project, options.Costs), options);
        var draws = new DrawBlock(simulation.Model);
        new Sampler(simulation.Model, new Uniforms(seed, DrawPurpose.Measuring)).Fill(draws, 0);
        return (simulation, [.. project.Activities.Select(activity => random.Next(activity.OfferCount))], draws);
    }

    /// <summary>One run, in parts of a period.</summary>
    private static Schedule PlainSchedule(
        Pricing pricing,
        int[] modes,
        DrawBlock draws,
        int run,
        (int Activity, int Start)? held = null
    )
    {
        var builder = new ProjectBuilder();
        foreach (var activity in pricing.Project.Activities)
        {
            var chosen = pricing.Modes.DurationsOf(activity.Index)[modes[activity.Index]];
            var drawn = (int)Math.Round(Parts * draws.DurationOf(activity.Index, chosen, run));
            var notBefore = held?.Activity == activity.Index ? held.Value.Start : activity.NotBefore * Parts;
            builder.AddActivity(activity.Id, new Mode(drawn, 1), notBefore: notBefore);
        }

        foreach (var link in pricing.Project.Links)
        {
            builder.AddLink(link.Predecessor.Id, link.Successor.Id, link.Type, link.Lag * Parts);
        }

        return Solver.Evaluate(builder.Build(), pricing.Costs);
    }
}
