using CrashCurve.OrTools;
using CrashCurve.Searching;
using CrashCurve.Tests.Support;

namespace CrashCurve.Tests.Resources;

public class LevellingBruteForceTests
{
    private static readonly SearchPlan WithoutOwnProof = new() { NodesForConflicts = 0 };

    [Fact]
    public void The_front_under_limits_is_proven_and_equals_brute_force() => Seeds.ForEach(400, seed =>
        {
            var small = new CrewCase(seed);
            small.AssertProven(Solver.Solve(small.Site.Project, small.Options));
        });

    [Fact]
    public void So_it_is_when_CP_SAT_proves_it() => Seeds.ForEach(120, seed =>
        {
            var small = new CrewCase(seed);
            var plan = WithoutOwnProof with { EffortBeforeProver = 0 };
            small.AssertProven(
                Solver.Solve(small.Site.Project, small.Options with { Plan = plan, Prover = new CpSatProver() })
            );
        });

    [Fact]
    public void The_colonies_alone_nearly_always_find_it_where_no_work_starts_before_its_predecessor()
    {
        var (tried, found) = (0, 0);
        Seeds.ForEach(200, seed =>
        {
            var small = new CrewCase(seed, isPlain: true);
            var front = Solver.Solve(
                small.Site.Project,
                small.Options with
                {
                    Plan = WithoutOwnProof with { LevellingRounds = 2 },
                }
            );
            small.AssertHonest(front);
            tried++;
            found += BruteForce.IsFrontOf(front, small.Front) ? 1 : 0;
        });
        AssertAllButRareMisses(found, tried);
    }

    [Fact]
    public void Every_plan_and_bound_is_true_wherever_the_search_is_stopped()
    {
        var unproven = 0;
        Seeds.ForEach(300, seed =>
        {
            var small = new CrewCase(seed);
            var front = Solver.Search(small.Site.Project, small.Options, TickingClock.StoppingAfter(1 + (seed % 60)));
            small.AssertHonest(front);
            Assert.True(
                front.Points.Length + front.Nearest.Length > 0 || small.Options.HasMilestones,
                "It has no plan."
            );
            unproven += front.Status == FrontStatus.Feasible ? 1 : 0;
        });
        Assert.InRange(unproven, 20, int.MaxValue);
    }

    [Fact]
    public void With_interest_every_cost_is_true_and_its_bound_allows_for_any_starts() => Seeds.ForEach(100, seed =>
        {
            var site = new CrewSite(new Random(seed), 4, longest: 4);
            var costs = new CostOptions { InterestRate = 0.05, IndirectCost = 5 };
            var front = Solver.Solve(site.Project, new SolveOptions { Costs = costs, Resources = site.Resources });
            Assert.NotEmpty(front.Points);
            foreach (var point in front.Points)
            {
                var schedule = point.GetSchedule();
                var direct = site.AssertKeeps(schedule);
                var interest = schedule.Activities.Sum(item =>
                    item.Premium * (point.Duration - item.EarlyStart) * 0.05
                );
                Assert.Equal(direct + (5 * point.Duration) + interest, point.Cost.Total, 1e-6);

                // The bound allows for the best that starts could do: savings from time 0, and premiums at the end.
                var savings = schedule.Activities.Sum(item => Math.Min(item.Premium, 0));
                Assert.InRange(
                    point.LowerBound!.Value,
                    double.MinValue,
                    direct + ((5 + (0.05 * savings)) * point.Duration) + 1e-6
                );
            }
        });

    [Fact]
    public void The_front_on_calendars_is_nearly_always_proven_and_then_equals_brute_force()
    {
        var (solved, found, proven) = (0, 0, 0);
        Seeds.ForEach(300, seed =>
        {
            var small = new DatedCrewCase(seed);
            var options = small.Options with { Plan = new() { LevellingRounds = 4 } };
            try
            {
                var front = Solver.Solve(small.Project, options);
                var isFound = BruteForce.IsFrontOf(front, small.Front);
                var isProven = front.Status is FrontStatus.Optimal or FrontStatus.Infeasible;
                small.AssertKeeps(front);
                Assert.True(isFound || !isProven, "The proof is false.");
                solved++;
                found += isFound ? 1 : 0;
                proven += isProven ? 1 : 0;
            }
            catch (InvalidProjectException refusal)
            {
                Assert.Contains("cannot wait", refusal.Message);
                Assert.Empty(small.Front);
            }
        });
        AssertAllButRareMisses(found, solved);
        Assert.InRange(proven, 0.9 * solved, solved);
    }

    /// <summary>A search without a proof may miss. None does in the usual seeds, and few may in a longer run.</summary>
    private static void AssertAllButRareMisses(int found, int tried) => Assert.InRange(tried - found, 0, tried / 400);
}
