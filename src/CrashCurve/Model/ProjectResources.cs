using System.Collections.Immutable;
using static System.FormattableString;

namespace CrashCurve.Model;

/// <summary>A project's resources, and what each activity needs of them.</summary>
internal sealed class ProjectResources
{
    private readonly List<Need>?[] needs;

    /// <exception cref="InvalidProjectException">A name is unknown or repeated, or a number is impossible.</exception>
    public ProjectResources(
        ImmutableArray<Activity> activities,
        IReadOnlyList<ResourceEntry> resources,
        IReadOnlyList<NeedEntry> entries
    )
    {
        All = [.. resources.Select((entry, index) => new Resource(index, entry.Name, entry.Limit, entry.Code))];
        needs = new List<Need>?[activities.Length];
        List<ProjectProblem> problems = [];
        var byName = ByName(problems);
        var byId = activities.ToDictionary(activity => activity.Id);
        foreach (var entry in entries)
        {
            var activity = byId.GetValueOrDefault(entry.Activity);
            var resource = byName.GetValueOrDefault(entry.Resource);
            if (FaultIn(entry, activity, resource) is var (cause, remedy))
            {
                problems.Add(new ProjectProblem(cause, remedy, activity is null ? [] : [activity.Index]));
                continue;
            }

            (needs[activity!.Index] ??= []).Add(new Need(resource!, entry.Units, entry.Mode));
        }

        if (problems.Count > 0)
        {
            throw new InvalidProjectException(problems);
        }
    }

    public ImmutableArray<Resource> All { get; }

    /// <summary>As they were added: two needs of one resource add up.</summary>
    public IReadOnlyList<Need> NeedsOf(int activity) => needs[activity] ?? [];

    /// <summary>Those that a user may mean: by name, failing that in any letter case, failing that by code.</summary>
    public List<Resource> Called(string name)
    {
        Func<Resource, bool>[] tests =
        [
            resource => resource.Name == name,
            resource => name.Equals(resource.Name, StringComparison.OrdinalIgnoreCase),
            resource => name.Equals(resource.Code, StringComparison.OrdinalIgnoreCase),
        ];
        return tests.Select(test => All.Where(test).ToList()).FirstOrDefault(found => found.Count > 0) ?? [];
    }

    private static (string Cause, string Remedy)? FaultIn(NeedEntry entry, Activity? activity, Resource? resource)
    {
        var need = $"Activity {entry.Activity} needs {entry.Resource}";
        if (activity is null)
        {
            return ($"{need}, but no activity has that id.", "Correct the id, or add that activity.");
        }

        if (resource is null)
        {
            return ($"{need}, but no resource has that name.", "Correct the name, or add that resource.");
        }

        if (entry.Mode < 1 || entry.Mode > activity.Listed.Length)
        {
            return (Invariant($"{need} in mode {entry.Mode}, which it does not list."), "Count its modes from 1.");
        }

        return entry.Units is >= 0 and <= Units.Most
            ? null
            : (Invariant($"{need}: {entry.Units} units."), Invariant($"Use 0 to {Units.Most:N0} units."));
    }

    private Dictionary<string, Resource> ByName(List<ProjectProblem> problems)
    {
        Dictionary<string, Resource> byName = [];
        foreach (var resource in All)
        {
            if (!byName.TryAdd(resource.Name, resource))
            {
                problems.Add(new($"Two resources are called {resource.Name}.", "Give each its own name.", []));
            }

            if (resource.Limit is not (null or (>= 0 and <= Units.Most)))
            {
                var remedy = Invariant($"Use 0 to {Units.Most:N0} units.");
                problems.Add(new(Invariant($"Resource {resource.Name} has a limit of {resource.Limit}."), remedy, []));
            }
        }

        return byName;
    }
}

/// <summary>Units that an activity holds from its start to its finish.</summary>
/// <param name="Resource">What it holds.</param>
/// <param name="Units">In a range, at the normal duration.</param>
/// <param name="Mode">The listed mode that needs them, from 1; null for every one.</param>
internal readonly record struct Need(Resource Resource, double Units, int? Mode);
