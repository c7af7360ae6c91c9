using System.Collections.Immutable;
using CrashCurve.Results;
using CrashCurve.Risk;
using CrashCurve.Running;
using CrashCurve.Scheduling;
using CrashCurve.Searching;

namespace CrashCurve.Solving;

/// <summary>Simulates proposed plans, which are roughly fastest first, and prices each at a confidence.</summary>
internal sealed class PlanMeasures(
    Problem problem,
    Simulation simulation,
    List<int[]> plans,
    double confidence,
    SearchControl control
)
{
    private readonly ScheduleStore store = new(problem.Pricing, new ScheduleList(plans));
    private readonly Evaluator evaluator = new(problem.Pricing);
    private readonly FrontPoint?[] points = new FrontPoint?[plans.Count];

    public int Count => points.Count(point => point is not null);

    /// <summary>
    /// The same for every plan: fewer than the simulation's if the time ran out at one of the two ends.
    /// </summary>
    public int Runs { get; private set; } = simulation.Runs;

    /// <summary>
    /// In case the time runs out: both ends, the plan at the deadline, and then the rest, spread evenly.
    /// </summary>
    public void Run()
    {
        bool HasTime() => !control.IsOverdue();

        if (plans.Count == 0)
        {
            return;
        }

        var low = 0;
        var high = plans.Count - 1;
        var fastest = Simulate(low);
        var slowest = high == low ? fastest : Simulate(high);
        Runs = Math.Min(fastest.Runs, slowest.Runs);
        var first = Price(low, fastest);
        var last = Price(high, slowest);
        var spansDeadline = IsInTime(first) && !IsInTime(last);
        while (spansDeadline && high - low > 1 && HasTime())
        {
            var middle = (low + high) / 2;
            if (Measure(middle) is { } point && IsInTime(point))
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        foreach (var (done, index) in SpreadOrder.Of(plans.Count).TakeWhile(_ => HasTime()).Index())
        {
            control.Report("Simulating the plans", done / (double)plans.Count);
            Measure(index);
        }
    }

    public bool IsInTime(FrontPoint point) =>
        !(point.Duration > problem.Options.Deadline || point.FinishDate > problem.Options.DeadlineDate);

    public ImmutableArray<FrontPoint> Undominated(Func<FrontPoint, bool> isAllowed)
    {
        var front = ImmutableArray.CreateBuilder<FrontPoint>();
        var best = double.PositiveInfinity;
        foreach (
            var point in points
                .OfType<FrontPoint>()
                .Where(isAllowed)
                .OrderBy(point => (point.Duration, point.Cost.Total))
        )
        {
            if (point.Cost.Total < best - problem.NoiseAt(point.Cost.Total))
            {
                best = point.Cost.Total;
                front.Add(point);
            }
        }

        return front.ToImmutable();
    }

    private RunFinishes Simulate(int index) => simulation.Run(plans[index], isOutOfTime: control.IsOverdue);

    /// <summary>Null if the time ran out on the way.</summary>
    private FrontPoint? Measure(int index) =>
        points[index] ?? (Simulate(index) is var finishes && finishes.Runs >= Runs ? Price(index, finishes) : null);

    private FrontPoint Price(int index, RunFinishes simulated)
    {
        var finishes = simulated.First(Runs);
        var price = new PlanPrice(problem.Pricing, evaluator, plans[index]);
        var evaluation = price.At(confidence, finishes);
        return points[index] = new FrontPoint(store, index, evaluation, lowerBound: null)
        {
            Planned = price.Planned,
            Chance = finishes.ShareBy(evaluation.Duration),
        };
    }
}
