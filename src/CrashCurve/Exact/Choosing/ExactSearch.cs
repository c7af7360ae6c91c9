using CrashCurve.Exact.Cuts;
using CrashCurve.Exact.Interest;
using CrashCurve.Running;
using CrashCurve.Searching;

namespace CrashCurve.Exact.Choosing;

/// <summary>Picks the exact engine for a problem without resource limits.</summary>
internal static class ExactSearch
{
    public static SearchResult Of(Problem problem, SearchControl control)
    {
        if (problem.Deadline < problem.Pricing.Floor)
        {
            var crashed = new ScheduleList([new int[problem.Pricing.Network.Count]]);
            return new SearchResult(crashed) { Bounds = CostBounds.NoneWithin(problem.Deadline) };
        }

        return !problem.Pricing.Time.IsWholePeriods ? CutEngine.Search(problem, control)
            : problem.Pricing.Costs.InterestRate == 0 ? ExactEngine.Search(problem, control)
            : InterestEngine.Search(problem, control);
    }
}
