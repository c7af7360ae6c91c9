using CrashCurve.Model;
using CrashCurve.Scheduling;
using static System.FormattableString;

namespace CrashCurve.Resources.Work;

/// <summary>Sets aside the modes that exceed a limit by themselves, and refuses work that no wait can help.</summary>
internal sealed class Shortages
{
    private readonly Pricing pricing;
    private readonly ResourceRules rules;

    /// <summary>By activity: the modes that fit, shortest first.</summary>
    private readonly int[][] usable;

    private Shortages(Pricing pricing)
    {
        this.pricing = pricing;
        rules = pricing.Resources!;
        usable =
        [
            .. pricing.Project.Activities.Select(activity =>
                ModesOf(activity).Where(mode => ExcessOf(activity, mode) == 0).ToArray()
            ),
        ];
    }

    /// <summary>By activity: positions in its row of the mode table, shortest first.</summary>
    /// <exception cref="InvalidProjectException">An activity has none, or work under way exceeds a limit.</exception>
    public static int[][] UsableModesOf(Pricing pricing)
    {
        var shortages = new Shortages(pricing);
        var problems = shortages.Alone().ToList() is [_, ..] alone ? alone : [.. shortages.UnderWay()];
        return problems.Count > 0 ? throw new InvalidProjectException(problems) : shortages.usable;
    }

    private static string Ids(IEnumerable<Activity> activities) =>
        Listing.Of(activities.Select(activity => activity.Id));

    private static string Remedy(Resource resource, long parts)
    {
        var limit = ShellWord.Of(Invariant($"{resource.Name}={Units.Allowing(parts)}"));
        return $"Raise it with --limit {limit}, or assign fewer units.";
    }

    private string Needing(Resource resource, long parts) =>
        Invariant(
            $"{Units.Allowing(parts)} of {resource.Name}, whose limit is {Units.Of(rules.LimitOf(resource)!.Value)}."
        );

    private IEnumerable<int> ModesOf(Activity activity) => Enumerable.Range(0, pricing.Modes.CountOf(activity.Index));

    private long ExcessOf(Activity activity, int mode)
    {
        long excess = 0;
        foreach (var (resource, parts) in rules.NeedsOf(activity.Index, mode))
        {
            excess += Math.Max(parts - (rules.LimitOf(resource) ?? parts), 0);
        }

        return excess;
    }

    /// <summary>
    /// One problem for each resource. An activity is blamed in the mode that comes closest to fitting.
    /// </summary>
    private IEnumerable<ProjectProblem> Alone()
    {
        var tooLarge =
            from activity in pricing.Project.Activities
            where usable[activity.Index].Length == 0
            from need in rules.NeedsOf(activity.Index, ModesOf(activity).MinBy(mode => ExcessOf(activity, mode)))
            where need.Parts > rules.LimitOf(need.Resource)
            group (Activity: activity, need.Parts) by need.Resource;
        foreach (var users in tooLarge)
        {
            var resource = users.Key;
            var (largest, parts) = users.MaxBy(user => user.Parts);
            var others = users.Select(user => user.Activity).Where(activity => activity != largest).ToList();
            var isDefault = resource.Limit == 1 && rules.LimitOf(resource) == Units.Parts(1) && rules.Options.Level;
            yield return new ProjectProblem(
                $"Activity {largest.Id} alone needs {Needing(resource, parts)}"
                    + (others.Count > 0 ? $" It is also too little for {Ids(others)}." : "")
                    + (isDefault ? " One unit is what planning programs assume until a limit is entered." : ""),
                Remedy(resource, parts),
                [largest.Index]
            );
        }
    }

    /// <summary>Work that cannot wait, and is under way at one moment however the rest is planned.</summary>
    private IEnumerable<ProjectProblem> UnderWay()
    {
        var certain = CertainSpans().ToList();
        foreach (var resource in certain.Count > 1 ? rules.Limited : [])
        {
            var users = certain
                .Select(span => (Span: span, Parts: LeastNeed(span.Activity, resource)))
                .Where(user => user.Parts > 0)
                .ToList();
            var together = users
                .Select(at => users.FindAll(user => user.Span.From <= at.Span.From && at.Span.From < user.Span.Until))
                .MaxBy(group => group.Sum(user => user.Parts));
            if (together?.Sum(user => user.Parts) is { } parts && parts > rules.LimitOf(resource))
            {
                var activities = together.ConvertAll(user => user.Span.Activity);
                yield return new ProjectProblem(
                    $"Activities {Ids(activities)} cannot wait, as they have begun or have fixed dates. "
                        + $"Together they need {Needing(resource, parts)}",
                    Remedy(resource, parts),
                    [activities[0].Index]
                );
            }
        }
    }

    /// <summary>For work that cannot wait: from its latest start until its soonest end.</summary>
    private IEnumerable<(Activity Activity, long From, long Until)> CertainSpans()
    {
        var offers = pricing.Time.Offers;
        foreach (var activity in offers is null ? [] : pricing.Project.Activities)
        {
            if (rules.IsLimited(activity.Index) && !pricing.Time.Waits!.MayWait(activity.Index))
            {
                var task = offers!.TaskOf(activity.Index);
                var earliest = offers.Earliest[task.Index].Start;
                var latest = Math.Min(offers.Latest[task.Index].Start, pricing.Time.Limits![task].Start);
                yield return (
                    activity,
                    Math.Max(earliest, latest),
                    task.Calendar.Add(earliest, offers.Work[task.Index][0])
                );
            }
        }
    }

    private long LeastNeed(Activity activity, Resource resource) =>
        usable[activity.Index]
            .Min(mode => Array.Find(rules.NeedsOf(activity.Index, mode), need => need.Resource == resource).Parts);
}
