using CrashCurve.Calendars;
using CrashCurve.Formats.Input;
using CrashCurve.Formats.Schedules;
using CrashCurve.Scheduling;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>
/// A plan as Project's tasks, links and calendars, with the dates that Project will compute for them.
/// </summary>
internal sealed class ExportedSchedule
{
    private const int HoursFormat = 5;
    private const int DaysFormat = 7;
    private const int WeeksFormat = 9;

    private readonly PeriodLength length;

    /// <summary>A project without dates starts on the first working day from <paramref name="today"/>.</summary>
    /// <exception cref="InputException">The plan runs past the last date that can be written.</exception>
    public ExportedSchedule(ProjectFile file, Schedule plan, DateOnly today)
    {
        length = PeriodLength.Of(file.Period);
        Source = plan.Dated is null
            ? new PeriodExport(file, file.Timeline ?? new Timeline(today, file.Period)).Of(plan)
            : ClockExport.Of(file, plan);
        var early = Source.Settle();
        Dates = new ClockSchedule(plan.IsLevelled ? WithDelays(early) : early);
        Source.Start = Source.Tasks.Min(task => Math.Min(task.ActualStart ?? Clock.End, Source.Start!.Value));
        Calendars = [.. Source.Tasks.Select(task => task.Calendar).Prepend(Source.Calendar).Distinct()];
        if (Dates.Finish >= Clock.Midnight(Clock.LastDay - 7))
        {
            throw new InputException(
                new InputProblem(
                    file.Path,
                    "",
                    "The plan runs to the year 9999, so it has no dates to write.",
                    "Write a table instead."
                )
            );
        }

        if (plan.IsLevelled)
        {
            AddCrews(new CrewPlan(Source, file.Project, plan, Source.Tasks));
        }
    }

    /// <summary>The project's own comes first.</summary>
    public List<WorkCalendar> Calendars { get; }

    public SourceSchedule Source { get; }

    public ClockSchedule Dates { get; }

    /// <summary>Only a levelled plan has any.</summary>
    public List<NewElement> Resources { get; } = [];

    public List<NewElement> Assignments { get; } = [];

    /// <summary>
    /// The DurationFormat in which Project should show durations. Its months are 20 days, so real ones are shown in
    /// days.
    /// </summary>
    public int Format =>
        length switch
        {
            { Months: 0, Minutes: > PeriodLength.MinutesPerDay } => WeeksFormat,
            { Minutes: < PeriodLength.MinutesPerDay } => HoursFormat,
            _ => DaysFormat,
        };

    /// <summary>Turns each wait for resources into the levelling delay that gives the same start.</summary>
    private EarlyDates WithDelays(EarlyDates early)
    {
        foreach (var task in Source.Tasks.Where(task => task.StatedNotBefore is not null))
        {
            var delay = LevellingDelay.Of(task, early);
            if (LevellingDelay.CanBeWritten(delay))
            {
                task.Delay = delay;
                task.NotBefore = task.StatedNotBefore!.Value;
            }
        }

        return Source.Settle();
    }

    private void AddCrews(CrewPlan crews)
    {
        foreach (var (resource, limit) in crews.NewResources)
        {
            Resources.Add(ResourceElements.OfResource(resource.Index + 1, resource.Index + 1, resource.Name, limit));
        }

        foreach (var task in Source.Tasks)
        {
            foreach (var (resource, units) in crews.AddedTo(task))
            {
                Assignments.Add(
                    ResourceElements.OfAssignment(
                        Assignments.Count + 1,
                        XmlValues.Number(task.Index + 1),
                        XmlValues.Number(resource.Index + 1),
                        units,
                        (long)Math.Round(units * task.Work),
                        Dates[task],
                        cost: 0
                    )
                );
            }
        }
    }
}
