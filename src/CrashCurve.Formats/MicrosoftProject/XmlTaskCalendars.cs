using CrashCurve.Calendars;
using CrashCurve.Formats.Schedules;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>Keeps a task on the calendar that the plan has it on, whatever resources it gets.</summary>
internal sealed class XmlTaskCalendars(ProjectXmlReader file, XmlEdits edits)
{
    private readonly Dictionary<WorkCalendar, string> uids = [];
    private readonly List<NewElement> added = [];

    /// <summary>Project ignores the calendars of resources only on a task that has one of its own.</summary>
    public void Keep(XmlItem item, SourceTask task)
    {
        var own = file.Calendars.Of(item);
        if ((own ?? file.Source.Calendar) != task.Calendar && item.Children("PredecessorLink").Any(HasWorkingLag))
        {
            file.File.Faults.Add(
                item.Place,
                $"The plan gives task {task.Id} other resources, "
                    + "and a calendar that kept its dates would change its lags.",
                "In Project, give it the calendar that it works on, or make its lags elapsed."
            );
        }

        if (own != task.Calendar)
        {
            edits.SetOrInsert(item, "CalendarUID", UidOf(task.Calendar));
        }

        edits.SetOrInsert(item, "IgnoreResourceCalendar", XmlValues.Flag(true));
    }

    public void Complete() => edits.Append("Calendars", added);

    private static bool HasWorkingLag(XmlItem link) =>
        link.Number("LinkLag") is not (null or 0) && !XmlValues.IsElapsed(link.Integer("LagFormat"));

    /// <summary>A task's calendar must be a base calendar, which a resource's is not.</summary>
    private string UidOf(WorkCalendar calendar)
    {
        if (calendar == file.Source.Calendar && file.File.Root.Text("CalendarUID") is { } projects)
        {
            return projects;
        }

        if (!uids.TryGetValue(calendar, out var known))
        {
            var uid = file.File.Root.Highest("Calendars", "Calendar", "UID") + added.Count + 1;
            known = uids[calendar] = XmlValues.Number(uid);
            added.Add(CalendarElement.For(calendar, uid, $"{calendar.Name} (CrashCurve {known})"));
        }

        return known;
    }
}
