using CrashCurve.Model;
using CrashCurve.Scheduling;
using static System.FormattableString;

namespace CrashCurve.Resources.Work;

/// <summary>Sets aside the modes that pass a limit by themselves, and refuses work that no wait can help.</summary>
internal static class UsableModes
{
    private const int MostNamed = 5;

    /// <summary>By activity, shortest first.</summary>
    /// <exception cref="InvalidProjectException">An activity has none, or work under way passes a limit.</exception>
    public static UsableMode[][] Of(Pricing pricing)
    {
        var rules = pricing.Resources!;
        UsableMode[][] all = [.. pricing.Project.Activities.Select(activity => ModesOf(pricing, activity.Index))];
        bool Fits(UsableMode mode) => mode.Needs.All(need => need.Parts <= rules.LimitOf(need.Resource));
        UsableMode[][] usable = [.. all.Select(modes => Array.FindAll(modes, Fits))];

        // Each is blamed in the mode that comes closest to fitting.
        var tooLarge =
            from activity in pricing.Project.Activities
            where usable[activity.Index].Length == 0
            let closest = all[activity.Index]
                .MinBy(mode => mode.Needs.Sum(need => Math.Max(need.Parts - rules.LimitOf(need.Resource)!.Value, 0)))
            from need in closest.Needs
            where need.Parts > rules.LimitOf(need.Resource)
            group (activity, need.Parts) by need.Resource;
        List<ProjectProblem> problems = [.. tooLarge.Select(users => AloneTooLarge(rules, users.Key, [.. users]))];
        if (problems.Count == 0)
        {
            problems.AddRange(UnderWay(pricing, usable));
        }

        return problems.Count > 0 ? throw new InvalidProjectException(problems) : usable;
    }

    private static UsableMode[] ModesOf(Pricing pricing, int activity)
    {
        var rules = pricing.Resources!;
        var modes = new UsableMode[pricing.Modes.CountOf(activity)];
        for (var mode = 0; mode < modes.Length; mode++)
        {
            var needs = rules.NeedsOf(activity, mode).Where(need => rules.LimitOf(need.Resource) is not null);
            modes[mode] = new UsableMode(mode, [.. needs]);
        }

        return modes;
    }

    private static ProjectProblem AloneTooLarge(
        ResourceRules rules,
        Resource resource,
        List<(Activity Activity, long Parts)> users
    )
    {
        var (largest, parts) = users.MaxBy(user => user.Parts);
        var others = users.Select(user => user.Activity).Where(activity => activity != largest).ToList();
        var limit = Units.Of(rules.LimitOf(resource)!.Value);
        var isDefault = limit == 1 && resource.Limit == 1 && rules.Options.Level;
        return new ProjectProblem(
            Invariant(
                $"Activity {largest.Id} alone needs {Units.Of(parts)} of {resource.Name}, whose limit is {limit}."
            )
                + (others.Count > 0 ? $" It is also too little for {Ids(others)}." : "")
                + (isDefault ? " One unit is what planning programs assume until a limit is entered." : ""),
            $"Raise it with {LimitFor(resource, parts)}, or assign fewer units.",
            [largest.Index]
        );
    }

    /// <summary>Work that cannot wait, and is under way at one moment however the rest is planned.</summary>
    private static IEnumerable<ProjectProblem> UnderWay(Pricing pricing, UsableMode[][] usable)
    {
        if (pricing.Time.Offers is not { } offers)
        {
            yield break;
        }

        var rules = pricing.Resources!;
        var certain = (
            from activity in pricing.Project.Activities
            where rules.IsLimited(activity.Index) && !pricing.Time.Waits!.MayWait(activity.Index)
            let task = offers.TaskOf(activity.Index)
            let latestStart = Math.Min(offers.Latest[task.Index].Start, pricing.Time.Limits![task].Start)
            let soonestEnd = task.Calendar.Add(offers.Earliest[task.Index].Start, offers.Work[task.Index][0])
            select (Activity: activity, From: latestStart, Until: soonestEnd)
        ).ToList();
        foreach (var resource in certain.Count > 1 ? rules.Limited : [])
        {
            long LeastOf(Activity activity) =>
                usable[activity.Index].Min(mode => Array.Find(mode.Needs, need => need.Resource == resource).Parts);
            var users = certain
                .Select(span => (span, Parts: LeastOf(span.Activity)))
                .Where(user => user.Parts > 0)
                .ToList();
            var together = users
                .Select(at => users.FindAll(user => user.span.From <= at.span.From && at.span.From < user.span.Until))
                .MaxBy(group => group.Sum(user => user.Parts));
            if (together?.Sum(user => user.Parts) is { } parts && parts > rules.LimitOf(resource))
            {
                var activities = together.ConvertAll(user => user.span.Activity);
                yield return new ProjectProblem(
                    $"Activities {Ids(activities)} cannot wait, as they have begun or have fixed dates. "
                        + Invariant($"Together they need {Units.Of(parts)} of {resource.Name}, ")
                        + Invariant($"whose limit is {Units.Of(rules.LimitOf(resource)!.Value)}."),
                    $"Raise it with {LimitFor(resource, parts)}, or assign fewer units.",
                    [activities[0].Index]
                );
            }
        }
    }

    private static string Ids(List<Activity> activities) =>
        string.Join(", ", activities.Take(MostNamed).Select(activity => activity.Id))
        + (activities.Count > MostNamed ? Invariant($" and {activities.Count - MostNamed:N0} more") : "");

    private static string LimitFor(Resource resource, long parts) =>
        Invariant($"--limit \"{resource.Name}={Units.Allowing(parts)}\"");
}

/// <summary>A position in an activity's row of the mode table, and what it needs of the limited resources.</summary>
internal readonly record struct UsableMode(int Mode, (Resource Resource, long Parts)[] Needs);
