using CrashCurve.Tests.Support;

namespace CrashCurve.Tests.Resources;

/// <summary>A small seeded site with random options, and its true front: every start of every mode is tried.</summary>
internal sealed class CrewCase
{
    private const double Slack = 1e-6;
    private const int NotFound = int.MaxValue;

    private readonly SortedDictionary<int, double> cheapest = [];
    private readonly int finishAt;

    public CrewCase(int seed, bool isPlain = false)
    {
        var random = new Random(seed);
        var count = random.Next(2, 6);
        Site = new CrewSite(random, count, longest: 3, isPlain);
        finishAt = count < 5 && random.Next(5) == 0 ? random.Next(count) : -1;
        Options = new SolveOptions
        {
            Costs = new CostOptions
            {
                IndirectCost = random.Next(2) * random.Next(30),
                Contract =
                    random.Next(4) == 0
                        ? new ContractTerms
                        {
                            Due = 5,
                            Penalty = 25,
                            PenaltyCap = 60,
                            Bonus = 8,
                        }
                        : null,
                FinishAt = finishAt < 0 ? null : $"A{finishAt}",
            },
            Resources = Site.Resources,
            Deadline = random.Next(4) == 0 ? random.Next(2, 9) : null,
            Budget = random.Next(5) == 0 ? (100 * count) + random.Next(-20, 120) : null,
            Milestones = random.Next(4) == 0 ? [new Milestone($"A{random.Next(count)}", random.Next(1, 7))] : [],
            Threads = 1,
        };
        TryModes(new CrewSite.Offer[count], 0);
    }

    public CrewSite Site { get; }

    public SolveOptions Options { get; }

    public List<(int Duration, double Cost)> Front =>
        BruteForce.FrontOf(
            cheapest.Where(pair => !(pair.Key > Options.Deadline) && !(pair.Value > Options.Budget + Slack))
        );

    /// <summary>What must hold for any search, however early it stopped.</summary>
    public void AssertHonest(Front front)
    {
        foreach (var point in front.Points.Concat(front.Nearest))
        {
            var schedule = point.GetSchedule();
            var finishes = schedule.Activities.Select(item => item.EarlyFinish).ToArray();
            Assert.Equal(finishAt < 0 ? finishes.Max() : finishes[finishAt], point.Duration);
            Assert.Equal(Site.AssertKeeps(schedule) + TimeCost(point.Duration), point.Cost.Total, Slack);
            Assert.True(KeepsMilestones(finishes), "A milestone is missed.");
            var least = cheapest.Where(pair => pair.Key <= point.Duration).Min(pair => pair.Value);
            var isNearest = front.Points.IsEmpty;
            Assert.True(
                point.LowerBound <= least + Slack || (isNearest && point.LowerBound is null),
                "A bound is missing or too high."
            );
        }

        if (front.Levelled is { } levelled)
        {
            Site.AssertKeeps(levelled);
            Assert.DoesNotContain(levelled.Activities, item => item.IsChanged);
        }

        Assert.True(
            Front.Count == 0 || front.ShortestBound <= Front[0].Duration,
            "The bound on the duration is missing or too high."
        );
        if (front.Status is FrontStatus.Optimal or FrontStatus.Infeasible)
        {
            Assert.True(BruteForce.IsFrontOf(front, Front), "The proof is false.");
        }
    }

    public void AssertProven(Front front)
    {
        AssertHonest(front);
        Assert.Equal(Front.Count > 0 ? FrontStatus.Optimal : FrontStatus.Infeasible, front.Status);
    }

    private double TimeCost(int duration) =>
        (Options.Costs.IndirectCost * duration)
        + (
            Options.Costs.Contract is null ? 0
            : duration >= 5 ? Math.Min(25 * (duration - 5), 60)
            : -8 * (5 - duration)
        );

    private bool KeepsMilestones(int[] finishes) =>
        Options.Milestones.All(milestone => finishes[milestone.Activity[1] - '0'] <= milestone.Time);

    private void TryModes(CrewSite.Offer[] chosen, int activity)
    {
        if (activity < chosen.Length)
        {
            foreach (var offer in Site.Offers[activity])
            {
                chosen[activity] = offer;
                TryModes(chosen, activity + 1);
            }

            return;
        }

        var horizon =
            Site.NotBefore.Max() + chosen.Sum(offer => offer.Duration) + Site.Links.Sum(link => Math.Max(link.Lag, 0));
        var shortest = Shortest(chosen, new int[chosen.Length], 0, horizon, NotFound);
        if (shortest != NotFound)
        {
            var total = chosen.Sum(offer => offer.Cost) + TimeCost(shortest);
            cheapest[shortest] = Math.Min(total, cheapest.GetValueOrDefault(shortest, double.MaxValue));
        }
    }

    /// <summary>The least duration below the best so far, or that.</summary>
    private int Shortest(CrewSite.Offer[] chosen, int[] starts, int activity, int horizon, int best)
    {
        if (activity == chosen.Length)
        {
            int[] finishes = [.. starts.Zip(chosen, (start, offer) => start + offer.Duration)];
            return KeepsMilestones(finishes)
                ? Math.Min(best, finishAt < 0 ? finishes.Max() : finishes[finishAt])
                : best;
        }

        var endsIt = finishAt < 0 || finishAt == activity;
        for (
            var start = Site.Earliest(activity, chosen, starts);
            start + chosen[activity].Duration <= (endsIt ? Math.Min(horizon, best - 1) : horizon);
            start++
        )
        {
            starts[activity] = start;
            best = Site.HasRoom(activity, chosen, starts)
                ? Shortest(chosen, starts, activity + 1, horizon, best)
                : best;
        }

        return best;
    }
}
