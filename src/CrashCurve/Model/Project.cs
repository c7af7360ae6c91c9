using System.Collections.Immutable;
using CrashCurve.Calendars;
using CrashCurve.Model;

namespace CrashCurve;

/// <summary>A valid, immutable network of activities. A <see cref="ProjectBuilder"/> makes one.</summary>
public sealed class Project
{
    internal Project(ImmutableArray<Activity> activities, ImmutableArray<Link> links, Network network)
    {
        Activities = activities;
        Links = links;
        Network = network;
    }

    private Project(Project other)
        : this(other.Activities, other.Links, other.Network)
    {
        Timeline = other.Timeline;
        Clock = other.Clock;
        StartEvents = other.StartEvents;
        Risks = other.Risks;
        Needs = other.Needs;
    }

    /// <summary>The activities, in the order in which they were added.</summary>
    public ImmutableArray<Activity> Activities { get; }

    /// <summary>The links, in the order in which they were added. They form no loop.</summary>
    public ImmutableArray<Link> Links { get; }

    /// <summary>The labour and plant that activities need, in the order in which they were added.</summary>
    public ImmutableArray<Resource> Resources => Needs?.All ?? [];

    /// <summary>
    /// The links in whole periods. With a <see cref="Clock"/>, they may hold only as the schedule stands.
    /// </summary>
    internal Network Network { get; }

    /// <summary>Null for a project without dates.</summary>
    internal Timeline? Timeline { get; private init; }

    /// <summary>The calendars and lags that define its dates; null if it has only whole periods.</summary>
    internal ProjectClock? Clock { get; private init; }

    /// <summary>By activity: the name of an arrow's first event. Null, or missing, for any other.</summary>
    internal IReadOnlyList<string?> StartEvents { get; private init; } = [];

    internal ProjectRisks Risks { get; init; } = ProjectRisks.None;

    /// <summary>Null if it has no resources.</summary>
    internal ProjectResources? Needs { get; init; }

    internal Project WithStartEvents(IReadOnlyList<string?> events) => new(this) { StartEvents = events };

    internal Project WithDates(Timeline? timeline, ProjectClock? clock) =>
        new(this) { Timeline = timeline, Clock = clock };

    /// <summary>Null if no activity has that id.</summary>
    internal Activity? Find(string id) => Activities.FirstOrDefault(activity => activity.Id == id);
}
