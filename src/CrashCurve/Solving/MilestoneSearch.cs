using System.Collections.Immutable;
using CrashCurve.Results;
using CrashCurve.Running;
using CrashCurve.Scheduling;
using CrashCurve.Searching;

namespace CrashCurve.Solving;

/// <summary>When nothing keeps the milestones, finds the earliest that each can be.</summary>
internal static class MilestoneSearch
{
    private const double MostSeconds = 5;

    public static ImmutableArray<MissedTarget> Run(Problem problem, SearchControl control)
    {
        var pricing = problem.Pricing;
        var brief = control.Within(MostSeconds);
        var crashed = CriticalPath.ScheduleOf(pricing, new int[pricing.Network.Count]);
        List<MissedTarget> missed = [];
        var targets = DateTarget.Of(pricing.Project, problem.Options.Commitments).FindAll(target => target.IsKept);
        foreach (var (index, target) in targets.Index())
        {
            var (when, isMet) = target.In(crashed);
            var isProven = when == target.AtTheEarliest(pricing).When;

            // Shortening work whose finish is held starts it later, so crashing everything need not be fastest.
            // Nor need it keep the resource limits, under which a search uses all the time that it is given.
            var own = pricing.IsLevelled ? brief.Within(brief.SecondsLeft / (targets.Count - index)) : brief;
            if ((pricing.IsLevelled || (!isMet && !isProven)) && target.Activity is { } activity)
            {
                if (Fastest(problem, activity, own) is var (fastest, isOptimal))
                {
                    (when, isMet) = target.In(fastest.GetSchedule());
                    isProven = isOptimal;
                }
                else if (pricing.IsLevelled)
                {
                    // No plan keeps the limits and the file's own dates, so the milestone is not to blame.
                    continue;
                }
            }

            if (!isMet)
            {
                missed.Add(new MissedTarget(target, when, isProven));
            }
        }

        return [.. missed];
    }

    private static (FrontPoint Point, bool IsProven)? Fastest(Problem problem, Activity activity, SearchControl control)
    {
        var costs = new CostOptions { FinishAt = activity.Id };
        var options = new SolveOptions
        {
            Costs = costs,
            Threads = problem.Threads,
            Resources = problem.Options.Resources,
            Prover = problem.Pricing.IsLevelled ? problem.Options.Prover : null,
        };
        var pricing = new Pricing(problem.Pricing.Project, costs, resources: options.Resources);
        var run = EngineRun.Of(new Problem(pricing, options), control);
        run = pricing.Time.IsWholePeriods ? run : NearestSearch.Soonest(run, pricing, options, control);
        return run.Points.IsEmpty ? null : (run.Points[0], run.IsProven);
    }
}
