using CrashCurve.Resources;
using CrashCurve.Running;
using CrashCurve.Scheduling;
using CrashCurve.Searching;

namespace CrashCurve.Solving;

/// <summary>
/// Finds what one more unit of each limited resource would do for a plan, by searching again with it.
/// </summary>
internal static class ExtraUnits
{
    /// <summary>The plans up to the chosen one that each search starts from.</summary>
    private const int KnownPlans = 10;

    /// <summary>One for each limited resource, those that most work waits for first.</summary>
    public static List<ResourceGain> Of(Front front, FrontPoint plan, SolveOptions options, SearchControl control)
    {
        var pricing = new Pricing(plan.Project, options.Costs, options.Commitments, options.Resources);
        var known = front
            .Points.Where(point => point.Duration <= plan.Duration)
            .TakeLast(KnownPlans)
            .Select(point => point.Plan())
            .ToList();
        var waiting = Waiting(pricing, plan);

        // A limit that no work waits for can still rule out a mode, or a faster plan. Those get the time that is left.
        var limited = pricing.Resources!.Limited.OrderByDescending(resource => waiting[resource.Index]).ToList();
        List<ResourceGain> gains = [];
        foreach (var (index, resource) in limited.Index())
        {
            var sharing = Math.Max(
                limited.Skip(index).Count(other => waiting[other.Index] > 0) + 0.5,
                Math.Min(limited.Count - index, 2)
            );
            sharing = index == limited.Count - 1 ? 1 : sharing;
            var better = control.ShouldStop()
                ? null
                : PlansWithOneMore(
                    pricing,
                    resource,
                    plan,
                    options,
                    known,
                    control.Within(control.SecondsLeft / sharing)
                );
            var saving =
                plan.Cost.Total - (better?.Select(point => point.Cost.Total) ?? []).Append(plan.Cost.Total).Min();
            var sooner = plan.Duration - (better?.Select(point => point.Duration) ?? []).Append(plan.Duration).Min();
            gains.Add(
                new ResourceGain(resource, waiting[resource.Index], Math.Round(saving, 2), sooner)
                {
                    WasTried = better is not null,
                }
            );
        }

        return gains;
    }

    /// <summary>Those that are no later and no dearer. One that leaves the unit idle owes nothing to it.</summary>
    private static List<FrontPoint> PlansWithOneMore(
        Pricing pricing,
        Resource resource,
        FrontPoint plan,
        SolveOptions options,
        List<(int[] Modes, HeldTimes? Held)> known,
        SearchControl control
    )
    {
        var limit = ResourceRules.LimitsOf(plan.Project, options.Resources)[resource.Index]!.Value;
        var others = options.Resources.Limits.Where(named => plan.Project.Needs!.Called(named.Key)[0] != resource);
        var resources = options.Resources with { Limits = others.Append(new(resource.Name, limit + 1)).ToDictionary() };
        var outsideBudget = new Problem(pricing, options).OutsideBudget;
        var asked = options with
        {
            Resources = resources,
            Deadline = plan.Duration,
            Budget = plan.Cost.Total - outsideBudget,
        };
        var problem = new Problem(new Pricing(plan.Project, asked.Costs, asked.Commitments, resources), asked);
        var points = EngineRun.Of(problem, LevellingEngine.Search(problem, control, known), control).Points;
        return [.. points.Where(point => point.GetSchedule().PeakOf(resource) > limit)];
    }

    /// <summary>By resource: the activities that wait, and would have found too little of it a moment sooner.</summary>
    private static int[] Waiting(Pricing pricing, FrontPoint plan)
    {
        var (modes, held) = plan.Plan();
        var evaluator = new Evaluator(pricing);
        evaluator.Evaluate(modes, held);
        var loads = ResourceLoad.Of(pricing, modes, evaluator);
        var waiting = new int[loads.Length];
        for (var activity = 0; activity < modes.Length; activity++)
        {
            if (!(evaluator.Held?.Holds(activity) ?? false))
            {
                continue;
            }

            var start = evaluator.WorkingSpanOf(activity).Start;
            var calendar = evaluator.OnTheClock is null ? null : plan.Project.Clock!.Tasks[activity].Calendar;
            var sooner = (calendar?.PreviousFinish(start) ?? start) - 1;
            foreach (var (resource, parts) in pricing.Resources!.NeedsOf(activity, modes[activity]))
            {
                var inUse = loads[resource.Index].MostBetween(sooner, start);
                waiting[resource.Index] += inUse + parts > pricing.Resources.LimitOf(resource) ? 1 : 0;
            }
        }

        return waiting;
    }
}
