using CrashCurve.Model;

namespace CrashCurve.Scheduling;

/// <summary>
/// Which activities may wait, under free timing or for a resource, and which start together. Immutable.
/// </summary>
internal sealed class WaitRules
{
    private readonly Project project;
    private readonly ResourceRules? limited;
    private readonly int[] leaders;

    /// <param name="project">The project.</param>
    /// <param name="limited">Null for free timing.</param>
    public WaitRules(Project project, ResourceRules? limited)
    {
        this.project = project;
        this.limited = limited;
        KeptEarly =
            limited is not null && project.Clock is { Network.HasLateWork: true } clock
                ? LateWorkBehind(limited, clock)
                : [];
        leaders = [.. Enumerable.Range(0, project.Activities.Length)];
        var firstFrom = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        foreach (var (activity, name) in project.StartEvents.Index())
        {
            if (name is not null && HasOnlyItsEvent(activity) && !firstFrom.TryAdd(name, activity))
            {
                var first = firstFrom[name];
                leaders[activity] = LinksInto(first).SequenceEqual(LinksInto(activity)) ? first : activity;
            }
        }
    }

    /// <summary>
    /// Work that the file wants as late as possible, but that is scheduled like any other: its place would otherwise
    /// follow from the project's finish, whatever resources are free there.
    /// </summary>
    public HashSet<ClockTask> KeptEarly { get; }

    /// <summary>The first of the arrows that leave the same event; otherwise the activity itself.</summary>
    public int LeaderOf(int activity) => leaders[activity];

    /// <summary>Work that has begun cannot wait, nor can work whose start a person has fixed.</summary>
    public bool MayWait(int activity)
    {
        var task = project.Clock?.Tasks[activity];
        if (task is not (null or { Kind: TaskKind.Work, ActualStart: null, TypedStart: null }))
        {
            return false;
        }

        return limited is null
            ? task is null || TakesAConstraint(project.Activities[activity], task)
            : limited.IsLimited(activity) && !(task?.NotBefore >= task?.NotAfter);
    }

    /// <summary>
    /// Under free timing a wait is written as a start-no-earlier-than constraint, which must not replace another date.
    /// A milestone would move to the next morning.
    /// </summary>
    private static bool TakesAConstraint(Activity activity, ClockTask task) =>
        activity is { OfferCount: > 1, ShortestDuration: > 0 }
        && task is { IsAsLateAsPossible: false, NotAfter: null, FinishNotBefore: null, StartBy: null, FinishBy: null };

    private static HashSet<ClockTask> LateWorkBehind(ResourceRules limited, ProjectClock clock)
    {
        var graph = clock.Network;
        var movesLimitedWork = clock.Tasks.Where((_, activity) => limited.IsLimited(activity)).ToHashSet();
        foreach (var task in graph.Rules.LateWorkMovesSuccessors ? graph.Order.Reverse() : [])
        {
            if (graph.OutOf(task).Exists(link => movesLimitedWork.Contains(link.Successor)))
            {
                movesLimitedWork.Add(task);
            }
        }

        return [.. movesLimitedWork.Where(task => task.IsAsLateAsPossible)];
    }

    /// <summary>An arrow with a date or a finish link of its own could not keep to the others.</summary>
    private bool HasOnlyItsEvent(int activity) =>
        project.Network.NotBefore[activity] == 0 && !LinksInto(activity).ToArray().Any(link => link.EntersFinish);

    private ReadOnlySpan<IncomingLink> LinksInto(int activity) => project.Network.LinksInto(activity);
}
