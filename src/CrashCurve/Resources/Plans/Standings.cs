using CrashCurve.Resources.Work;
using CrashCurve.Searching;

namespace CrashCurve.Resources.Plans;

/// <summary>The best plans against the best bounds, and so what is still open. Interest plays no part in it.</summary>
internal sealed class Standings(Workload work, Problem problem)
{
    public Workload Work => work;

    public Problem Problem => problem;

    public PlanShelf Shelf { get; } = new(work, problem);

    public PremiumFloor Floor { get; } = new(work.LeastPremium);

    /// <summary>The longest duration that matters.</summary>
    public int Longest { get; } = (int)Math.Min(problem.Deadline, work.Horizon);

    /// <summary>Premiums that are closer than this count as equal.</summary>
    public double Tolerance { get; } =
        Math.Clamp(1e-10 * work.Options.Sum(option => Math.Abs(option.Premium)), 1e-6, 1e-3);

    public bool HasPlanWithinLimits =>
        Shelf.Plans.Any(plan => problem.Allows(plan.Duration, TotalOf(plan.Duration, plan.Premium)));

    public double TotalOf(int duration, double premium) => problem.Pricing.BaseCost(duration) + premium;

    /// <summary>The runs of durations in which the bounds leave room for a better plan, shortest first.</summary>
    public List<OpenRun> Open()
    {
        List<OpenRun> open = [];
        var toBeat = problem.CostCeiling + (2 * Tolerance);
        LevelledPlan? known = null;
        foreach (var next in Shelf.Plans.TakeWhile(plan => plan.Duration <= Longest).Append(null))
        {
            var from = known?.Duration ?? Floor.Shortest;
            var to = next?.Duration - 1 ?? Longest;
            if (
                from <= to
                && Floor.StepsIn((int)from, to).Any(time => TotalOf(time, Floor.At(time)) < toBeat - Tolerance)
            )
            {
                open.Add(new OpenRun((int)from, to, known, toBeat));
            }

            toBeat = next is null ? toBeat : Math.Min(toBeat, TotalOf(next.Duration, next.Premium));
            known = next;
        }

        return open;
    }

    /// <summary>Notes that nothing beats the plans that were offered to the shelf.</summary>
    public void TakeAsProven()
    {
        if (Shelf.HasThinned)
        {
            return;
        }

        Floor.Raise(Longest, Shelf.By(Longest)?.Premium ?? double.PositiveInfinity);
        foreach (var shorter in Shelf.Plans.Select(plan => plan.Duration - 1).Where(time => time < Longest))
        {
            Floor.Raise(shorter, Shelf.By(shorter)?.Premium ?? double.PositiveInfinity);
        }
    }

    /// <summary>The floor as bounds on totals. Interest can only take off what the savings earn.</summary>
    public CostBounds Bounds()
    {
        if (Floor.Shortest > Longest)
        {
            return CostBounds.NoneWithin(problem.Deadline);
        }

        var shortest = (int)Floor.Shortest;
        var savings = Enumerable
            .Range(0, work.Count)
            .Sum(node => Math.Max(-work.OptionsOf(node).Min(option => work.Options[option].Premium), 0));
        var earnings = savings * problem.Pricing.Costs.InterestRate;

        // Past the floor's last step only the time costs more, unless waiting longer earns still more interest.
        var lastStep = Floor.StepsIn(shortest, Longest).Last();
        var lastPlan = Shelf.By(Longest)?.Duration ?? 0;
        var longest = earnings > 0 ? problem.Deadline : Math.Max(lastStep, lastPlan);
        var durations = Enumerable.Range(shortest, longest - shortest + 1);
        return new CostBounds(
            shortest,
            [.. durations.Select(time => TotalOf(time, Floor.At(time)) - (earnings * time))],
            2 * Tolerance
        );
    }
}

/// <summary>Durations that have the same best plan.</summary>
/// <param name="From">The first of them.</param>
/// <param name="To">The last.</param>
/// <param name="Known">That plan; null for the durations that none has reached.</param>
/// <param name="TotalToBeat">The least total so far, or the budget if that is less.</param>
internal sealed record OpenRun(int From, int To, LevelledPlan? Known, double TotalToBeat);
