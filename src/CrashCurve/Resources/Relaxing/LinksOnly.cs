using CrashCurve.Exact.Choosing;
using CrashCurve.Resources.Plans;
using CrashCurve.Resources.Work;
using CrashCurve.Running;
using CrashCurve.Scheduling;
using CrashCurve.Searching;

namespace CrashCurve.Resources.Relaxing;

/// <summary>The least premiums at each duration when only links hold work back, from the exact engines.</summary>
internal sealed class LinksOnly
{
    private readonly Workload work;
    private readonly ModeTable modes;
    private readonly SearchResult result;
    private readonly bool hasNoPlan;

    /// <param name="standings">They say what is asked.</param>
    /// <param name="project">Their project, or the same with more links.</param>
    /// <param name="threads">For the engine.</param>
    /// <param name="control">Ends the engine's search.</param>
    /// <param name="withInterest">
    /// Whether its plans count interest too. Waits can save some, so it then bounds nothing.
    /// </param>
    public LinksOnly(
        Standings standings,
        Project project,
        int threads,
        SearchControl control,
        bool withInterest = false
    )
    {
        work = standings.Work;
        var asked = standings.Problem.Options;
        var costs = asked.Costs with
        {
            DirectCost = 0,
            IndirectCost = 0,
            InterestRate = withInterest ? asked.Costs.InterestRate : 0,
            Contract = null,
        };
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
        result = ExactSearch.Of(problem, control);
        hasNoPlan = result.Bounds?.Shortest > problem.Deadline;
    }

    /// <summary>Its plans as choices, in an order of which any beginning covers the whole front.</summary>
    public IEnumerable<int[]> Choices()
    {
        var cursor = result.Schedules.OpenCursor();
        foreach (var index in SpreadOrder.Of(result.Schedules.Count))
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

        standings.Floor.Raise(hasNoPlan ? standings.Longest : bounds.Shortest - 1, double.PositiveInfinity);
        for (var duration = bounds.Shortest; duration <= bounds.Longest; duration++)
        {
            var until = duration == bounds.Longest ? Math.Max(duration, standings.Longest) : duration;
            standings.Floor.Raise(until, bounds.At(duration));
        }
    }
}
