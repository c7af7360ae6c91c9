using System.Collections.Immutable;
using CrashCurve.Resources;
using CrashCurve.Running;
using CrashCurve.Scheduling;
using CrashCurve.Searching;

namespace CrashCurve.Solving;

/// <summary>When nothing was found within the limits, searches briefly without them for what comes closest.</summary>
internal static class NearestSearch
{
    private const double MostSeconds = 5;

    /// <summary>The points keep their bounds only if it is proven that nothing comes closer.</summary>
    public static (ImmutableArray<FrontPoint> Points, bool ProvesNone) Run(
        Problem problem,
        EngineRun failed,
        SearchControl control
    )
    {
        var options = problem.Options.Unlimited() with { Method = SolveMethod.Auto };
        var pricing = problem.Options.DeadlineDate is null
            ? problem.Pricing
            : new Pricing(problem.Pricing.Project, options.Costs, options.Commitments, options.Resources);
        if (problem.Deadline > new Problem(pricing, options).Deadline)
        {
            // Under free timing, a deadline may allow longer schedules than its absence does.
            options = options with { Deadline = problem.Deadline };
        }

        var brief = control.Within(MostSeconds);
        var wantsOnlyTheFastest = problem.Options.Budget is null;
        var wider = pricing.IsLevelled
            ? GoOn(failed, pricing, options, wantsOnlyTheFastest, brief)
            : Anew(pricing, options, wantsOnlyTheFastest ? Math.Max(problem.Deadline, pricing.Floor) : null, brief);
        if (wantsOnlyTheFastest && !pricing.Time.IsWholePeriods)
        {
            wider = Soonest(wider, pricing, options, brief);
        }

        var found = wider.IsProven
            ? wider.Points.AsEnumerable()
            : wider
                .Points.Concat(failed.Assembler.Undominated(withinLimits: false))
                .Select(point => point.WithoutBound());
        var byTime = found.OrderBy(point => point.Duration).ThenBy(point => point.Cost.Total).ToList();
        if (byTime.Count == 0)
        {
            // Nothing keeps the milestones.
            return ([], wider.IsProven);
        }

        bool IsInTime(FrontPoint point) =>
            point.Duration <= problem.Deadline
            && !(point.FinishDate > problem.Options.DeadlineDate && pricing.Project.Clock is not null);

        var inTime = byTime.Where(IsInTime).MinBy(point => point.Cost.Total) ?? byTime[0];
        var inBudget = byTime.Find(point => point.Cost.Total <= problem.CostCeiling)
            ?? byTime.MinBy(point => point.Cost.Total)!;
        var provesNone =
            failed.IsProven
            || (wider.IsProven && !(IsInTime(inTime) && problem.Allows(inTime.Duration, inTime.Cost.Total)));
        FrontPoint[] nearest = problem.Options.Budget is null || inBudget == inTime ? [inTime] : [inTime, inBudget];
        return ([.. nearest.OrderBy(point => point.Duration)], provesNone);
    }

    /// <summary>A period can take in days off, and its cheapest plan need not end on the first of them.</summary>
    public static EngineRun Soonest(EngineRun run, Pricing pricing, SolveOptions options, SearchControl control)
    {
        while (run.Points is [{ FinishDate: { } finish }, ..])
        {
            var sooner = options with { DeadlineDate = finish.AddDays(-1) };
            var next = EngineRun.Of(
                new Problem(new Pricing(pricing.Project, sooner.Costs, sooner.Commitments, sooner.Resources), sooner),
                control
            );
            if (next.Points.IsEmpty)
            {
                return run with { IsProven = run.IsProven && next.IsProven };
            }

            run = next;
        }

        return run;
    }

    /// <summary>
    /// Where only the fastest schedule is wanted, a guess at its duration usually spares the whole front.
    /// </summary>
    private static EngineRun Anew(Pricing pricing, SolveOptions options, int? guess, SearchControl control)
    {
        var guessed = guess is null
            ? null
            : EngineRun.Of(new Problem(pricing, options with { Deadline = guess }), control);
        return guessed is { Points.IsEmpty: false } ? guessed : EngineRun.Of(new Problem(pricing, options), control);
    }

    /// <summary>Under resource limits, the plans that have been found are too dear in time to be thrown away.</summary>
    private static EngineRun GoOn(
        EngineRun failed,
        Pricing pricing,
        SolveOptions options,
        bool wantsOnlyTheFastest,
        SearchControl control
    )
    {
        var known = failed.Assembler.Undominated(withinLimits: false);
        var plans = known.Select(point => point.Plan()).ToList();

        // On calendars no plan past a deadline date is kept, apart from this one.
        if (failed.Result.Levelled is { } levelled)
        {
            plans.Add(levelled);
        }

        var deadline = wantsOnlyTheFastest ? known.FirstOrDefault()?.Duration : null;
        var problem = new Problem(pricing, options with { Deadline = deadline });
        return EngineRun.Of(problem, LevellingEngine.Search(problem, control, plans), control);
    }
}
