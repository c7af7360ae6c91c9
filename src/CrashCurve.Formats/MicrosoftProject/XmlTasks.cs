using CrashCurve.Calendars;
using CrashCurve.Formats.Schedules;
using CrashCurve.Model;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>Reads a Task element that is no summary, by Project's rules.</summary>
internal sealed class XmlTasks(
    XmlItem project,
    SourceSchedule source,
    XmlCalendars calendars,
    XmlAssignments assignments,
    long projectStart
)
{
    private readonly XmlConstraints constraints = new(project, source.Caveats);
    private readonly long dayLength = project.Integer("MinutesPerDay") is > 0 and <= 1440 and var minutes
        ? minutes * 60
        : 8 * Clock.Hour;

    public SourceTask Read(OutlineRow row)
    {
        var item = row.Item;
        var isElapsed = XmlValues.IsElapsed(item.Integer("DurationFormat"));
        var own = calendars.Of(item);
        var ofResources =
            isElapsed || row.IsManual || item.Flag("IgnoreResourceCalendar") == true
                ? []
                : assignments.CalendarsOf(row);
        var task = new SourceTask
        {
            Id = row.Id,
            Name = row.Name,
            Place = item.Place,
            Calendar = isElapsed
                ? WorkCalendar.RoundTheClock
                : own ?? (ofResources is [var only] ? only.Calendar : calendars.ProjectDefault),
            Cost = item.Money("Cost") ?? item.Money("FixedCost") ?? 0,
            Stored = row.IsManual || constraints.IsFromFinish ? row.Dates : EarlyDatesOf(item) ?? row.Dates,
            CostLeft = item.Money("RemainingCost"),
        };

        task.Groups.AddRange(XmlGroups.Of(row, assignments));
        ReadDuration(row, task);

        // A milestone needs no working time, and a lead or a start-to-finish link can put a task before the start.
        var delay = row.IsManual || item.Child("ActualStart") is not null ? 0 : XmlConstraints.DelayOf(item);
        task.NotBefore = Math.Min(
            task.Work == 0 ? projectStart : task.Calendar.NextStart(projectStart),
            item.Child("PredecessorLink") is null ? Clock.End : Math.Max((task.Stored?.Start - delay) ?? Clock.End, 0)
        );
        ReadProgress(row, task);
        if (task.IsComplete)
        {
            return task;
        }

        task.FinishBy = item.Instant("Deadline");
        if (row.IsManual)
        {
            ReadManual(row, task);
        }
        else
        {
            KeepStoredSpan(row, task, ofResources);
            constraints.Read(item, task);
        }

        if (item.Flag("IsSubproject") == true)
        {
            source.Caveats.Add(Caveat.External, task.Id);
        }

        task.DayLength = task.Calendar == WorkCalendar.RoundTheClock ? Clock.Day : dayLength;
        task.Kind = task.Work == 0 ? TaskKind.Moment : TaskKind.Work;
        return task;
    }

    private static Interval? EarlyDatesOf(XmlItem item) =>
        (item.Instant("EarlyStart"), item.Instant("EarlyFinish")) is ({ } start, { } finish)
            ? new Interval(Math.Min(start, finish), finish)
            : null;

    private static void ReadDuration(OutlineRow row, SourceTask task)
    {
        var duration = row.Item.Duration("Duration")
            ?? (row.Dates is var (start, finish) ? task.Calendar.Between(start, finish) : null);
        if (duration is null && row.Item.Flag("Milestone") != true)
        {
            row.Item.File.Faults.Add(
                row.Item.Place,
                $"Task {task.Id} has neither a duration nor a start and a finish.",
                "Give it a duration."
            );
        }

        task.Work = duration ?? 0;
    }

    /// <summary>Project has no data date: work that remains stays where it is, even before the status date.</summary>
    private static void ReadProgress(OutlineRow row, SourceTask task)
    {
        var item = row.Item;
        var percent = Math.Clamp(item.Number("PercentComplete") ?? 0, 0, 100);
        var finish = item.Instant("ActualFinish") ?? (percent == 100 ? row.Dates?.Finish : null);
        var impliedStart = percent > 0 || finish is not null ? row.Dates?.Start ?? finish : null;
        if ((item.Instant("ActualStart") ?? impliedStart) is not { } start)
        {
            return;
        }

        task.ActualStart = start;
        if (finish is not null)
        {
            task.ActualFinish = finish;
            task.Kind = TaskKind.Moment;
            task.NotBefore = finish.Value;
            task.Done = task.Work;
            task.Work = 0;
            return;
        }

        var remaining = Math.Min(
            item.Duration("RemainingDuration") ?? (long)Math.Round(task.Work * (1 - (percent / 100))),
            task.Work
        );
        task.Done = task.Work - remaining;
        task.Work = remaining;
        var stop = Math.Max(item.Instant("Stop") ?? task.Calendar.Add(start, task.Done), start);

        // Other programs leave out Resume, and then only the finish says where the remaining work lies.
        var resume = Math.Max(
            item.Instant("Resume") ?? task.Calendar.Add(task.Stored?.Finish ?? stop, -remaining),
            stop
        );
        resume = remaining > 0 ? task.Calendar.NextStart(resume) : resume;
        task.NotBefore = stop;
        task.TypedStart = resume;
        task.Stored = task.Stored is { } stored ? new Interval(Math.Min(resume, stored.Finish), stored.Finish) : null;
    }

    private void ReadManual(OutlineRow row, SourceTask task)
    {
        source.Caveats.Add(Caveat.Manual, task.Id);
        if (row.Dates is not var (start, finish))
        {
            return;
        }

        // Typed dates hold even on days off.
        start = task.TypedStart ??= start;
        task.Calendar = StoredSpan.Fits(new Interval(start, finish), task.Calendar)
            ? task.Calendar
            : WorkCalendar.RoundTheClock;
        task.Work = Math.Max(task.Calendar.Between(start, finish), 0);
        task.NotBefore = Math.Min(task.NotBefore, start);
    }

    /// <summary>
    /// Splits and the calendars of several resources stretch a task in ways that its duration does not show.
    /// </summary>
    private void KeepStoredSpan(OutlineRow row, SourceTask task, List<(WorkCalendar Calendar, long Finish)> ofResources)
    {
        var hasOtherCalendar = ofResources.Exists(other => other.Calendar != task.Calendar);
        task.Doubt = hasOtherCalendar ? "The calendars of its resources differ from its own." : null;
        if (task.Work == 0 || !(hasOtherCalendar || assignments.MayHaveGaps(row)))
        {
            return;
        }

        var isApproximate = ofResources.Count > 1;
        if (task.Stored is not { } stored)
        {
            task.Calendar = ofResources is [var only] ? only.Calendar : task.Calendar;
        }
        else if (
            StoredSpan.CalendarOf(stored, task.Work, task.Calendar, ofResources) is var calendar
            && calendar.Between(stored.Start, stored.Finish) is > 0 and var span
        )
        {
            isApproximate |= span != task.Work || (calendar != task.Calendar && calendar == WorkCalendar.RoundTheClock);
            task.Work = span;
            task.Calendar = calendar;
        }

        task.NotBefore = task.ActualStart is null
            ? Math.Min(task.NotBefore, task.Calendar.NextStart(projectStart))
            : task.NotBefore;
        row.OtherCalendars = [.. ofResources.Select(each => each.Calendar).Where(other => other != task.Calendar)];
        if (isApproximate)
        {
            source.Caveats.Add(Caveat.StoredSpan, task.Id);
        }
    }
}
