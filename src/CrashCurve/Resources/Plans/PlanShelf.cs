using CrashCurve.Resources.Passes;
using CrashCurve.Resources.Work;
using CrashCurve.Searching;

namespace CrashCurve.Resources.Plans;

/// <summary>
/// The best plans found. Each job fills a copy of its own, and the copies are merged in a fixed order, so that no
/// result depends on the threads.
/// </summary>
internal sealed class PlanShelf(Workload work, Problem problem)
{
    /// <summary>A plan takes 13 bytes for each node, and each job that is running has a shelf.</summary>
    private const int MemoryForANode = 100;
    private const int FewestPlans = 8;

    private readonly long mostPlans = Math.Max(problem.Options.Plan.Memory / MemoryForANode / work.Count, FewestPlans);
    private readonly List<LevelledPlan> plans = [];
    private readonly List<int> durations = [];

    /// <summary>Those that keep the milestones, shortest first. Each has a lower price than the one before.</summary>
    public IReadOnlyList<LevelledPlan> Plans => plans;

    /// <summary>The shortest with the choice as it stands, whatever the milestones; null if none was found.</summary>
    public LevelledPlan? Normal { get; private set; }

    /// <summary>How many plans have joined <see cref="Plans"/>, whether or not they are still there.</summary>
    public long Additions { get; private set; }

    /// <summary>Whether plans were dropped for lack of memory.</summary>
    public bool HasThinned { get; private set; }

    /// <summary>The cheapest that takes no longer; null if there is none.</summary>
    public LevelledPlan? By(int duration) => CountBy(duration) is > 0 and var count ? plans[count - 1] : null;

    /// <summary>Keeps what a forward pass has just made, if it is better than what is here.</summary>
    public void Offer(SerialPass pass, int[] choice, PassResult result)
    {
        if (result.Faults > 0)
        {
            return;
        }

        if (result.Lateness == 0 && IsBetter(result.Duration, result.Price))
        {
            Add(new LevelledPlan(pass, choice, result));
        }

        if (BeatsNormal(result.Duration) && choice.AsSpan().SequenceEqual(work.Normal))
        {
            Normal = new LevelledPlan(pass, choice, result);
        }
    }

    public void Merge(PlanShelf other)
    {
        HasThinned |= other.HasThinned;
        foreach (var plan in other.plans.Where(plan => IsBetter(plan.Duration, plan.Price)))
        {
            Add(plan);
        }

        if (other.Normal is { } normal && BeatsNormal(normal.Duration))
        {
            Normal = normal;
        }
    }

    public PlanShelf Copy()
    {
        var copy = new PlanShelf(work, problem);
        copy.Merge(this);
        return copy;
    }

    /// <summary>Lists add prices in their own orders, so a lower sum may be only rounding.</summary>
    private static bool IsBelow(double price, double other) => price < other - (1e-14 * Math.Abs(other)) - 1e-9;

    private bool IsBetter(int duration, double price) => By(duration) is not { } known || IsBelow(price, known.Price);

    private bool BeatsNormal(int duration) => Normal is null || duration < Normal.Duration;

    private int CountBy(int duration)
    {
        var found = durations.BinarySearch(duration);
        return found < 0 ? ~found : found + 1;
    }

    private void Add(LevelledPlan plan)
    {
        var first = CountBy(plan.Duration - 1);
        var beaten = plans.Skip(first).TakeWhile(longer => !IsBelow(longer.Price, plan.Price)).Count();
        plans.RemoveRange(first, beaten);
        plans.Insert(first, plan);
        durations.RemoveRange(first, beaten);
        durations.Insert(first, plan.Duration);
        Additions++;
        if (plans.Count > mostPlans)
        {
            Thin();
        }
    }

    /// <summary>
    /// The plan with the nearest neighbours gives way, unless it is one that a user is likely to pick.
    /// </summary>
    private void Thin()
    {
        double TotalOf(LevelledPlan plan) => problem.Pricing.BaseCost(plan.Duration) + plan.Premium;
        var allowed = plans.FindAll(plan => problem.Allows(plan.Duration, TotalOf(plan)));
        LevelledPlan?[] picks = [allowed.FirstOrDefault(), allowed.MinBy(TotalOf)];
        var crowded = Enumerable
            .Range(1, plans.Count - 2)
            .Where(index => !picks.Contains(plans[index]))
            .MinBy(index => durations[index + 1] - durations[index - 1]);
        plans.RemoveAt(crowded);
        durations.RemoveAt(crowded);
        HasThinned = true;
    }
}
