using CrashCurve.Calendars;

namespace CrashCurve.Model;

/// <summary>Tasks on their own calendars, in an order that their links allow, and the links at each.</summary>
internal sealed class ClockNetwork
{
    private readonly List<ClockLink>[] incoming;
    private readonly List<ClockLink>[] outgoing;
    private readonly Dictionary<ClockTask, List<ClockLink>> overridden = [];

    /// <param name="tasks">Each at its <see cref="ClockTask.Index"/>.</param>
    /// <param name="links">Between those tasks.</param>
    /// <exception cref="InvalidProjectException">The links form a loop.</exception>
    public ClockNetwork(IReadOnlyList<ClockTask> tasks, IReadOnlyList<ClockLink> links)
    {
        var ends = new (int From, int To)[links.Count];
        for (var index = 0; index < ends.Length; index++)
        {
            ends[index] = (links[index].Predecessor.Index, links[index].Successor.Index);
        }

        var order = TopologicalOrder.Of(tasks.Count, ends, out var loop);
        if (loop.Length > 0)
        {
            throw new InvalidProjectException([ProjectProblem.Loop(loop, index => tasks[index].Id)]);
        }

        Tasks = tasks;
        HasLateWork = tasks.Any(task => task.IsAsLateAsPossible);
        Order = [.. order.Select(index => tasks[index])];
        incoming = [.. tasks.Select(_ => new List<ClockLink>())];
        outgoing = [.. tasks.Select(_ => new List<ClockLink>())];
        foreach (var link in links)
        {
            incoming[link.Successor.Index].Add(link);
            outgoing[link.Predecessor.Index].Add(link);
        }
    }

    public required SchedulingRules Rules { get; init; }

    /// <summary>The project's own calendar.</summary>
    public required WorkCalendar Calendar { get; init; }

    /// <summary>When the remaining work may begin; null to take that from the tasks.</summary>
    public long? Start { get; init; }

    /// <summary>The date from which late dates are counted back, if it is not the finish.</summary>
    public long? MustFinishBy { get; init; }

    public IReadOnlyList<Deadline> Deadlines { get; init; } = [];

    public IReadOnlyList<ClockTask> Tasks { get; }

    /// <summary>Every task, each after all of its predecessors.</summary>
    public ClockTask[] Order { get; }

    /// <summary>Whether any task is to be as late as possible.</summary>
    public bool HasLateWork { get; }

    public List<ClockLink> Into(ClockTask task) => incoming[task.Index];

    public List<ClockLink> OutOf(ClockTask task) => outgoing[task.Index];

    /// <summary>
    /// The links out of a task that a date on their successor breaks, which the two lists above lack.
    /// </summary>
    public IReadOnlyList<ClockLink> OverriddenOutOf(ClockTask task) => overridden.GetValueOrDefault(task) ?? [];

    /// <summary>Sets aside links into one task that a date on it breaks.</summary>
    public void Override(ClockTask successor, HashSet<ClockLink> links)
    {
        Remove(successor, links);
        foreach (var link in links)
        {
            link.IsOverridden = true;
            overridden.TryAdd(link.Predecessor, []);
            overridden[link.Predecessor].Add(link);
        }
    }

    /// <summary>Takes out links into one task that turn out not to count.</summary>
    public void Remove(ClockTask successor, HashSet<ClockLink> links)
    {
        incoming[successor.Index].RemoveAll(links.Contains);
        foreach (var link in links)
        {
            outgoing[link.Predecessor.Index].Remove(link);
        }
    }

    /// <summary>
    /// By task: one that is to be as late as possible, and so may put it after its early dates; or null.
    /// </summary>
    public ClockTask?[] PlacedLateBy()
    {
        var cause = new ClockTask?[Tasks.Count];
        foreach (var next in HasLateWork ? Order : [])
        {
            var inherited = Rules.LateWorkMovesSuccessors
                ? Into(next).Select(link => cause[link.Predecessor.Index]).FirstOrDefault(late => late is not null)
                : null;
            cause[next.Index] = next.IsAsLateAsPossible ? next : inherited;
        }

        return cause;
    }

    /// <summary>Whether a link or a date holds back its finish, so that more work may start it sooner.</summary>
    public bool HasHeldFinish(ClockTask task) =>
        task.FinishNotBefore is not null || Into(task).Exists(link => link.EntersFinish);

    /// <summary>Whether it is a milestone that work leads to, and that leads nowhere.</summary>
    public bool IsClosing(ClockTask task) =>
        task is { Work: 0, IsComplete: false, Kind: not TaskKind.Gate }
        && OutOf(task).Count == 0
        && Into(task).Count > 0;

    /// <summary>
    /// A task's dates, rounded up to whole periods. A closing milestone on a morning takes that day into the project,
    /// since the finish date is its date.
    /// </summary>
    public (int Start, int Finish) TimesOf(ClockTask task, Interval dates, WorkingDays days) =>
        IsClosing(task)
            ? (days.Through(dates.Dates.Start), days.Through(dates.Dates.Start))
            : (days.TimeOf(dates.Start), days.TimeOf(dates.Finish));
}
