using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;

namespace CrashCurve.Formats.Tables.Rules;

/// <summary>Gives each activity without options of its own those of the last rule that selects it.</summary>
internal static class RuleJoin
{
    public static void Apply(List<CrashRule> rules, ProjectDraft draft)
    {
        var open = draft.Activities.FindAll(IsOpen);
        bool SelectsAny(CrashRule rule) => rule.Only is { } only ? IsOpen(only) : open.Exists(rule.Selects.Invoke);
        foreach (var rule in rules.Where(rule => !SelectsAny(rule)))
        {
            draft.Errors.Add(
                rule.Where.Problem(
                    $"{rule.Where.Name} selects no unfinished activity that takes time.",
                    "Correct it, or leave it out. In a pattern, * stands for any text, as in *pour*."
                )
            );
        }

        var forGroups = rules.FindAll(rule => rule.Only is null);
        var forOne = rules.Where(rule => rule.Only is not null).ToLookup(rule => rule.Only);
        CrashRule? RuleFor(DraftActivity activity) =>
            forOne[activity].LastOrDefault()
            ?? (HasOptions(activity) ? null : forGroups.FindLast(rule => rule.Selects(activity)));
        var served = open.Select(activity => (Activity: activity, Rule: RuleFor(activity)))
            .Where(pair => pair.Rule is not null)
            .ToLookup(pair => pair.Rule!, pair => pair.Activity);
        List<InputProblem> idle = [];
        foreach (var rule in rules)
        {
            Apply(rule, [.. served[rule]], draft);
            if (
                !rule.IsExemption
                && SelectsAny(rule)
                && !served[rule].Any(activity => rule.Reduction(activity.Normal.Length) > 0)
            )
            {
                idle.Add(
                    rule.Where.Problem(
                        $"{rule.Where.Name} shortens no activity: each has other options, "
                            + $"or would lose less than a whole {draft.Period}.",
                        "Give a larger share, such as 20%, or leave it out."
                    )
                );
            }
        }

        // It is no fault if real prices have come to replace all that a rule gave.
        (open.Exists(HasOptions) ? draft.Warnings : draft.Errors).AddRange(idle);
        var assumed = open.Count(activity => activity.IsAssumed);
        if (assumed > 0)
        {
            draft.Warnings.Add(
                new InputProblem(
                    draft.Path,
                    "",
                    $"The crash options of {Wording.Count(assumed, "activity", "activities")} are assumed by "
                        + "rule, and so is what they cost in any plan.",
                    "Get real prices for those that the plans shorten."
                )
            );
        }
    }

    private static bool IsOpen(DraftActivity activity) => activity is { FixedBecause: null, Normal.Duration: > 0 };

    private static bool HasOptions(DraftActivity activity) =>
        activity.HasOwnOptions || activity is not { Crash: null, Delayed: null, Modes: null or [_] };

    private static void Apply(CrashRule rule, List<DraftActivity> activities, ProjectDraft draft)
    {
        var shortened = activities.FindAll(activity => rule.Reduction(activity.Normal.Length) > 0);
        foreach (var activity in shortened)
        {
            var normal = activity.Normal;
            var saved = rule.Reduction(normal.Length);
            var premium = rule.Premium(Math.Max(normal.Cost, 0) * activity.ShareLeft, saved);
            activity.Crash = normal with { Duration = normal.Duration - saved, Cost = normal.Cost + premium };
            activity.MakeRange();
            activity.IsAssumed = rule.Only is null;
        }

        var free = rule.IsPricedByShare
            ? shortened.FindAll(activity => activity.Crash!.Value.Cost == activity.Normal.Cost)
            : [];
        if (free.Count > 0)
        {
            var list = free.Count == shortened.Count ? draft.Errors : draft.Warnings;
            var which =
                free.Count == shortened.Count
                    ? "none of its activities has a cost"
                    : $"{Wording.Number(free.Count)} of them, such as {free[0].Id}, have no cost";
            list.Add(
                rule.Where.Problem(
                    $"{rule.Where.Name} prices by a share of each activity's cost, but {which}, "
                        + "so shortening those would be free.",
                    "Give an amount for each period saved instead, such as --assume-cost 500."
                )
            );
        }
    }
}
