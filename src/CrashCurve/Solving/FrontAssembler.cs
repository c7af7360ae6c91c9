using System.Collections.Immutable;
using CrashCurve.Results;
using CrashCurve.Running;
using CrashCurve.Scheduling;
using CrashCurve.Searching;

namespace CrashCurve.Solving;

/// <summary>
/// Prices an engine's schedules with the plain evaluator, keeps the front, and holds it against the bounds.
/// </summary>
internal sealed class FrontAssembler
{
    /// <summary>With the rounding of the bounds and of the totals, this keeps a proof right to the cent.</summary>
    private const double MostTolerance = 0.003;
    private const double Cent = 0.01;
    private const int BatchSize = 32;
    private const long WorkWorthAThread = 500_000;

    private readonly Problem problem;
    private readonly SearchResult result;
    private readonly CostBounds? trusted;
    private readonly ScheduleStore store;
    private readonly Evaluation?[] priced;

    /// <summary>The cheapest schedule of each duration found, shortest first.</summary>
    private readonly List<int> cheapestOfEach = [];

    public FrontAssembler(Problem problem, SearchResult result, SearchControl control)
    {
        this.problem = problem;
        this.result = result;
        store = new ScheduleStore(problem.Pricing, result.Schedules);
        priced = new Evaluation?[result.Schedules.Count];
        Price(control);
        var order = new long[priced.Length];
        var count = 0;
        for (var index = 0; index < priced.Length; index++)
        {
            if (priced[index] is { Lateness: 0, IsOverloaded: false } evaluation)
            {
                order[count++] = ((long)evaluation.Duration << 32) | (uint)index;
            }
        }

        Array.Sort(order, 0, count);
        foreach (var key in order.AsSpan(0, count))
        {
            var index = (int)key;
            if (cheapestOfEach.Count == 0 || DurationOf(cheapestOfEach[^1]) != DurationOf(index))
            {
                cheapestOfEach.Add(index);
            }
            else if (TotalOf(index) < TotalOf(cheapestOfEach[^1]) - problem.NoiseAt(TotalOf(index)))
            {
                cheapestOfEach[^1] = index;
            }
        }

        BeatsItsBounds = result.Bounds is { } bounds && cheapestOfEach.Exists(index => IsBelow(bounds, index));
        trusted = BeatsItsBounds ? null : result.Bounds;
    }

    /// <summary>
    /// Whether a real schedule is cheaper than its bound. The bounds are then faulty, and none is used.
    /// </summary>
    public bool BeatsItsBounds { get; }

    /// <summary>The schedules that no other beats, within the limits or regardless of them.</summary>
    public ImmutableArray<FrontPoint> Undominated(bool withinLimits)
    {
        var points = ImmutableArray.CreateBuilder<FrontPoint>(cheapestOfEach.Count);
        var best = double.PositiveInfinity;
        foreach (var index in cheapestOfEach)
        {
            var duration = DurationOf(index);
            var total = TotalOf(index);
            if (total < best - problem.NoiseAt(total) && (!withinLimits || problem.Allows(duration, total)))
            {
                best = total;
                points.Add(PointOf(index, BoundOf(duration, total)));
            }
        }

        return points.DrainToImmutable();
    }

    /// <summary>The cheapest schedule of each longer duration within the deadline.</summary>
    public ImmutableArray<FrontPoint> LongerThan(int duration) =>
        [
            .. cheapestOfEach
                .Where(index => DurationOf(index) > duration && DurationOf(index) <= problem.Deadline)
                .Select(index => PointOf(index, null)),
        ];

    /// <summary>
    /// Whether, at every duration, the bound meets the front or rules out every schedule within the budget.
    /// </summary>
    public bool Proves(ImmutableArray<FrontPoint> points)
    {
        if (trusted is not { } bounds)
        {
            return false;
        }

        var next = 0;
        for (var duration = bounds.Shortest; duration <= Math.Min(problem.Deadline, bounds.Longest); duration++)
        {
            while (next < points.Length && points[next].Duration <= duration)
            {
                next++;
            }

            var bound = bounds.At(duration);
            var leavesNone = bound > problem.CostCeiling || double.IsPositiveInfinity(bound);
            if (!(next > 0 ? Meets(points[next - 1].Cost.Total, bound) : leavesNone))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether rounding alone keeps any of the points from being proven.</summary>
    public bool IsBlurred(ImmutableArray<FrontPoint> points) =>
        trusted is { } bounds
        && points.Any(point =>
            !point.IsProven && point.Cost.Total <= bounds.At(point.Duration) + Blur(point.Cost.Total)
        );

    private double? BoundOf(int duration, double total)
    {
        if (trusted is not { } bounds || duration > problem.Deadline)
        {
            return null;
        }

        var bound = bounds.At(duration);
        return Meets(total, bound) ? total
            : problem.HoldsCents(total) ? bound
            : Math.Min(total, bound) - problem.NoiseAt(total);
    }

    private bool IsBelow(CostBounds bounds, int index) =>
        DurationOf(index) <= problem.Deadline
        && TotalOf(index) + Cent + problem.NoiseAt(TotalOf(index)) < bounds.At(DurationOf(index));

    private bool Meets(double total, double bound) =>
        problem.HoldsCents(total)
        && total <= bound + Math.Min(trusted!.Tolerance, MostTolerance) + problem.NoiseAt(total);

    private double Blur(double total) => Math.Min(trusted!.Tolerance, 1e-9 * Math.Abs(total)) + problem.NoiseAt(total);

    private int DurationOf(int index) => priced[index]!.Value.Duration;

    private double TotalOf(int index) => priced[index]!.Value.Cost.Total;

    private FrontPoint PointOf(int index, double? bound) => new(store, index, priced[index]!.Value, bound);

    /// <summary>
    /// Points times activities can outlast the time limit. Batches are therefore spread over the front, both ends
    /// first, and those that a short grace does not reach are dropped.
    /// </summary>
    private void Price(SearchControl control)
    {
        var batches = (priced.Length + BatchSize - 1) / BatchSize;
        var order = SpreadOrder.Of(batches);
        var threads = (long)priced.Length * problem.Pricing.Network.Count < WorkWorthAThread ? 1 : problem.Threads;
        var tools = new (Evaluator Evaluator, IScheduleCursor Cursor)?[threads];
        var lastInTime = control.Elapsed;
        Workers.Run(batches, threads, (worker, job) =>
        {
            var now = control.Elapsed;
            if (!control.Cancellation.IsCancellationRequested && control.SecondsLeft > 0)
            {
                lastInTime = now;
            }
            else if (job >= 2 && now > lastInTime + Problem.PricingGrace && control.ShouldStop())
            {
                return;
            }

            control.Report("Pricing the front", job / (double)batches);
            var (evaluator, cursor) = tools[worker] ??= (new Evaluator(problem.Pricing), result.Schedules.OpenCursor());
            for (
                var index = order[job] * BatchSize;
                index < Math.Min(priced.Length, (order[job] + 1) * BatchSize);
                index++
            )
            {
                priced[index] = evaluator.Evaluate(cursor.ModesOf(index), cursor.HeldOf(index));
            }
        });
    }
}
