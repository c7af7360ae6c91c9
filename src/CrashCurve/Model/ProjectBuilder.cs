using CrashCurve.Model;

namespace CrashCurve;

/// <summary>
/// Collects activities and links in any order. Nothing is checked until <see cref="Build"/>, which reports every
/// fault at once.
/// </summary>
public sealed class ProjectBuilder
{
    private readonly List<ActivityEntry> activities = [];
    private readonly List<LinkEntry> links = [];
    private readonly Dictionary<string, Estimate> estimates = [];
    private readonly List<RiskEvent> risks = [];
    private readonly List<ResourceEntry> resources = [];
    private readonly List<NeedEntry> needs = [];

    /// <summary>Adds an activity that offers every whole duration from its crash to its delayed one.</summary>
    /// <param name="id">Unique in the project.</param>
    /// <param name="normal">The duration and cost as planned (Dn, Cn).</param>
    /// <param name="crash">The shortest duration and its cost (Df, Cf); null if it cannot be shortened.</param>
    /// <param name="delayed">The longest duration and its cost (Dm, Cm); null if it cannot be lengthened.</param>
    /// <param name="name">A description for people.</param>
    /// <param name="notBefore">The first period in which it may start.</param>
    /// <returns>This builder.</returns>
    public ProjectBuilder AddActivity(
        string id,
        Mode normal,
        Mode? crash = null,
        Mode? delayed = null,
        string? name = null,
        int notBefore = 0
    )
    {
        ArgumentNullException.ThrowIfNull(id);
        Mode[] points = [crash ?? normal, normal, delayed ?? normal];
        activities.Add(new ActivityEntry(id, name ?? "", points, normal.Length, IsRange: true, notBefore));
        return this;
    }

    /// <summary>Adds an activity that offers only the listed durations.</summary>
    /// <param name="id">Unique in the project.</param>
    /// <param name="modes">
    /// At least one. Of two with one duration, only a resource limit makes the dearer count.
    /// </param>
    /// <param name="normalDuration">Marks the normal mode; otherwise it is the cheapest, the shorter on a tie.</param>
    /// <param name="name">A description for people.</param>
    /// <param name="notBefore">The first period in which it may start.</param>
    /// <returns>This builder.</returns>
    public ProjectBuilder AddActivityWithModes(
        string id,
        IEnumerable<Mode> modes,
        int? normalDuration = null,
        string? name = null,
        int notBefore = 0
    )
    {
        ArgumentNullException.ThrowIfNull(id);
        ArgumentNullException.ThrowIfNull(modes);
        activities.Add(new ActivityEntry(id, name ?? "", [.. modes], normalDuration, IsRange: false, notBefore));
        return this;
    }

    /// <summary>Makes one activity wait for another. A pair may have several links.</summary>
    /// <param name="predecessor">The id of the activity that holds the other back.</param>
    /// <param name="successor">The id of the activity that waits.</param>
    /// <param name="type">Which ends are linked.</param>
    /// <param name="lag">The least number of periods between those ends; negative for a lead.</param>
    /// <returns>This builder.</returns>
    public ProjectBuilder AddLink(
        string predecessor,
        string successor,
        LinkType type = LinkType.FinishToStart,
        int lag = 0
    )
    {
        ArgumentNullException.ThrowIfNull(predecessor);
        ArgumentNullException.ThrowIfNull(successor);
        links.Add(new LinkEntry(predecessor, successor, type, lag));
        return this;
    }

    /// <summary>
    /// Makes an activity's duration uncertain. In a simulation, the estimate scales with the chosen duration.
    /// </summary>
    /// <param name="activity">Its id.</param>
    /// <param name="estimate">Of its normal duration, in periods. It replaces an earlier one.</param>
    /// <returns>This builder.</returns>
    public ProjectBuilder AddEstimate(string activity, Estimate estimate)
    {
        ArgumentNullException.ThrowIfNull(activity);
        ArgumentNullException.ThrowIfNull(estimate);
        estimates[activity] = estimate;
        return this;
    }

    /// <summary>Adds a line to the risk register.</summary>
    /// <returns>This builder.</returns>
    public ProjectBuilder AddRisk(RiskEvent risk)
    {
        ArgumentNullException.ThrowIfNull(risk);
        risks.Add(risk with { Activities = [.. risk.Activities] });
        return this;
    }

    /// <summary>Adds labour or plant that activities can need.</summary>
    /// <param name="name">Unique in the project.</param>
    /// <param name="limit">The units that there are, for <see cref="ResourceOptions.Level"/>; null if unknown.</param>
    /// <returns>This builder.</returns>
    public ProjectBuilder AddResource(string name, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        resources.Add(new ResourceEntry(name, limit));
        return this;
    }

    /// <summary>Makes an activity hold units of a resource from its start to its finish.</summary>
    /// <param name="activity">Its id.</param>
    /// <param name="resource">Its name.</param>
    /// <param name="units">In a range, those at the normal duration. They add to any earlier need.</param>
    /// <param name="mode">The listed mode that needs them, counted from 1; null for every one.</param>
    /// <returns>This builder.</returns>
    public ProjectBuilder AddNeed(string activity, string resource, double units = 1, int? mode = null)
    {
        ArgumentNullException.ThrowIfNull(activity);
        ArgumentNullException.ThrowIfNull(resource);
        needs.Add(new NeedEntry(activity, resource, units, mode));
        return this;
    }

    /// <summary>Checks what was added and makes the project.</summary>
    /// <exception cref="InvalidProjectException">
    /// There is no activity, a loop, an unknown or repeated id, an impossible duration or cost, or a limit is passed.
    /// </exception>
    public Project Build()
    {
        var project = new ProjectValidator(activities, links).Build();
        if (estimates.Count + risks.Count + resources.Count + needs.Count == 0)
        {
            return project;
        }

        var uncertain = new ProjectRisks(new Dictionary<string, Estimate>(estimates), [.. risks]);
        return uncertain.ProblemsIn(project.Activities) is [_, ..] problems
            ? throw new InvalidProjectException([.. problems])
            : new Project(project.Activities, project.Links, project.Network)
            {
                Risks = uncertain,
                Needs =
                    resources.Count + needs.Count == 0
                        ? null
                        : new ProjectResources(project.Activities, resources, needs),
            };
    }

    /// <summary>As <see cref="AddActivityWithModes"/>, for modes that may be part days.</summary>
    internal void AddListed(string id, IEnumerable<Mode> modes, Mode normal, string name, int notBefore) =>
        activities.Add(new ActivityEntry(id, name, [.. modes], normal.Length, IsRange: false, notBefore));

    /// <summary>As <see cref="AddResource"/>, for one that may have a code.</summary>
    internal void Add(ResourceEntry resource) => resources.Add(resource);
}
