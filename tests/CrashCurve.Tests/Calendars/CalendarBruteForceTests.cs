using CrashCurve.Scheduling;
using CrashCurve.Tests.Support;

namespace CrashCurve.Tests.Calendars;

public class CalendarBruteForceTests
{
    [Fact]
    public void The_front_on_calendars_is_proven_and_equals_brute_force() => Seeds.ForEach(2000, seed =>
        {
            var small = new CalendarCase(seed);
            small.AssertProven(Solver.Solve(small.Project, small.Options));
        });

    [Fact]
    public void On_one_calendar_it_is_proven_too_and_with_interest_it_is_bounded() => Seeds.ForEach(600, seed =>
        {
            var small = new CalendarCase(seed, interest: seed % 2 == 0, isPlain: true);
            var front = Solver.Solve(small.Project, small.Options);
            small.AssertBounded(front);
            Assert.True(seed % 2 == 0 || front.Status is FrontStatus.Optimal or FrontStatus.Infeasible);
        });

    [Fact]
    public void A_prohibitive_price_does_not_blur_the_other_costs() => Seeds.ForEach(300, seed =>
        {
            var small = new CalendarCase(seed, prohibitive: 1e9);
            small.AssertBounded(Solver.Solve(small.Project, small.Options));
        });

    [Fact]
    public void With_interest_every_plan_is_true_and_no_bound_is_too_high() => Seeds.ForEach(600, seed =>
        {
            var small = new CalendarCase(seed, interest: true);
            small.AssertBounded(Solver.Solve(small.Project, small.Options));
        });

    [Fact]
    public void So_it_is_wherever_the_search_is_stopped() => Seeds.ForEach(800, seed =>
        {
            var small = new CalendarCase(seed, interest: seed % 3 == 0);
            small.AssertHonest(
                Solver.Search(small.Project, small.Options, TickingClock.StoppingAfter(1 + (seed % 40)))
            );
        });

    [Fact]
    public void So_it_is_where_memory_allows_only_a_coarse_cut() => Seeds.ForEach(400, seed =>
        {
            var small = new CalendarCase(seed);
            var options = small.Options with { Plan = new() { Memory = 2000 << (seed % 6) } };
            var front = Solver.Solve(small.Project, options);
            small.AssertHonest(front);
            Assert.True(!front.Points.IsEmpty || small.HasLimits, "It found no plan.");
        });

    [Fact]
    public void The_plans_of_NSGA_II_are_true_too() => Seeds.ForEach(200, seed =>
        {
            var small = new CalendarCase(seed, interest: seed % 3 == 0, isPlain: seed % 4 == 0);
            var options = small.Options with
            {
                Method = SolveMethod.Nsga2,
                Nsga2 = new() { Population = 16, Generations = 8 },
            };
            var front = Solver.Solve(small.Project, options);
            small.AssertHonest(front);
            Assert.True(!front.Points.IsEmpty || small.HasLimits, "It found no plan.");
        });

    [Fact]
    public void Whole_periods_serve_only_where_they_give_every_plan_the_dates_of_the_clock()
    {
        var served = 0;
        Seeds.ForEach(1500, seed =>
        {
            var small = new CalendarCase(seed, interest: true, isPlain: seed % 3 > 0);
            var pricing = new Pricing(small.Project, small.Options.Costs, small.Options.Commitments);
            Evaluator quick = new(pricing),
                plain = new(pricing, keepsToTheClock: true);
            served += pricing.Time.IsWholePeriods ? 1 : 0;
            foreach (var modes in pricing.Time.IsWholePeriods ? BruteForce.EveryPlan(pricing) : [])
            {
                var (inPeriods, onTheClock) = (quick.Evaluate(modes), plain.Evaluate(modes));
                Assert.Equal((onTheClock.Duration, onTheClock.Cost.Total), (inPeriods.Duration, inPeriods.Cost.Total));
                Assert.Equal(
                    onTheClock.Lateness > 0,
                    inPeriods.Lateness > 0 || inPeriods.Duration > small.Options.DeadlineIn(small.Project)
                );
                Assert.Equal(
                    onTheClock.FinishDateOn(small.Project.Timeline),
                    inPeriods.FinishDateOn(small.Project.Timeline)
                );
            }
        });
        Assert.InRange(served, 300, int.MaxValue);
    }
}
