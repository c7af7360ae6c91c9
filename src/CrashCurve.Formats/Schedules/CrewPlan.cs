using CrashCurve.Model;
using CrashCurve.Scheduling;

namespace CrashCurve.Formats.Schedules;

/// <summary>The labour and plant of a plan under limits, beside those that its file has.</summary>
internal sealed class CrewPlan
{
    private const double Millionths = 1e6;

    private readonly Dictionary<ClockTask, List<(Resource Resource, double Units)>> needs;
    private readonly Dictionary<string, SourceResource> inFile;

    /// <param name="source">The file's schedule, or the one that is being made for a new file.</param>
    /// <param name="project">The plan's.</param>
    /// <param name="plan">It is levelled.</param>
    /// <param name="tasks">Each activity's in that schedule.</param>
    public CrewPlan(SourceSchedule source, Project project, Schedule plan, IReadOnlyList<ClockTask> tasks)
    {
        var rules = plan.Resources!;
        inFile = source.Resources.All.ToDictionary(resource => resource.Name);
        needs = plan.Activities.ToDictionary(item => tasks[item.Activity.Index], item => NeedsOf(item, rules));
        var limits = ResourceRules.LimitsOf(project, rules.Options);
        NewResources =
        [
            .. project
                .Resources.Where(resource => !inFile.ContainsKey(resource.Name))
                .Select(resource => (resource, limits[resource.Index] ?? resource.Limit)),
        ];
        NewLimits = project
            .Resources.Where(each => inFile.ContainsKey(each.Name) && (limits[each.Index] ?? each.Limit) != each.Limit)
            .ToDictionary(each => inFile[each.Name].Key, each => limits[each.Index]!.Value);
    }

    /// <summary>Those that only a table has named.</summary>
    public List<(Resource Resource, double? Limit)> NewResources { get; }

    /// <summary>The limits that the user gave in place of the file's, by <see cref="SourceResource.Key"/>.</summary>
    public Dictionary<string, double> NewLimits { get; }

    /// <summary>To the millionth that files hold, and never up, which could pass a limit.</summary>
    public static double RoundedDown(double units) => Units.Parts(units) / Millionths;

    /// <summary>The share by which work grows, given the factors of its units and of its duration.</summary>
    public static double GrowthOf(double factor, double stretch)
    {
        // Units that were rounded down still stand for the same work.
        var growth = (factor * stretch) - 1;
        return Math.Abs(growth) < 1e-5 ? 0 : growth;
    }

    /// <summary>Null for one of <see cref="NewResources"/>.</summary>
    public string? KeyOf(Resource resource) => inFile.GetValueOrDefault(resource.Name)?.Key;

    /// <summary>What the plan multiplies the units of a resource by; null if the file gives the task none.</summary>
    public double? FactorOf(SourceTask task, SourceResource? resource)
    {
        var before = UnitsInFile(task, resource?.Name);
        if (before == 0)
        {
            return null;
        }

        var after = needs[task].Find(need => need.Resource.Name == resource!.Name).Units;
        return after == RoundedDown(before) ? 1 : after / before;
    }

    /// <summary>What the task needs in the plan, and not in the file.</summary>
    public IEnumerable<(Resource Resource, double Units)> AddedTo(SourceTask task) =>
        needs.GetValueOrDefault(task, []).Where(need => UnitsInFile(task, need.Resource.Name) == 0);

    private static double UnitsInFile(SourceTask task, string? name) =>
        task.Needs.FirstOrDefault(need => need.Resource == name).Units;

    /// <summary>As <see cref="ScheduledActivity.Needs"/>, which are rounded for people.</summary>
    private static List<(Resource Resource, double Units)> NeedsOf(ScheduledActivity item, ResourceRules rules)
    {
        var activity = item.Activity;
        var mode = activity.IsRange ? item.ModeNumber - 1 : Array.IndexOf(activity.ListedOrder, item.ModeNumber - 1);
        return [.. rules.NeedsOf(activity.Index, mode).Select(need => (need.Resource, need.Parts / Millionths))];
    }
}
