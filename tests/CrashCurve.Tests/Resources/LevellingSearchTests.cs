using System.Runtime.Intrinsics;
using CrashCurve.Resources.Passes;
using CrashCurve.Resources.Plans;
using CrashCurve.Resources.Work;
using CrashCurve.Scheduling;
using CrashCurve.Searching;
using CrashCurve.Tests.Support;

namespace CrashCurve.Tests.Resources;

public class LevellingSearchTests
{
    [Fact]
    public void The_fast_pass_gives_the_times_of_the_plain_one_and_of_the_evaluator() => Seeds.ForEach(150, seed =>
        {
            var random = new Random(seed);
            var site = new CrewSite(random, 40, longest: 1 + (seed % 31), isPlain: seed % 2 == 0);
            var work = new Workload(new Pricing(site.Project, new CostOptions(), null, site.Resources));
            var (fast, plain) = (SerialPass.For(work), SerialPass.For(work, isPlain: true));

            // Larger crews have needs in thirds, which are too many steps for a byte.
            var isServed = Vector256.IsHardwareAccelerated && site.CrashWith == CrashWith.Hours;
            Assert.True(!isServed || fast.GetType() != plain.GetType(), "The fast pass is not used.");
            int[] choice =
            [
                .. Enumerable.Range(0, work.Count).Select(node => random.Next(work.First[node], work.First[node + 1])),
            ];
            var sorter = new ListSorter(work);
            var list = sorter.ByTime([.. choice.Select(_ => random.NextInt64(1000))]);

            var result = fast.Forward(list, choice);
            Assert.Equal(plain.Forward(list, choice), result);
            Assert.Equal(plain.Starts, fast.Starts);
            var schedule = CriticalPath.ScheduleOf(
                work.Pricing,
                work.ModesOf(choice),
                new LevelledPlan(fast, choice, result).HeldIn(work)
            );
            site.AssertKeeps(schedule);
            Assert.Equal(fast.Starts, schedule.Activities.Select(item => (long)item.EarlyStart));
            Assert.Equal(result.Duration, schedule.Duration);

            var turned = new int[list.Length];
            sorter.Turn(fast, list, turned, isForward: false);
            fast.Backward(turned, choice, result.Duration);
            plain.Backward(turned, choice, result.Duration);
            Assert.Equal(plain.Starts, fast.Starts);
        });

    [Fact]
    public void A_larger_front_keeps_every_link_and_limit_and_is_the_same_on_any_threads() => Seeds.ForEach(6, seed =>
        {
            var site = new CrewSite(new Random(seed), 80, longest: 5 + (10 * seed), isPlain: seed % 2 == 0);
            var options = new SolveOptions
            {
                Resources = site.Resources,
                Plan = new SearchPlan { LevellingRounds = 2 },
                TimeLimit = Timeout.InfiniteTimeSpan,
            };
            var one = Solver.Solve(site.Project, options with { Threads = 1 });
            var several = Solver.Solve(site.Project, options with { Threads = 3 });

            Assert.InRange(one.Points.Length, 5, int.MaxValue);
            Assert.False(one.Statistics.StoppedEarly);
            Assert.All(one.Points, point =>
                Assert.Equal(site.AssertKeeps(point.GetSchedule()), point.Cost.Total, 1e-6)
            );
            Assert.Equal(one.Points.SelectMany(StartsOf), several.Points.SelectMany(StartsOf));
        });

    [Fact]
    public void Limits_that_never_bind_give_the_proven_front_without_limits() => Seeds.ForEach(10, seed =>
        {
            var project = new CrewSite(new Random(seed), 100, longest: 20).Project;
            var ample = new ResourceOptions
            {
                Limits = new Dictionary<string, double> { ["Crane"] = 45, ["Crew"] = 130 },
            };
            var limited = Solver.Solve(project, new SolveOptions { Resources = ample });

            Assert.Equal(FrontStatus.Optimal, limited.Status);
            Assert.Equal(Solver.Solve(project).Points.Select(Totals), limited.Points.Select(Totals));
        });

    [Theory]
    [InlineData(CostModel.Shahriari, 0)]
    [InlineData(CostModel.Standard, 0.02)]
    public void Nor_do_they_change_the_costs_under_the_papers_model_or_with_interest(
        CostModel model,
        double interest
    ) => Seeds.ForEach(40, seed =>
        {
            var project = new CrewSite(new Random(seed), 6, longest: 5).Project;
            var options = new SolveOptions
            {
                Costs = new()
                {
                    Model = model,
                    Curve = CostCurve.Linear,
                    InterestRate = interest,
                },
            };
            var ample = new ResourceOptions { Limits = new Dictionary<string, double> { ["Crane"] = 50 } };
            var limited = Solver.Solve(project, options with { Resources = ample });

            Assert.All(limited.Points, point => Assert.NotNull(point.LowerBound));
            Assert.Equal(Solver.Solve(project, options).Points.Select(Totals), limited.Points.Select(Totals));
        });

    [Fact]
    public void The_evaluator_finds_an_overload()
    {
        var project = new ProjectBuilder()
            .AddActivity("A", new Mode(3, 0))
            .AddActivity("B", new Mode(2, 0))
            .AddResource("Crane", limit: 1)
            .AddNeed("A", "Crane")
            .AddNeed("B", "Crane")
            .Build();
        var evaluator = new Evaluator(
            new Pricing(project, new CostOptions(), null, new ResourceOptions { Level = true })
        );

        Assert.True(evaluator.Evaluate([0, 0], new HeldTimes([0, 2], 0)).IsOverloaded);
        Assert.False(evaluator.Evaluate([0, 0], new HeldTimes([0, 3], 0)).IsOverloaded);
        Assert.Equal([(0, 2), (2, 1), (3, 0)], Solver.Evaluate(project).Loads[0].ByPeriod());
    }

    private static (int, double) Totals(FrontPoint point) => (point.Duration, Math.Round(point.Cost.Total, 6));

    private static IEnumerable<(int, int)> StartsOf(FrontPoint point) =>
        point.GetSchedule().Activities.Select(item => (item.ModeNumber, item.EarlyStart));
}
