using CrashCurve.Calendars;
using CrashCurve.Formats.Schedules;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>Reads work resources, their limits and their assignments. 100% is one unit.</summary>
internal sealed class XmlResources(SourceSchedule source, XmlAssignments assignments)
{
    /// <summary>How far work and dates, which are rounded, may be from the units that they were made from.</summary>
    private const double Tolerance = 0.02;

    /// <summary>Project writes the last date that it has for "NA", and before 2013 that was this one.</summary>
    private static readonly long Never = Clock.Midnight(new DateOnly(2049, 12, 31).DayNumber);

    public void Read(TaskOutline outline)
    {
        foreach (var (uid, item) in assignments.WorkResources)
        {
            var resource = new SourceResource
            {
                Key = uid,
                Name = item.Text("Name") ?? $"Resource {uid}",
                Place = item.Place,
            };
            resource.Limits.AddRange(LimitsOf(item));
            source.Resources.Add(resource);
        }

        foreach (var row in source.Resources.All.Count > 0 ? outline.Rows : [])
        {
            foreach (var item in assignments.Of(row))
            {
                Read(item, row);
            }
        }
    }

    /// <summary>In seconds; null if the file does not say.</summary>
    public static long? WorkLeftIn(XmlItem assignment)
    {
        long? Work(string name) => XmlValues.ParseDuration(assignment.Text(name));
        return InstantIn(assignment, "ActualFinish") is not null
            ? 0
            : Work("RemainingWork") ?? Work("Work") - (Work("ActualWork") ?? 0);
    }

    /// <summary>The units at work while an assignment's remaining work is done.</summary>
    public double UnitsOf(XmlItem assignment, SourceTask task)
    {
        var work = WorkLeftIn(assignment);
        if (task.Work == 0 || work <= 0)
        {
            return 0;
        }

        var units = assignment.NumberOrNaN("Units") ?? 1;
        if (assignment.Text("WorkContour") is not (null or "0"))
        {
            return assignment.NumberOrNaN("PeakUnits") is > 0 and var peak ? peak : units;
        }

        // From Project 2010 on, Units keeps what was first typed, whatever the work and the duration become.
        var calendar = assignments.CalendarOf(assignments.Resource(assignment.Text("ResourceUID"))!.Value);
        var span = DatesOf(assignment, task) is var (start, finish) ? calendar.Between(start, finish) : 0;
        var average = calendar == task.Calendar && span > 0 && work is { } left ? left / (double)span : units;
        return Math.Abs(average - units) > Tolerance * units ? average : units;
    }

    /// <summary>A date that cannot be read counts as absent, since most questions do not need it.</summary>
    private static long? InstantIn(XmlItem item, string name) => ClockText.Instant(item.Text(name));

    private static Interval? DatesOf(XmlItem assignment, SourceTask task)
    {
        if ((InstantIn(assignment, "Start"), InstantIn(assignment, "Finish")) is not ({ } start, { } finish))
        {
            return null;
        }

        var resume = task.ActualStart is null ? start : Math.Max(start, task.TypedStart ?? start);
        return new Interval(resume, Math.Max(resume, finish));
    }

    private static IEnumerable<(Interval, double)> LimitsOf(XmlItem resource)
    {
        var periods = resource.Items("AvailabilityPeriods", "AvailabilityPeriod").ToList();
        return periods.Count == 0
            ? [(new Interval(0, Clock.End), resource.NumberOrNaN("MaxUnits") ?? 0)]
            : periods.Select(period =>
                (
                    new Interval(
                        InstantIn(period, "AvailableFrom") ?? 0,
                        InstantIn(period, "AvailableTo") is { } until && until < Never ? until : Clock.End
                    ),
                    period.NumberOrNaN("AvailableUnits") ?? 0
                )
            );
    }

    private void Read(XmlItem item, OutlineRow row)
    {
        if (source.Resources.Find(item.Text("ResourceUID")) is not { } resource)
        {
            return;
        }

        if (row.Task is { } task)
        {
            task.Assignments.Add(new SourceAssignment(resource, UnitsOf(item, task), DatesOf(item, task), item.Place));
        }
        else if (row.IsSummary && WorkLeftIn(item) is not <= 0)
        {
            source.Resources.Note(resource, Caveat.SpanningAssignment, row.Id);
        }
    }
}
