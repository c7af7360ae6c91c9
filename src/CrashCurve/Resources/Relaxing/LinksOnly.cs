using CrashCurve.Exact;
using CrashCurve.Exact.Cuts;
using CrashCurve.Resources.Plans;
using CrashCurve.Resources.Work;
using CrashCurve.Running;
using CrashCurve.Scheduling;
using CrashCurve.Searching;

namespace CrashCurve.Resources.Relaxing;

/// <summary>The least premiums at each duration when only links hold work back, from the exact engines.</summary>
internal sealed class LinksOnly
{
    /// <summary>The options that all of its proposals may come to, which keeps their plans within memory.</summary>
    private const int MostOptions = 10_000_000;

    private readonly Workload work;
    private readonly ModeTable modes;
    private readonly SearchResult result;

    /// <param name="standings">They say what is asked.</param>
    /// <param name="project">Their project, or the same with more links.</param>
    /// <param name="threads">For the engine.</param>
    /// <param name="control">Ends the engine's search.</param>
    public LinksOnly(Standings standings, Project project, int threads, SearchControl control)
    {
        work = standings.Work;
        var asked = standings.Problem.Options;
        var costs = asked.Costs with { DirectCost = 0, IndirectCost = 0, InterestRate = 0, Contract = null };
        var options = asked with
        {
            Costs = costs,
            Budget = null,
            Prover = null,
            Threads = threads,
            Resources = new(),
            Plan = asked.Plan with { Memory = asked.Plan.Memory / 4 },
        };
        var problem = new Problem(new Pricing(project, costs, options.Commitments), options);
        modes = problem.Pricing.Modes;
        result =
            problem.Deadline < problem.Pricing.Floor
                ? new SearchResult(new ScheduleList([])) { Bounds = CostBounds.NoneWithin(problem.Deadline) }
            : problem.Pricing.Time.IsWholePeriods ? ExactEngine.Search(problem, control)
            : CutEngine.Search(problem, control);
        HasNoPlan = result.Bounds?.Shortest > problem.Deadline;
    }

    private bool HasNoPlan { get; }

    /// <summary>Its plans as choices, in an order of which any beginning covers the whole front.</summary>
    public IEnumerable<int[]> Choices()
    {
        var cursor = result.Schedules.OpenCursor();
        foreach (var index in SpreadOrder.Of(result.Schedules.Count).Take(MostOptions / work.Count))
        {
            yield return work.ChoiceNear(modes, cursor.ModesOf(index).ToArray());
        }
    }

    /// <summary>
    /// For the project itself: no wait makes a plan shorter or cheaper, so its bounds hold under any limits.
    /// </summary>
    public void Bound(Standings standings)
    {
        if (result.Bounds is not { } bounds)
        {
            return;
        }

        standings.Floor.Raise(HasNoPlan ? standings.Longest : bounds.Shortest - 1, double.PositiveInfinity);
        for (var duration = bounds.Shortest; duration <= bounds.Longest; duration++)
        {
            var until = duration == bounds.Longest ? Math.Max(duration, standings.Longest) : duration;
            standings.Floor.Raise(until, bounds.At(duration));
        }
    }
}
