using CrashCurve.Running;
using CrashCurve.Solving;

namespace CrashCurve.Tests.Resources;

public class ResourceOptionTests
{
    /// <summary>Two lifts of 4, of which the first can be done in 2 for 30 more, and a pour beside them.</summary>
    private static ProjectBuilder Lifts() =>
        new ProjectBuilder()
            .AddActivity("A", new Mode(4, 100), crash: new Mode(2, 130))
            .AddActivity("B", new Mode(4, 100))
            .AddActivity("C", new Mode(3, 100))
            .AddResource("Crane", limit: 1)
            .AddResource("Pump")
            .AddNeed("A", "Crane")
            .AddNeed("B", "Crane")
            .AddNeed("C", "Pump", 2);

    [Fact]
    public void Without_limits_nothing_waits_and_the_peaks_are_given()
    {
        var project = Lifts().Build();
        var schedule = Assert.Single(Solver.Solve(project).Points).GetSchedule();

        Assert.Equal(4, schedule.Duration);
        Assert.Equal([2, 2], project.Resources.Select(schedule.PeakOf));
    }

    [Fact]
    public void A_shortened_activity_keeps_its_crew_or_its_work()
    {
        var project = Lifts().Build();
        Front Solve(CrashWith with) =>
            Solver.Solve(
                project,
                new()
                {
                    Resources = new() { Level = true, CrashWith = with },
                }
            );

        Assert.Equal(
            [(6, 330), (7, 315), (8, 300)],
            Solve(CrashWith.Hours).Points.Select(point => (point.Duration, point.Cost.Total))
        );
        Assert.Equal(8, Assert.Single(Solve(CrashWith.Crew).Points).Duration);
    }

    [Fact]
    public void Work_is_critical_through_the_crew_that_it_passes_on()
    {
        var schedule = Solver.Solve(Lifts().Build(), Limited(("Crane", 1))).Points[^1].GetSchedule();

        Assert.Equal([0, 0, 5], schedule.Activities.Select(item => item.TotalFloat));
    }

    [Fact]
    public void A_crew_is_passed_on_where_that_costs_no_float()
    {
        var builder = new ProjectBuilder()
            .AddResource("Crane")
            .AddActivity("M", new Mode(0, 0))
            .AddLink("B", "M")
            .AddLink("M", "C");
        foreach (var (id, duration) in new[] { ("A", 4), ("B", 4), ("C", 6) })
        {
            builder.AddActivity(id, new Mode(duration, 0)).AddNeed(id, "Crane");
        }

        var schedule = Solver.Solve(builder.Build(), Limited(("Crane", 2))).Points[0].GetSchedule();

        Assert.Equal([0, 6, 0, 0], schedule.Activities.Select(item => item.TotalFloat));
    }

    [Fact]
    public void The_least_excess_has_its_time()
    {
        var builder = new ProjectBuilder().AddResource("Foreman", limit: 2);
        foreach (var start in new[] { 0, 1, 3 })
        {
            builder
                .AddActivity($"A{start}", new Mode(5, 0), notBefore: start)
                .AddNeed($"A{start}", "Foreman", 0.666667);
        }

        var load = Assert.Single(Solver.Evaluate(builder.Build()).Loads);

        Assert.Equal((2.0001, 3L), (load.Peak, load.FirstOver));
    }

    [Fact]
    public void A_front_that_is_thinned_keeps_its_cheapest_plan_and_claims_no_proof()
    {
        var project = Lifts()
            .AddActivityWithModes("D", Enumerable.Range(10, 40).Select(days => new Mode(days, Math.Pow(50 - days, 2))))
            .Build();
        var options = Limited(("Crane", 1)) with { Costs = new() { IndirectCost = 34 } };
        var thinned = Solver.Solve(
            project,
            options with
            {
                Plan = new() { Memory = 4000, LevellingRounds = 2 },
            }
        );

        Assert.Equal(FrontStatus.Feasible, thinned.Status);
        Assert.Equal(Solver.Solve(project, options).Points[^1].Cost.Total, thinned.Points[^1].Cost.Total);
        Assert.Contains(thinned.Warnings, warning => warning.Contains("some were left out", StringComparison.Ordinal));

        // With a high overhead, only plans past the cheapest are dropped.
        var steep = Solver.Solve(
            project,
            options with
            {
                Costs = new() { IndirectCost = 1000 },
                Plan = new() { Memory = 4000 },
            }
        );
        Assert.Equal(FrontStatus.Optimal, steep.Status);
        Assert.Empty(steep.Warnings);
    }

    [Fact]
    public void Three_thirds_fit_into_one()
    {
        var builder = new ProjectBuilder().AddResource("Foreman", limit: 1);
        foreach (var id in (string[])["A", "B", "C"])
        {
            builder.AddActivity(id, new Mode(5, 0)).AddNeed(id, "Foreman", 0.33333334);
        }

        Assert.Equal(5, Solver.Solve(builder.Build(), new() { Resources = new() { Level = true } }).Points[0].Duration);
    }

    [Fact]
    public void One_more_unit_is_priced_for_the_resource_that_binds()
    {
        var options = Limited(("Crane", 1), ("Pump", 2)) with { Deadline = 6 };
        var front = Solver.Solve(Lifts().Build(), options);
        var gains = ExtraUnits.Of(
            front,
            front.Points[0],
            options,
            new SearchControl(Timeout.InfiniteTimeSpan, null, default)
        );

        Assert.Equal(
            [("Crane", true, 30, 2), ("Pump", false, 0, 0)],
            gains.Select(gain => (gain.Resource.Name, gain.Binds, gain.Saving, gain.PeriodsSooner))
        );
        Assert.Equal(1, gains[0].Waiting);
    }

    [Fact]
    public void A_resource_that_only_work_with_float_waits_for_does_not_bind()
    {
        var project = Lifts().AddActivity("D", new Mode(1, 0)).AddNeed("D", "Pump", 2).Build();
        var options = Limited(("Pump", 2), ("Crane", 1));
        var front = Solver.Solve(project, options);
        var gains = ExtraUnits.Of(
            front,
            front.Points[^1],
            options,
            new SearchControl(Timeout.InfiniteTimeSpan, null, default)
        );

        Assert.Equal([("Crane", true), ("Pump", false)], gains.Select(gain => (gain.Resource.Name, gain.Binds)));
    }

    [Fact]
    public void A_milestone_that_the_limits_rule_out_gets_its_earliest_time_within_them()
    {
        var project = Lifts().AddActivity("D", new Mode(1, 0)).AddLink("A", "D").AddLink("B", "D").Build();
        var front = Solver.Solve(project, Limited(("Crane", 1)) with { Milestones = [new Milestone("D", 6)] });

        Assert.Equal(FrontStatus.Infeasible, front.Status);
        Assert.Equal((7, true), front.Missed.Select(missed => (missed.Earliest.Time, missed.IsProven)).Single());
    }

    [Fact]
    public void Work_that_in_series_outlasts_the_model_is_refused()
    {
        var builder = Lifts().AddActivity("D", new Mode(999_999, 0)).AddNeed("D", "Crane");
        var refusal = Assert.Throws<InvalidProjectException>(() =>
            Solver.Solve(builder.Build(), Limited(("Crane", 1)))
        );

        Assert.Contains("lasting over 1,000,000 periods", refusal.Message);
    }

    [Fact]
    public void An_activity_that_alone_passes_a_limit_is_named_with_the_remedy()
    {
        var refusal = Assert.Throws<InvalidProjectException>(() =>
            Solver.Solve(Lifts().Build(), Limited(("pump", 1.5)))
        );

        Assert.Equal(
            "Activity C alone needs 2 of Pump, whose limit is 1.5. Raise it with --limit Pump=2, "
                + "or assign fewer units.",
            refusal.Message
        );
    }

    [Fact]
    public void The_remedy_quotes_a_name_for_the_shell()
    {
        var project = Lifts().AddResource("Pipe 6\" $crew").AddNeed("C", "Pipe 6\" $crew", 2).Build();
        var refusal = Assert.Throws<InvalidProjectException>(() =>
            Solver.Solve(project, Limited(("Pipe 6\" $crew", 1)))
        );

        Assert.Contains("--limit 'Pipe 6\" $crew=2',", refusal.Message);
    }

    [Fact]
    public void An_unknown_resource_is_named_with_those_that_there_are()
    {
        var refusal = Assert.ThrowsAny<ArgumentException>(() => Solver.Solve(Lifts().Build(), Limited(("Hoist", 1))));

        Assert.Contains("none is called Hoist. It has Crane, Pump", refusal.Message);
    }

    [Fact]
    public void What_limits_do_not_combine_with_is_refused()
    {
        var project = Lifts().Build();
        var options = Limited(("Crane", 1));
        string Refusal(Action call) => Assert.ThrowsAny<ArgumentException>(call).Message;

        Assert.Contains("NSGA-II", Refusal(() => Solver.Solve(project, options with { Method = SolveMethod.Nsga2 })));
        Assert.Contains("Confidence", Refusal(() => Solver.Solve(project, options with { Confidence = 0.8 })));
        Assert.Contains(
            "Timing",
            Refusal(() => Solver.Solve(project, options with { Costs = new() { Timing = StartTiming.Free } }))
        );
        Assert.Contains("simulation", Refusal(() => Solver.Simulate(project, options)));
        Assert.Contains(
            "simulated",
            Refusal(() => Solver.Simulate(project, null, Solver.Solve(project, options).Points[0]))
        );
        Assert.Contains("once", Refusal(() => Solver.Solve(project, Limited(("Crane", 1), ("crane", 2)))));
        Assert.Contains("from 0", Refusal(() => Solver.Solve(project, Limited(("Crane", double.NaN)))));
    }

    [Fact]
    public void A_builder_names_every_fault_in_its_needs()
    {
        var builder = Lifts()
            .AddResource("Crane")
            .AddNeed("Z", "Crane")
            .AddNeed("A", "Hoist")
            .AddNeed("B", "Pump", -1)
            .AddNeed("B", "Pump", mode: 2);

        Assert.Equal(5, Assert.Throws<InvalidProjectException>(builder.Build).Message.Split('\n').Length);
    }

    private static SolveOptions Limited(params (string Name, double Units)[] limits) =>
        new() { Resources = new() { Limits = limits.ToDictionary() } };
}
