using CrashCurve.Calendars;
using CrashCurve.Model;
using CrashCurve.Scheduling;
using CrashCurve.Tests.Calendars;
using CrashCurve.Tests.Support;

namespace CrashCurve.Tests.Resources;

/// <summary>
/// A seeded schedule on calendars in which up to three activities share a crew, and its true front: every plan is put
/// on the clock, with every way in which two of them can follow each other.
/// </summary>
internal sealed class DatedCrewCase
{
    private const int Limit = 3;
    private const int MostPushes = 12;

    private readonly SortedDictionary<int, double> cheapest = [];
    private readonly Dictionary<int, int> needs = [];
    private readonly Pricing pricing;
    private readonly Evaluator evaluator;

    public DatedCrewCase(int seed)
    {
        var random = new Random(seed);
        var plain = RandomSchedules.Draw(random, isPlain: seed % 4 == 0, mostPlans: 40);
        foreach (var activity in plain.Activities.OrderBy(_ => random.Next()).Take(3))
        {
            needs[activity.Index] = random.Next(1, Limit + 1);
        }

        NeedEntry[] entries =
        [
            .. needs.Select(need => new NeedEntry(plain.Activities[need.Key].Id, "Crew", need.Value, null)),
        ];
        Project = new Project(plain.Activities, plain.Links, plain.Network)
        {
            Needs = new ProjectResources(plain.Activities, [new ResourceEntry("Crew", Limit)], entries),
        }.WithDates(plain.Timeline, plain.Clock);

        var mayBeNamed = !Project.Clock!.Network.HasLateWork;
        string Any() => Project.Activities[random.Next(Project.Activities.Length)].Id;
        DateOnly Soon() => Project.Timeline!.StartDate(random.Next(4, 20));
        Options = new SolveOptions
        {
            Costs = new CostOptions
            {
                IndirectCost = random.Next(2) * 40,
                FinishAt = mayBeNamed && random.Next(5) == 0 ? Any() : null,
            },
            Resources = new ResourceOptions { Level = true },
            DeadlineDate = random.Next(5) == 0 ? Soon().AddDays(random.Next(10)) : null,
            Milestones = mayBeNamed && random.Next(4) == 0 ? [new Milestone(Any(), Soon())] : [],
            KeepDeadlines = Project.Clock.Network.Deadlines.Count > 0 && random.Next(2) == 0,
            Threads = 1,
        };
        pricing = new Pricing(Project, Options.Costs, Options.Commitments, Options.Resources);
        evaluator = new Evaluator(pricing, keepsToTheClock: true);
        var pairs = needs
            .Keys.SelectMany(one => needs.Keys.Where(other => other > one), (one, other) => (one, other))
            .ToList();
        foreach (var modes in BruteForce.EveryPlan(pricing))
        {
            TryOrders(modes, pairs, []);
        }
    }

    public Project Project { get; }

    public SolveOptions Options { get; }

    public List<(int Duration, double Cost)> Front => BruteForce.FrontOf(cheapest);

    public void AssertKeeps(Front front)
    {
        foreach (
            var schedule in front.Points.Select(point => point.GetSchedule()).Append(front.Levelled).OfType<Schedule>()
        )
        {
            var dated = schedule.Dated!;
            Assert.True(KeepsTheLimit(dated.Placed), "The limit is passed.");

            // Of two that each need the whole crew, the first cannot slip past the second.
            var users = needs
                .Keys.Where(activity => needs[activity] == Limit && dated.Early.Work[dated.TaskOf(activity).Index] > 0)
                .OrderBy(activity => SpanOf(activity, dated.Placed).Start)
                .ToList();
            Assert.All(users.Zip(users.Skip(1)), pair =>
                Assert.True(
                    schedule.Activities[pair.First].OwnFloat == 0
                        || dated.LateSpanOf(pair.First).Finish
                            <= Math.Max(
                                dated.LateSpanOf(pair.Second).Start,
                                dated.Placed[dated.TaskOf(pair.Second)].Start
                            )
                )
            );
            Assert.All(schedule.Activities.Where(item => item.Wait > 0), item =>
                Assert.Null(dated.TaskOf(item.Activity.Index).ActualStart)
            );
        }
    }

    private Interval SpanOf(int activity, ClockSchedule placed)
    {
        var task = Project.Clock!.Tasks[activity];
        return placed[task] with { Finish = task.Calendar.Add(placed[task].Start, placed.Early.Work[task.Index]) };
    }

    private bool KeepsTheLimit(ClockSchedule placed) =>
        needs
            .Keys.Select(activity => SpanOf(activity, placed).Start)
            .All(time =>
                needs
                    .Where(need => SpanOf(need.Key, placed) is var span && span.Start <= time && time < span.Finish)
                    .Sum(need => need.Value) <= Limit
            );

    private void TryOrders(int[] modes, List<(int One, int Other)> pairs, List<(int First, int Then)> order)
    {
        if (pairs is [var (one, other), .. var rest])
        {
            TryOrders(modes, rest, order);
            TryOrders(modes, rest, [.. order, (one, other)]);
            TryOrders(modes, rest, [.. order, (other, one)]);
            return;
        }

        var held = new long[modes.Length];
        for (
            var push = 0;
            push < MostPushes && order.TrueForAll(pair => pricing.Time.Waits!.MayWait(pair.Then));
            push++
        )
        {
            var plan = evaluator.Evaluate(modes, new HeldTimes([], 0) { Instants = [.. held] });
            var placed = evaluator.OnTheClock!.Placed;
            if (KeepsTheLimit(placed))
            {
                if (plan.Lateness == 0 && plan.Cost.Total < cheapest.GetValueOrDefault(plan.Duration, double.MaxValue))
                {
                    cheapest[plan.Duration] = plan.Cost.Total;
                }

                return;
            }

            order.ForEach(pair => held[pair.Then] = Math.Max(held[pair.Then], SpanOf(pair.First, placed).Finish));
        }
    }
}
