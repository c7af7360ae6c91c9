using CrashCurve.Calendars;
using CrashCurve.Formats.Input;
using CrashCurve.Formats.Schedules;
using CrashCurve.Model;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>Puts the plan of a table, which counts whole periods, on one calendar.</summary>
internal sealed class PeriodExport
{
    private readonly ProjectFile file;
    private readonly Timeline timeline;
    private readonly PeriodLength length;
    private readonly WorkCalendar calendar;
    private readonly long start;

    public PeriodExport(ProjectFile file, Timeline timeline)
    {
        this.file = file;
        this.timeline = timeline;
        length = PeriodLength.Of(file.Period);
        calendar = length.IsElapsed
            ? new WorkCalendar("Seven days", [.. Enumerable.Repeat(WorkingHours.Office, 7)], [])
            : timeline.Days.Calendar;
        start = calendar.NextStart(Clock.Midnight(timeline.StartDate(0).DayNumber));
    }

    public SourceSchedule Of(Schedule plan)
    {
        var source = new SourceSchedule
        {
            Path = file.Path,
            Format = file.Format,
            Rules = ProjectXmlReader.Rules,
            Calendar = calendar,
            Start = start,
        };
        foreach (var item in plan.Activities)
        {
            source.Add(TaskOf(item, plan.IsLevelled));
        }

        foreach (var link in file.Project.Links)
        {
            var predecessor = plan.Activities[link.Predecessor.Index];
            var from = link.LeavesFinish ? predecessor.EarlyFinish : predecessor.EarlyStart;
            var lag = WorkedBy(from + link.Lag) - WorkedBy(from);
            source.Links.Add(
                new SourceLink(
                    source.Tasks[link.Predecessor.Index],
                    source.Tasks[link.Successor.Index],
                    link.Type,
                    lag,
                    calendar,
                    ""
                )
            );
        }

        return source;
    }

    private SourceTask TaskOf(ScheduledActivity item, bool isLevelled)
    {
        var activity = item.Activity;
        var work = WorkedBy(item.EarlyFinish) - WorkedBy(item.EarlyStart);
        long StartAt(int time)
        {
            var instant = calendar.Add(start, WorkedBy(time));
            return work > 0 ? calendar.NextStart(instant) : instant;
        }

        var task = new SourceTask
        {
            Id = activity.Id,
            Name = activity.Name,
            Place = "",
            Calendar = calendar,
            Kind = work > 0 ? TaskKind.Work : TaskKind.Moment,
            Work = work,
            Cost = activity.Normal.Cost + item.Premium,
            IsAssumed = file.IsAssumed(item),
            NotBefore = StartAt(item.Wait > 0 && !isLevelled ? item.EarlyStart : activity.NotBefore),
        };
        if (item.Wait > 0 && isLevelled)
        {
            task.HoldUnstated(StartAt(item.EarlyStart));
        }

        return task;
    }

    /// <summary>The working seconds up to a time. Periods of a day or more need not be of one length.</summary>
    private long WorkedBy(int time) =>
        length.Minutes < PeriodLength.MinutesPerDay
            ? time * 60L * length.Minutes
            : calendar.Between(start, Clock.Midnight(timeline.StartDate(time).DayNumber));
}
