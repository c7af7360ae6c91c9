using System.Collections.Immutable;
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

    /// <summary>A limit that no critical work waits for can still rule out a mode, but that is less likely.</summary>
    private const double ShareWithoutWaits = 0.25;

    /// <summary>One for each limited resource, those that most critical work waits for first.</summary>
    public static List<ResourceGain> Of(Front front, FrontPoint plan, SolveOptions options, SearchControl control)
    {
        var pricing = new Pricing(plan.Project, options.Costs, options.Commitments, options.Resources);
        var waiting = Waiting(pricing, plan);
        var limited = pricing.Resources!.Limited.OrderByDescending(resource => waiting[resource.Index]).ToList();
        var shares = limited.ConvertAll(resource => waiting[resource.Index] > 0 ? 1 : ShareWithoutWaits);
        var budget = plan.Cost.Total - new Problem(pricing, options).OutsideBudget;
        var noWorse = options with { Deadline = plan.Duration, Budget = budget };
        var known = front.Points.Where(point => point.Duration <= plan.Duration).TakeLast(KnownPlans).ToList();

        // A search that aims at one point may beat an unproven plan without any help, which is no gain from a unit.
        if (front.Status != FrontStatus.Optimal)
        {
            known.AddRange(Search(noWorse, known, control.Within(control.SecondsLeft / (shares.Sum() + 1))));
        }

        var without = known.FindAll(point => point.Cost.Total <= plan.Cost.Total);
        List<ResourceGain> gains = [];
        foreach (var (index, resource) in limited.Index())
        {
            var own = control.Within(control.SecondsLeft * shares[index] / shares.Skip(index).Sum());
            var isTried = !control.ShouldStop();
            List<FrontPoint> with = [.. without, .. isTried ? WithOneMore(resource, noWorse, known, own) : []];
            var saving = without.Min(point => point.Cost.Total) - with.Min(point => point.Cost.Total);
            var sooner = without.Min(point => point.Duration) - with.Min(point => point.Duration);
            gains.Add(
                new ResourceGain(resource, waiting[resource.Index], Math.Round(saving, 2), sooner)
                {
                    WasTried = isTried,
                }
            );
        }

        return gains;
    }

    /// <summary>A plan that leaves the unit idle owes nothing to it, and is left out.</summary>
    private static IEnumerable<FrontPoint> WithOneMore(
        Resource resource,
        SolveOptions options,
        List<FrontPoint> known,
        SearchControl control
    )
    {
        var project = known[0].Project;
        var limit = ResourceRules.LimitsOf(project, options.Resources)[resource.Index]!.Value;
        var others = options.Resources.Limits.Where(named => project.Needs!.Called(named.Key)[0] != resource);
        var raised = options.Resources with { Limits = others.Append(new(resource.Name, limit + 1)).ToDictionary() };
        return Search(options with { Resources = raised }, known, control)
            .Where(point => point.GetSchedule().PeakOf(resource) > limit);
    }

    private static ImmutableArray<FrontPoint> Search(
        SolveOptions options,
        List<FrontPoint> known,
        SearchControl control
    )
    {
        var problem = new Problem(
            new Pricing(known[0].Project, options.Costs, options.Commitments, options.Resources),
            options
        );
        return EngineRun
            .Of(problem, LevellingEngine.Search(problem, control, known.Select(point => point.Plan())), control)
            .Points;
    }

    /// <summary>
    /// By resource: the critical activities that wait, and would have found too little of it a moment sooner.
    /// </summary>
    private static int[] Waiting(Pricing pricing, FrontPoint plan)
    {
        var (modes, held) = plan.Plan();
        var evaluator = new Evaluator(pricing);
        evaluator.Evaluate(modes, held);
        var loads = ResourceLoad.Of(pricing, modes, evaluator);
        var schedule = plan.GetSchedule();
        var waiting = new int[loads.Length];
        for (var activity = 0; activity < modes.Length; activity++)
        {
            if (evaluator.Held?.Until(activity) is not > 0 || schedule.Activities[activity].TotalFloat > 0)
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
