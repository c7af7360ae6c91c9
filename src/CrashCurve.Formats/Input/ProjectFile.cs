using CrashCurve.Calendars;
using CrashCurve.Model;

namespace CrashCurve.Formats.Input;

/// <summary>A validated project, with what its file says beyond the model.</summary>
internal sealed class ProjectFile
{
    private readonly ProjectDraft draft;

    /// <exception cref="InputException">The draft has errors, or is no valid project.</exception>
    public ProjectFile(ProjectDraft draft)
    {
        this.draft = draft;
        HasAssumptions = draft.Activities.Exists(activity => activity.IsAssumed);
        var builder = new ProjectBuilder();
        foreach (var activity in draft.Activities)
        {
            if (activity.Modes is { } modes)
            {
                builder.AddListed(activity.Id, modes, activity.Normal, activity.Name, activity.NotBefore);
            }
            else
            {
                builder.AddActivity(
                    activity.Id,
                    activity.Normal,
                    activity.Crash,
                    activity.Delayed,
                    activity.Name,
                    activity.NotBefore
                );
            }
        }

        foreach (var activity in draft.Activities)
        {
            // A cell that could not be read is an error already.
            if (activity.Estimate is { IsValid: true } estimate)
            {
                builder.AddEstimate(activity.Id, estimate);
            }
        }

        draft.Risks.ForEach(risk => builder.AddRisk(risk));
        AddResources(builder);
        foreach (var link in draft.Links)
        {
            builder.AddLink(link.Predecessor, link.Successor, link.Type, link.Lag);
        }

        try
        {
            Project = builder
                .Build()
                .WithDates(draft.Timeline, draft.Clock)
                .WithStartEvents(draft.Activities.ConvertAll(activity => activity.StartEvent));
        }
        catch (InvalidProjectException exception)
        {
            throw new InputException([.. draft.Errors, .. Explain(exception).Problems]);
        }

        if (draft.Errors.Count > 0)
        {
            throw new InputException(draft.Errors);
        }
    }

    private ProjectFile(ProjectFile other)
    {
        draft = other.draft;
        Project = other.Project;
        HasAssumptions = other.HasAssumptions;
    }

    public Project Project { get; }

    public string Path => draft.Path;

    /// <inheritdoc cref="ProjectDraft.Format"/>
    public string Format => draft.Format;

    public string Title => draft.Title ?? System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <inheritdoc cref="ProjectDraft.Period"/>
    public string Period => draft.Period;

    /// <summary>The unit of an activity's duration as its planner sees it: on calendars, one of its own days.</summary>
    public string OwnPeriod => HasOwnDays ? "day" : Period;

    /// <summary>Whether some unfinished activity's days are not the project's periods.</summary>
    public bool HasOwnDays =>
        Project.Clock is { } clock
        && clock.Tasks.Any(task =>
            task.Work > 0 && (task.Calendar != clock.Days.Calendar || task.DayLength != task.Calendar.UsualDay)
        );

    /// <inheritdoc cref="ProjectDraft.Currency"/>
    public string? Currency => draft.Currency;

    /// <summary>Null when the project has no dates.</summary>
    public Timeline? Timeline => draft.Timeline;

    /// <inheritdoc cref="ProjectDraft.Origin"/>
    public IScheduleOrigin? Origin => draft.Origin;

    /// <inheritdoc cref="ProjectDraft.Columns"/>
    public IReadOnlyList<ColumnReading> Columns => draft.Columns;

    public IReadOnlyList<InputProblem> Warnings => draft.Warnings;

    /// <inheritdoc cref="ProjectDraft.EstimateFaults"/>
    public IReadOnlyList<InputProblem> EstimateFaults => draft.EstimateFaults;

    /// <inheritdoc cref="ProjectDraft.Approximations"/>
    public IReadOnlyList<Approximation> Approximations
    {
        get => field ?? draft.Approximations;
        private init;
    }

    /// <summary>The warnings and then the approximations, as sentences.</summary>
    public IEnumerable<string> Notes =>
        Warnings.Select(warning => warning.ToString()).Concat(Approximations.Select(item => item.Description));

    /// <inheritdoc cref="DraftActivity.FixedBecause"/>
    public string? FixedBecause(Activity activity) => draft.Activities[activity.Index].FixedBecause;

    /// <summary>Whether any activity's crash options come from a rule.</summary>
    public bool HasAssumptions { get; }

    /// <inheritdoc cref="DraftActivity.IsAssumed"/>
    public bool IsAssumed(Activity activity) => draft.Activities[activity.Index].IsAssumed;

    /// <summary>Whether a plan changes an activity at a cost that is only assumed.</summary>
    public bool IsAssumed(ScheduledActivity item) => item.IsChanged && IsAssumed(item.Activity);

    /// <summary>Gives the library's refusal its places in the file.</summary>
    public InputException Explain(InvalidProjectException exception) => new([.. exception.Problems.Select(Locate)]);

    /// <summary>The file as it is under limits, with the approximations that only then change a result.</summary>
    /// <exception cref="InputException">A cell or a field that a limit depends on could not be read.</exception>
    public ProjectFile Under(ResourceOptions options)
    {
        if (!options.HasLimits)
        {
            return this;
        }

        var called = options.Limits.Keys.SelectMany(name => Project.Needs?.Called(name) ?? []);
        HashSet<string> given = new(options.Limits.Keys, StringComparer.OrdinalIgnoreCase);
        given.UnionWith(called.Select(resource => resource.Name));
        var levelled = Project.Resources.Where(resource => options.Level && resource.Limit is not null);
        var limited = given.Concat(levelled.Select(resource => resource.Name)).ToHashSet(given.Comparer);
        var faults = draft.ResourceFaults.FindAll(fault =>
            fault switch
            {
                { Resource: null } => true,
                { IsInLimit: true } => options.Level && !given.Contains(fault.Resource),
                _ => limited.Contains(fault.Resource),
            }
        );
        return faults.Count > 0
            ? throw new InputException([.. faults.Select(fault => fault.Problem).Distinct()])
            : new ProjectFile(this)
            {
                Approximations = Origin?.ApproximationsUnder(limited, draft.Approximations) ?? draft.Approximations,
            };
    }

    private void AddResources(ProjectBuilder builder)
    {
        HashSet<string> named = [];
        foreach (var activity in draft.Resources.Count > 0 ? draft.Activities : [])
        {
            if (activity.Modes is { Count: > 1 } modes && activity.ModeNeeds.Any(own => own is not null))
            {
                for (var mode = 0; mode < modes.Count; mode++)
                {
                    Add(activity.Id, activity.NeedsIn(mode), mode + 1);
                }
            }
            else
            {
                Add(activity.Id, activity.NeedsIn(0), null);
            }
        }

        draft.Resources.FindAll(resource => named.Contains(resource.Name)).ForEach(builder.Add);

        void Add(string id, IReadOnlyList<(string Resource, double Units)> needs, int? mode)
        {
            foreach (var (resource, units) in needs)
            {
                named.Add(resource);
                builder.AddNeed(id, resource, units, mode);
            }
        }
    }

    private InputProblem Locate(ProjectProblem problem)
    {
        const int MostPlaces = 10;
        return problem.Link is { } link
            ? new InputProblem(draft.Links[link].File ?? Path, draft.Links[link].Place, problem.Cause, problem.Remedy)
            : new InputProblem(
                Path,
                string.Join(
                    " and ",
                    problem.Activities.Take(MostPlaces).Select(index => draft.Activities[index].Place)
                ),
                problem.Cause,
                problem.Remedy
            );
    }
}
