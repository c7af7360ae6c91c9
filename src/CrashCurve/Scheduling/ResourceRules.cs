using CrashCurve.Model;

namespace CrashCurve.Scheduling;

/// <summary>What each mode needs, and the limits in force. Amounts are <see cref="Units.Parts"/>. Immutable.</summary>
internal sealed class ResourceRules
{
    private readonly Project project;
    private readonly ModeTable modes;
    private readonly long?[] limits;

    /// <summary>By mode, once asked for: a report asks for every plan. Threads that race store equal arrays.</summary>
    private readonly (Resource, long)[]?[] knownNeeds;

    /// <param name="project">It has resources.</param>
    /// <param name="modes">Those that the needs go by.</param>
    /// <param name="options">Each of their names means one resource.</param>
    public ResourceRules(Project project, ModeTable modes, ResourceOptions options)
    {
        this.project = project;
        this.modes = modes;
        Options = options;
        knownNeeds = new (Resource, long)[]?[modes.Durations.Length];
        limits = [.. LimitsOf(project, options).Select(units => units is { } most ? Units.Parts(most) : (long?)null)];
        Limited = [.. project.Resources.Where(resource => LimitOf(resource) is not null)];
    }

    public ResourceOptions Options { get; }

    /// <summary>The resources whose limits every plan keeps.</summary>
    public Resource[] Limited { get; }

    /// <summary>By resource: the units that the options allow, or null.</summary>
    public static double?[] LimitsOf(Project project, ResourceOptions options)
    {
        double?[] limits = [.. project.Resources.Select(resource => options.Level ? resource.Limit : null)];
        foreach (var (name, units) in options.Limits)
        {
            limits[project.Needs!.Called(name)[0].Index] = units;
        }

        return limits;
    }

    public long? LimitOf(Resource resource) => limits[resource.Index];

    /// <summary>Whether any of an activity's modes needs a resource that is limited.</summary>
    public bool IsLimited(int activity) =>
        project.Needs!.NeedsOf(activity).Any(need => need.Units > 0 && LimitOf(need.Resource) is not null);

    /// <summary>Each resource once. Work that is finished, or takes no time, needs nothing.</summary>
    public (Resource Resource, long Parts)[] NeedsOf(int activity, int mode)
    {
        // A range that keeps its crew has one array for all of its durations.
        var keepsItsCrew = project.Activities[activity].IsRange && Options.CrashWith == CrashWith.Hours;
        var like = keepsItsCrew && modes.DurationsOf(activity)[mode] > 0 ? modes.CountOf(activity) - 1 : mode;
        return knownNeeds[modes.First[activity] + like] ??= [.. AddUpNeeds(activity, like)];
    }

    private IEnumerable<(Resource Resource, long Parts)> AddUpNeeds(int activity, int mode)
    {
        var needs = project.Needs!.NeedsOf(activity);
        var length = needs.Count == 0 ? 0 : modes.OfferOf(activity, mode).Length;
        if (length == 0 || project.Clock?.Tasks[activity].IsComplete == true)
        {
            return [];
        }

        var item = project.Activities[activity];
        var keepsItsWork = item is { IsRange: true, Normal.Length: > 0 } && Options.CrashWith == CrashWith.Crew;
        var crews = keepsItsWork ? item.Normal.Length / length : 1;
        var number = modes.NumberOf(activity, mode);
        return needs
            .Where(need => (need.Mode ?? number) == number)
            .AggregateBy(need => need.Resource, 0.0, (units, need) => units + need.Units)
            .Select(total => (total.Key, Parts: Units.Parts(total.Value * crews)))
            .Where(need => need.Parts > 0);
    }
}
