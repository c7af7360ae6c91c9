using CrashCurve.Model;
using CrashCurve.Scheduling;
using CrashCurve.Searching;
using static CrashCurve.Searching.InvalidOptionException;

namespace CrashCurve.Solving;

/// <summary>The range of each option.</summary>
internal static class OptionRules
{
    public static void Check(SolveOptions options)
    {
        Check(options.Costs);
        ThrowUnless(options.Deadline is null or >= 0, nameof(options.Deadline), $"zero or more periods");
        ThrowUnless(double.IsFinite(options.Budget ?? 0), nameof(options.Budget), $"a number");
        ThrowUnless(Enum.IsDefined(options.Method), nameof(options.Method), $"auto or nsga2");
        ThrowUnless(
            options is not { Method: SolveMethod.Nsga2, Costs.Timing: StartTiming.Free },
            nameof(CostOptions.Timing),
            $"early with NSGA-II, whose chromosomes have durations but no starts"
        );
        var hasTime = options.TimeLimit > TimeSpan.Zero || options.TimeLimit == Timeout.InfiniteTimeSpan;
        ThrowUnless(hasTime, nameof(options.TimeLimit), $"above zero");
        ThrowUnless(
            options.Threads is null or (>= 1 and <= Limits.Threads),
            nameof(options.Threads),
            $"from 1 to {Limits.Threads}"
        );
        ArgumentNullException.ThrowIfNull(options.Nsga2);
        options.Nsga2.Check();
        CheckRisk(options);
        LimitRules.Check(options);
    }

    private static void CheckRisk(SolveOptions options)
    {
        var risk = options.Risk;
        ArgumentNullException.ThrowIfNull(risk);
        ThrowUnless(
            risk.Uncertainty is null or { Low: >= 0 and <= 1, High: >= 1 and <= 100 },
            nameof(risk.Uncertainty),
            $"a share from 0% to 100% and one from 100% to 10,000%, such as 90%,130%"
        );
        ThrowUnless(Enum.IsDefined(risk.Distribution), nameof(risk.Distribution), $"triangular, pert or uniform");
        ThrowUnless(risk.Correlation is >= 0 and <= 1, nameof(risk.Correlation), $"from 0 to 1");
        ThrowUnless(risk.Simulations is >= 100 and <= 1_000_000, nameof(risk.Simulations), $"from 100 to 1,000,000");
        if (options.Confidence is not { } confidence)
        {
            return;
        }

        ThrowUnless(confidence is > 0 and < 1, nameof(options.Confidence), $"above 0% and below 100%, such as 80%");
        ThrowUnless(
            options.Costs.Timing == StartTiming.Early,
            nameof(CostOptions.Timing),
            $"early at a confidence, since a wait uses up the float that absorbs delays"
        );
        ThrowUnless(
            !options.HasMilestones,
            nameof(options.Confidence),
            $"left out where milestones bind, as the search holds only one finish to a confidence"
        );
    }

    public static void Check(CostOptions costs)
    {
        ArgumentNullException.ThrowIfNull(costs);
        ThrowUnless(Enum.IsDefined(costs.Model), nameof(costs.Model), $"standard or shahriari");
        ThrowUnless(Enum.IsDefined(costs.EffectiveCurve), nameof(costs.Curve), $"linear or exponential");
        ThrowUnless(Enum.IsDefined(costs.Timing), nameof(costs.Timing), $"early or free");
        ThrowUnless(
            costs.InterestRate is >= 0 and <= 1,
            nameof(costs.InterestRate),
            $"a fraction from 0 to 1, such as 0.001 for 0.1% a period"
        );
        Amount(costs.DirectCost, nameof(costs.DirectCost));
        Amount(costs.IndirectCost, nameof(costs.IndirectCost));
        if (costs.Contract is { } terms)
        {
            ThrowUnless(
                terms.Due is >= 0 and <= Limits.Horizon,
                nameof(terms.Due),
                $"from 0 to {Limits.Horizon:N0} periods"
            );
            Amount(terms.Penalty, nameof(terms.Penalty));
            Amount(terms.PenaltyCap, nameof(terms.PenaltyCap));
            Amount(terms.Bonus, nameof(terms.Bonus));
            Amount(terms.BonusCap, nameof(terms.BonusCap));
        }
    }

    private static void Amount(double? value, string option) =>
        ThrowUnless(value is null or (>= 0 and <= Limits.Amount), option, $"an amount from 0 to {Limits.Amount:N0}");

    /// <summary>The options that name the project's activities or dates.</summary>
    public static void CheckAgainst(Project project, SolveOptions options)
    {
        ArgumentNullException.ThrowIfNull(options.Milestones);
        if (options.Resources.HasLimits)
        {
            LimitRules.CheckAgainst(project, options.Resources);
        }

        ThrowUnless(
            options.DeadlineDate is null || project.Timeline is not null,
            nameof(options.Deadline),
            $"in periods, as the project has no dates"
        );
        if (options.Costs.FinishAt is { } ending)
        {
            RequireDatedActivity(project, ending, nameof(CostOptions.FinishAt));
        }

        foreach (var milestone in options.Milestones)
        {
            RequireDatedActivity(project, milestone.Activity, nameof(Milestone));
            ThrowUnless(
                milestone.Time is null or (>= 0 and <= Limits.Horizon),
                nameof(Milestone),
                $"from 0 to {Limits.Horizon:N0} periods"
            );
            ThrowUnless(
                milestone.Date is null || project.Timeline is not null,
                nameof(Milestone),
                $"in periods, as the project has no dates"
            );
        }
    }

    /// <summary>The options that depend on how the project's time is counted.</summary>
    public static Pricing Checked(Pricing pricing)
    {
        ThrowUnless(
            pricing.Costs.Timing == StartTiming.Early || pricing.Time.IsWholePeriods,
            nameof(CostOptions.Timing),
            $"early for this schedule: waits are found in whole days of one calendar, and its dates are not always such"
        );
        return pricing;
    }

    private static void RequireDatedActivity(Project project, string id, string option)
    {
        var activity = project.Find(id);
        ThrowUnless(activity is not null, option, $"the id of an activity, and none has the id {id}");
        if (project.Clock is { } clock && clock.Network.PlacedLateBy()[clock.Tasks[activity!.Index].Index] is { } late)
        {
            throw new InvalidOptionException(
                option,
                $"an activity with an early date, and {id} has none while {late.Id} is scheduled as late as possible. "
                    + "Remove that constraint, or name another activity"
            );
        }
    }
}
