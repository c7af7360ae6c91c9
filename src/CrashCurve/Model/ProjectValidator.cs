using System.Collections.Immutable;
using static System.FormattableString;

namespace CrashCurve.Model;

/// <summary>Turns a builder's entries into a project, or into the list of all that is wrong with them.</summary>
internal sealed class ProjectValidator(List<ActivityEntry> entries, List<LinkEntry> linkEntries)
{
    private const string CoarserPeriods = "Use a longer period, such as days for hours.";
    private readonly List<ProjectProblem> problems = [];

    public Project Build()
    {
        CheckCounts();
        ThrowIfAny();
        var byId = new Dictionary<string, Activity>(entries.Count, StringComparer.Ordinal);
        var activities = ImmutableArray.CreateBuilder<Activity>(entries.Count);
        long offers = 0;
        for (var index = 0; index < entries.Count; index++)
        {
            var activity = ToActivity(index);
            activities.Add(activity);
            offers += activity.OfferCount;
            if (!byId.TryAdd(activity.Id, activity))
            {
                Add(
                    $"The id {activity.Id} is used twice.",
                    "Give each activity its own id.",
                    byId[activity.Id].Index,
                    index
                );
            }
        }

        var links = ToLinks(byId);
        var all = activities.MoveToImmutable();
        var ends = new (int From, int To)[links.Length];
        for (var index = 0; index < ends.Length; index++)
        {
            ends[index] = (links[index].Predecessor.Index, links[index].Successor.Index);
        }

        var order = TopologicalOrder.Of(all.Length, ends, out var loop);
        if (loop.Length > 0)
        {
            problems.Add(ProjectProblem.Loop(loop, index => entries[index].Id));
        }

        if (offers > Limits.OfferedDurations)
        {
            Add(
                Invariant(
                    $"The activities offer {offers:N0} durations in all; the limit is {Limits.OfferedDurations:N0}."
                ),
                CoarserPeriods
            );
        }

        ThrowIfAny();
        var network = new Network(all, links, order);
        if (network.Horizon > Limits.Horizon)
        {
            Add(
                Invariant($"The project can last {network.Horizon:N0} periods; the limit is {Limits.Horizon:N0}."),
                CoarserPeriods
            );
        }

        ThrowIfAny();
        return new Project(all, links, network);
    }

    private void CheckCounts()
    {
        const string Smaller = "Split the project, or merge small activities.";
        if (entries.Count == 0)
        {
            Add("The project has no activities.", "Add at least one.");
        }
        else if (entries.Count > Limits.Activities)
        {
            Add(
                Invariant($"The project has {entries.Count:N0} activities; the limit is {Limits.Activities:N0}."),
                Smaller
            );
        }
        else if (linkEntries.Count > Limits.Links)
        {
            Add(Invariant($"The project has {linkEntries.Count:N0} links; the limit is {Limits.Links:N0}."), Smaller);
        }
    }

    private Activity ToActivity(int index)
    {
        var entry = entries[index];
        if (FaultIn(entry) is var (cause, remedy))
        {
            Add(cause, remedy, index);
            // A stand-in, so that the links to it can still be checked.
            return new Activity(index, entry.Id, entry.Name, [default], default, isRange: false, 0);
        }

        var modes = entry.IsRange ? RangePoints(entry.Modes) : CheapestOfEachDuration(entry.Modes);
        var normal = modes[0];
        foreach (var mode in modes)
        {
            if (
                entry.NormalLength is { } marked
                    ? Math.Abs(mode.Length - marked) <= Mode.SameLength
                    : mode.Cost < normal.Cost
            )
            {
                normal = mode;
            }
        }

        return new Activity(index, entry.Id, entry.Name, modes, normal, entry.IsRange, entry.NotBefore)
        {
            Listed = entry.IsRange ? [] : [.. entry.Modes],
        };
    }

    private static ImmutableArray<Mode> RangePoints(Mode[] points) =>
        (!points[0].IsAsLongAs(points[1]), !points[2].IsAsLongAs(points[1])) switch
        {
            (true, true) => [.. points],
            (true, false) => [points[0], points[1]],
            (false, true) => [points[1], points[2]],
            _ => [points[1]],
        };

    private static ImmutableArray<Mode> CheapestOfEachDuration(Mode[] listed)
    {
        var modes = (Mode[])listed.Clone();
        Array.Sort(modes, static (a, b) => a.IsAsLongAs(b) ? a.Cost.CompareTo(b.Cost) : a.Length.CompareTo(b.Length));
        var count = 0;
        foreach (var mode in modes)
        {
            if (count == 0 || !modes[count - 1].IsAsLongAs(mode))
            {
                modes[count++] = mode;
            }
        }

        return ImmutableArray.Create(modes, 0, count);
    }

    private static (string Cause, string Remedy)? FaultIn(ActivityEntry entry)
    {
        var id = entry.Id;
        var modes = entry.Modes;
        if (string.IsNullOrWhiteSpace(id))
        {
            return ("An activity has no id.", "Give it one.");
        }

        if (modes.Length == 0)
        {
            return ($"Activity {id} has no duration.", "Give it at least one duration and cost.");
        }

        foreach (var (duration, cost) in modes)
        {
            if (duration is < 0 or > Limits.Horizon)
            {
                return (
                    Invariant($"Activity {id} has a duration of {duration}."),
                    Invariant($"Use 0 to {Limits.Horizon:N0} periods.")
                );
            }

            if (!(Math.Abs(cost) <= Limits.Amount))
            {
                return (
                    Invariant($"Activity {id} has a cost of {cost}."),
                    Invariant($"Use an amount up to {Limits.Amount:N0}, in thousands if need be.")
                );
            }
        }

        if (entry.NotBefore is < 0 or > Limits.Horizon)
        {
            return (
                Invariant($"Activity {id} may not start before period {entry.NotBefore}."),
                Invariant($"Use a period from 0 to {Limits.Horizon:N0}.")
            );
        }

        if (entry.IsRange && modes[0].Length > modes[1].Length + Mode.SameLength)
        {
            return (
                Invariant($"Activity {id} has a crash duration of {modes[0].Length:0.##}, ")
                    + Invariant($"longer than its normal duration of {modes[1].Length:0.##}."),
                "Correct one of them: the crash duration is the shortest that the activity can take."
            );
        }

        if (entry.IsRange && modes[2].Length < modes[1].Length - Mode.SameLength)
        {
            return (
                Invariant($"Activity {id} has a maximum duration of {modes[2].Length:0.##}, ")
                    + Invariant($"shorter than its normal duration of {modes[1].Length:0.##}."),
                "Correct one of them: the maximum duration is the longest that the activity can take."
            );
        }

        return
            entry.NormalLength is { } normal
            && !Array.Exists(modes, mode => Math.Abs(mode.Length - normal) <= Mode.SameLength)
            ? (
                Invariant($"Activity {id} has no mode with its normal duration of {normal}."),
                "Add that mode, or mark another as normal."
            )
            : null;
    }

    private ImmutableArray<Link> ToLinks(Dictionary<string, Activity> byId)
    {
        const string Unknown = "Correct the id, or add that activity.";
        var links = ImmutableArray.CreateBuilder<Link>(linkEntries.Count);
        for (var index = 0; index < linkEntries.Count; index++)
        {
            var (from, to, type, lag) = linkEntries[index];
            if (!byId.TryGetValue(from, out var predecessor))
            {
                problems.Add(
                    new($"Activity {to} follows {from}, but no activity has the id {from}.", Unknown, [], index)
                );
            }
            else if (!byId.TryGetValue(to, out var successor))
            {
                problems.Add(
                    new($"Activity {from} leads to {to}, but no activity has the id {to}.", Unknown, [], index)
                );
            }
            else if (lag is < -Limits.Horizon or > Limits.Horizon)
            {
                problems.Add(
                    new(
                        Invariant($"The link from {from} to {to} has a lag of {lag}."),
                        Invariant($"Use at most {Limits.Horizon:N0} periods either way."),
                        [],
                        index
                    )
                );
            }
            else if (!Enum.IsDefined(type))
            {
                problems.Add(
                    new($"The link from {from} to {to} has the type {type}.", "Use FS, SS, FF or SF.", [], index)
                );
            }
            else
            {
                links.Add(new Link(predecessor, successor, type, lag));
            }
        }

        return links.DrainToImmutable();
    }

    private void Add(string cause, string remedy, params int[] activities) =>
        problems.Add(new(cause, remedy, activities));

    private void ThrowIfAny()
    {
        if (problems.Count > 0)
        {
            throw new InvalidProjectException(problems);
        }
    }
}
