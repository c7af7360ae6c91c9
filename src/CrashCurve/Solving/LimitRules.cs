using CrashCurve.Model;
using CrashCurve.Scheduling;
using static CrashCurve.Searching.InvalidOptionException;

namespace CrashCurve.Solving;

/// <summary>The range of the resource options, and what they do not combine with.</summary>
internal static class LimitRules
{
    private const string Limits = nameof(ResourceOptions.Limits);
    private const int MostNames = 20;

    public static void Check(SolveOptions options)
    {
        var resources = options.Resources;
        ArgumentNullException.ThrowIfNull(resources);
        ArgumentNullException.ThrowIfNull(resources.Limits);
        ThrowUnless(Enum.IsDefined(resources.CrashWith), nameof(resources.CrashWith), $"hours or crew");
        if (!resources.HasLimits)
        {
            return;
        }

        ThrowUnless(
            resources.Limits.Values.All(units => units is >= 0 and <= Units.Most),
            Limits,
            $"from 0 to {Units.Most:N0} units"
        );
        ThrowUnless(
            options.Method == SolveMethod.Auto,
            nameof(options.Method),
            $"auto with resource limits, as NSGA-II's chromosomes have durations but no starts"
        );
        ThrowUnless(
            options.Costs.Timing == StartTiming.Early,
            nameof(CostOptions.Timing),
            $"left out with resource limits, under which an activity waits only for a resource"
        );
        ThrowUnless(
            options.Confidence is null,
            nameof(options.Confidence),
            $"left out with resource limits, as a simulation does not pass a delay on through a crew"
        );
    }

    public static void RefuseInSimulation(SolveOptions options) =>
        ThrowUnless(
            options.Resources is not { HasLimits: true },
            options.Resources is { Level: true } ? nameof(ResourceOptions.Level) : Limits,
            $"left out of a simulation, which does not pass a delay on through a crew"
        );

    public static void CheckAgainst(Project project, ResourceOptions options)
    {
        HashSet<Resource> named = [];
        foreach (var name in options.Limits.Keys)
        {
            var found = project.Needs?.Called(name) ?? [];
            ThrowUnless(
                found.Count > 0,
                Limits,
                $"for a resource of the project, and none is called {name}. {Known(project)}"
            );
            ThrowUnless(found.Count == 1, Limits, $"for one resource, and {name} may be any of these: {Names(found)}");
            ThrowUnless(named.Add(found[0]), Limits, $"given once for each resource, and {found[0].Name} has two");
        }

        ThrowUnless(
            ResourceRules.LimitsOf(project, options).Any(limit => limit is not null),
            nameof(options.Level),
            $"left out, as the project sets no limit of its own. Give limits by name. {Known(project)}"
        );
    }

    private static string Known(Project project) =>
        project.Resources.IsEmpty
            ? "No activity needs labour or plant: in a table, list them in a column called resources"
            : $"It has {Names(project.Resources)}";

    private static string Names(IEnumerable<Resource> resources) =>
        Listing.Of(resources.Select(resource => resource.Name), MostNames);
}
