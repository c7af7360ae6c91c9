using CrashCurve.Calendars;
using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
using CrashCurve.Model;

namespace CrashCurve.Formats.Schedules;

/// <summary>
/// A schedule's labour and plant, brought to the model's terms: one limit for each resource, and the same units from an
/// activity's start to its finish.
/// </summary>
internal sealed class SourceResources
{
    private readonly Dictionary<string, SourceResource> byKey = [];
    private readonly List<(SourceResource Resource, Caveat Caveat, string Where)> caveats = [];

    public List<SourceResource> All { get; } = [];

    public SourceResource? Find(string? key) => byKey.GetValueOrDefault(key ?? "");

    public void Add(SourceResource resource)
    {
        if (byKey.TryAdd(resource.Key, resource))
        {
            All.Add(resource);
        }
    }

    /// <summary>Notes an approximation that changes a result only if the resource is limited.</summary>
    public void Note(SourceResource resource, Caveat caveat, string where) => caveats.Add((resource, caveat, where));

    public IEnumerable<Approximation> Describe(IReadOnlySet<string> limited)
    {
        var found = new Caveats();
        var inForce = caveats.Where(item => limited.Contains(item.Resource.Name));
        foreach (var (caveat, where) in inForce.Select(item => (item.Caveat, item.Where)).Distinct())
        {
            found.Add(caveat, where);
        }

        return found.Describe();
    }

    /// <summary>Gives the draft its resources, and its activities their needs.</summary>
    /// <param name="draft">It has its activities.</param>
    /// <param name="tasks">Theirs, in the same order.</param>
    /// <param name="remaining">From the first start of remaining work to the finish, as the schedule stands.</param>
    public void AddTo(ProjectDraft draft, List<SourceTask> tasks, Interval remaining)
    {
        var assigned = tasks.SelectMany(task => task.Assignments).Select(each => each.Resource).ToHashSet();
        MakeNamesUnique(assigned);
        foreach (
            var bad in All.Where(each => assigned.Contains(each) && !each.Limits.TrueForAll(limit => limit.Units >= 0))
        )
        {
            var cause = $"The limit of {bad.Name} is no number of units.";
            var problem = new InputProblem(draft.Path, bad.Place, cause, "Correct it, or give one with --limit.");
            draft.ResourceFaults.Add(new ResourceFault(bad.Name, problem) { IsInLimit = true });
        }

        foreach (var resource in All)
        {
            var limit = resource.LimitDuring(remaining);
            draft.Resources.Add(new ResourceEntry(resource.Name, limit, resource.Code));
            if (limit is { } units && !resource.HasForGood(units, remaining.Start))
            {
                Note(resource, Caveat.ChangingLimit, resource.Name);
            }
        }

        foreach (var (task, activity) in tasks.Zip(draft.Activities).Where(pair => pair.First.Assignments.Count > 0))
        {
            foreach (var bad in task.Assignments.Where(assignment => !IsSound(assignment.Units)))
            {
                var cause =
                    $"The units of {bad.Resource.Name} on activity {task.Id} are no number "
                    + $"from 0 to {Wording.Number((int)Units.Most)}.";
                var problem = new InputProblem(draft.Path, bad.Place, cause, "Correct them, or do not limit it.");
                draft.ResourceFaults.Add(new ResourceFault(bad.Resource.Name, problem));
            }

            task.Needs = [.. task.Assignments.GroupBy(each => each.Resource, (key, all) => Need(task, key, [.. all]))];
            activity.Needs = task.Needs;
        }
    }

    private static bool IsSound(double units) => units is >= 0 and <= Units.Most;

    /// <summary>
    /// Of several with one name, the only one that is assigned keeps it, and the others add their codes.
    /// </summary>
    private void MakeNamesUnique(HashSet<SourceResource> assigned)
    {
        var namesakes = All.ToLookup(resource => resource.Name, StringComparer.OrdinalIgnoreCase);
        HashSet<string> taken = new(namesakes.Select(same => same.Key), StringComparer.OrdinalIgnoreCase);
        foreach (var same in namesakes.Where(same => same.Count() > 1))
        {
            var keeper = same.Where(assigned.Contains).ToList() is [var only] ? only : null;
            foreach (var resource in same.Where(resource => resource != keeper))
            {
                var name = $"{resource.Name} ({resource.Code ?? resource.Key})";
                while (!taken.Add(name))
                {
                    name = $"{name} ({resource.Key})";
                }

                resource.Name = name;
            }
        }
    }

    /// <summary>The most units that its assignments have at work at once. Those without dates all overlap.</summary>
    private (string Resource, double Units) Need(SourceTask task, SourceResource resource, List<SourceAssignment> all)
    {
        var working = all.FindAll(each => task.Work > 0 && each.Units > 0 && IsSound(each.Units));
        var changes = working.SelectMany(each =>
        {
            var (start, finish) = each.Dates ?? new Interval(0, Clock.End);
            return new[] { (Time: start, each.Units), (Time: Math.Max(finish, start + 1), Units: -each.Units) };
        });
        var inUse = 0.0;
        var peak = 0.0;
        foreach (var (_, units) in changes.Order())
        {
            inUse += units;
            peak = Math.Max(peak, inUse);
        }

        bool IsPartial(SourceAssignment each) =>
            each.Dates is var (start, finish) && task.Calendar.Between(start, finish) + 60 < task.Work;
        if (working.Exists(IsPartial))
        {
            Note(resource, Caveat.PartialAssignment, task.Id);
        }

        return (resource.Name, Math.Min(peak, Units.Most));
    }
}
