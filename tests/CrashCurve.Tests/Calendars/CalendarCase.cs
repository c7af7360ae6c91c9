using CrashCurve.Calendars;
using CrashCurve.Model;
using CrashCurve.Scheduling;
using CrashCurve.Tests.Support;

namespace CrashCurve.Tests.Calendars;

/// <summary>
/// A seeded schedule on calendars with random options, and its true front: every plan is put on the clock, and its
/// dates are held against the limits here.
/// </summary>
internal sealed class CalendarCase
{
    private const double Slack = 1e-4;
    private readonly SortedDictionary<int, double> cheapest = [];
    private readonly Evaluator evaluator;

    public CalendarCase(int seed, bool interest = false, bool isPlain = false, double prohibitive = 0)
    {
        var random = new Random(seed);
        Project = RandomSchedules.Draw(random, isPlain, prohibitive);
        var mayBeNamed = !Project.Clock!.Network.HasLateWork;
        var costs = RandomProjects.Costs(random, interest) with
        {
            FinishAt = mayBeNamed && random.Next(4) == 0 ? Any(random).Id : null,
        };
        var pricing = new Pricing(Project, costs);
        evaluator = new Evaluator(pricing, keepsToTheClock: true);

        // The limits lie about the dates of a fairly short plan, so that most bind and some cannot be kept.
        var some = evaluator.Evaluate([
            .. Project.Activities.Select(each => Math.Min(random.Next(each.OfferCount), random.Next(each.OfferCount))),
        ]);
        DateOnly Near(int day) => DateOnly.FromDayNumber(day + random.Next(-1, 4));
        Milestone On(Activity activity) => new(activity.Id, Near(LastDayOf(activity)));
        Options = new SolveOptions
        {
            Costs = costs,
            Threads = 1,
            DeadlineDate = random.Next(4) == 0 ? Near(some.LastDay) : null,
            Budget = random.Next(5) == 0 && costs.Model == CostModel.Standard ? Math.Max(some.Cost.Total, 0) : null,
            Milestones =
            [
                .. Enumerable.Range(0, mayBeNamed ? Math.Max(random.Next(-3, 3), 0) : 0).Select(_ => On(Any(random))),
            ],
            KeepDeadlines = Project.Clock!.Network.Deadlines.Count > 0 && random.Next(2) == 0,
        };
        TryEveryPlan(pricing);
    }

    public Project Project { get; }

    public SolveOptions Options { get; }

    /// <summary>Whether any plan can fail to count.</summary>
    public bool HasLimits =>
        Options is { HasDeadline: true } or { HasMilestones: true } or { Budget: not null }
        || Project.Clock!.Tasks.Any(task => task.NotAfter is not null);

    private List<(int Duration, double Cost)> Front =>
        BruteForce.FrontOf(cheapest.Where(pair => pair.Value <= (Options.Budget + 1e-8 ?? double.MaxValue)));

    /// <summary>What must hold for any search, however early it stopped.</summary>
    public void AssertHonest(Front front)
    {
        foreach (var point in front.Points)
        {
            var again = evaluator.Evaluate([.. point.GetSchedule().Activities.Select(ModeOf)]);
            Assert.Equal(again.Duration, point.Duration);
            Assert.Equal(again.Cost.Total, point.Cost.Total, Slack);
            Assert.Equal(again.FinishDateOn(Project.Timeline), point.FinishDate);
            Assert.True(
                KeepsTheDates(again) && !(point.Cost.Total > Options.Budget + Slack),
                "A point breaks a limit."
            );
            var least = cheapest.Where(pair => pair.Key <= point.Duration).Min(pair => pair.Value);
            Assert.False(point.LowerBound > least + Slack, "A bound is too high.");
        }

        if (front.Status is FrontStatus.Optimal or FrontStatus.Infeasible)
        {
            Assert.Equal(Front.Select(point => point.Duration), front.Points.Select(point => point.Duration));
            Assert.All(Front.Zip(front.Points), pair => Assert.Equal(pair.First.Cost, pair.Second.Cost.Total, Slack));
        }
    }

    /// <summary>For a search that ran to its end: it has a plan if there is one, and a bound for each.</summary>
    public void AssertBounded(Front front)
    {
        AssertHonest(front);
        Assert.True(Front.Count == 0 || !front.Points.IsEmpty || Options.Budget is not null, "It found no plan.");
        Assert.All(front.Points, point => Assert.NotNull(point.LowerBound));
    }

    public void AssertProven(Front front)
    {
        AssertHonest(front);
        Assert.Equal(Front.Count > 0 ? FrontStatus.Optimal : FrontStatus.Infeasible, front.Status);
    }

    private static int ModeOf(ScheduledActivity item) =>
        Enumerable
            .Range(0, item.Activity.OfferCount)
            .First(mode => Math.Abs(item.Activity.Offer(mode, CostCurve.Linear).Length - item.OwnDuration) < 1e-6);

    private Activity Any(Random random) => Project.Activities[random.Next(Project.Activities.Length)];

    private Interval DatesOf(ClockTask task) => task.Actual ?? evaluator.OnTheClock!.Early[task];

    private int LastDayOf(Activity activity) => DatesOf(Project.Clock!.Tasks[activity.Index]).LastDay;

    private bool KeepsTheDates(Evaluation plan)
    {
        bool IsKept(Deadline deadline) =>
            deadline.Tasks.All(task =>
                (deadline.IsOnStart ? DatesOf(task).Start : DatesOf(task).Finish) <= deadline.LatestFor(task)
            );
        return !(plan.LastDay > Options.DeadlineDate?.DayNumber)
            && Project.Clock!.Tasks.All(task => task.NotAfter is not { } mandatory || DatesOf(task).Start <= mandatory)
            && Options.Milestones.All(milestone =>
                LastDayOf(Project.Find(milestone.Activity)!) <= milestone.Date!.Value.DayNumber
            )
            && (!Options.KeepDeadlines || Project.Clock!.Network.Deadlines.All(IsKept));
    }

    private void TryEveryPlan(Pricing pricing)
    {
        foreach (var modes in BruteForce.EveryPlan(pricing))
        {
            var plan = evaluator.Evaluate(modes);
            if (KeepsTheDates(plan) && plan.Cost.Total < cheapest.GetValueOrDefault(plan.Duration, double.MaxValue))
            {
                cheapest[plan.Duration] = plan.Cost.Total;
            }
        }
    }
}
