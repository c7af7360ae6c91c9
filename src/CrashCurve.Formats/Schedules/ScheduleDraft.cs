using CrashCurve.Calendars;
using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
using CrashCurve.Model;
using CrashCurve.Scheduling;

namespace CrashCurve.Formats.Schedules;

/// <summary>Turns a planning program's schedule into a project on calendars, and names what is left out.</summary>
internal static class ScheduleDraft
{
    public static ProjectDraft Of(IScheduleFile file)
    {
        var source = file.Source;
        var early = source.Settle();
        if (early.Graph.Order.FirstOrDefault(task => early[task].Finish >= Clock.End) is { } endless)
        {
            throw new InputException(
                new InputProblem(
                    source.Path,
                    source[endless].Place,
                    $"Activity {endless.Id} would not finish before the year 9999.",
                    "Check its duration, lags and dates, and that its calendar has working time."
                )
            );
        }

        var wholeDays = new WholeDays(early);
        var network = new DayNetwork(wholeDays);
        var standing = new ClockSchedule(early);
        var draft = new ProjectDraft
        {
            Path = source.Path,
            Format = source.Format,
            Title = source.Title,
            Currency = source.Currency,
            Period = "working day",
            Timeline = new Timeline(wholeDays.Days),
            Clock = new ProjectClock(early.Graph, wholeDays.Days, network.Activities),
            Origin = new ScheduleOrigin(file, wholeDays, standing, network.Activities),
        };
        var fields = new FieldDurations(source.Caveats);
        foreach (var task in network.Activities.Select(task => source[task]))
        {
            draft.Activities.Add(
                new DraftActivity
                {
                    Id = task.Id,
                    Name = task.Name,
                    Place = task.Place,
                    Normal = Mode.OfLength(task.OwnDays, task.Cost),
                    NotBefore = network.NotBefore(task),
                    FixedBecause = task.FixedBecause ?? FixedBecause(task, early.Graph),
                    Fields = fields.Of(task),
                    Groups = task.Groups,
                    ShareLeft = ShareLeftOf(task),
                }
            );
        }

        var present = source.Tasks.Min(task => task.IsComplete ? standing.Finish : early[task].Start);
        source.Resources.AddTo(
            draft,
            [.. network.Activities.Select(task => source[task])],
            new Interval(present, Math.Max(present, standing.Finish))
        );
        foreach (var link in source.Links.Where(link => link.IsOverridden))
        {
            source.Caveats.Add(Caveat.OverriddenLink, link);
        }

        draft.Links.AddRange(network.Links.Select(LinkOf));
        draft.Approximations.AddRange(source.Caveats.Describe());
        draft.Warnings.AddRange(source.Warnings.Concat(OtherFinish(source, standing)));
        return draft;
    }

    private static DraftLink LinkOf(DayLink link) =>
        new(
            link.From.Id,
            link.To.Id,
            ClockLink.TypeOf(link.LeavesFinish, link.EntersFinish),
            link.Lag,
            ((SourceLink)link.Origin).Place
        );

    private static string? FixedBecause(ClockTask task, ClockNetwork graph) =>
        task switch
        {
            { IsComplete: true } => DraftActivity.Complete,
            { Kind: TaskKind.Gate } => "it stands for a summary task",
            { Work: 0, ActualStart: not null } => "it has no work left",
            { Work: 0 } => "it is a milestone",
            { FinishNotAfter: not null }
                when task.NotBefore >= task.NotAfter || graph.Into(task).Exists(link => link.Cap < Clock.End) =>
                "its finish is held to a date",
            _ when graph.Into(task).Exists(link => link is { EntersFinish: true, Cap: < Clock.End }) =>
                "its latest start breaks a link to its finish",
            _ => null,
        };

    /// <summary>A file without a finish of its own has one in its activities' stored dates.</summary>
    private static IEnumerable<InputProblem> OtherFinish(SourceSchedule source, ClockSchedule standing)
    {
        var open = source.Tasks.Where(task => !task.IsComplete && task.Kind != TaskKind.Gate).ToList();
        var lastOfAll = open.TrueForAll(task => task.Stored is not null)
            ? source.Tasks.Max(task => (task.Actual ?? task.Stored)?.Dates.Finish)
            : null;
        if ((source.StoredFinishDate(standing) ?? lastOfAll) is { } stored && stored != standing.FinishDate)
        {
            yield return new InputProblem(
                source.Path,
                "",
                $"The file's stored finish is {Wording.Date(stored)}, "
                    + $"but its durations, links and calendars give {Wording.Date(standing.FinishDate)}, "
                    + "which is used.",
                "It may have been levelled, or changed and not scheduled again; crashcurve check lists the differences."
            );
        }
    }

    private static double ShareLeftOf(SourceTask task) =>
        task switch
        {
            { ActualStart: null } => 1,
            { CostLeft: { } left, Cost: > 0 } => Math.Max(left, 0) / task.Cost,
            _ => task.Work / (double)Math.Max(task.Work + task.Done, 1),
        };
}
