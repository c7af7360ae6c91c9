using CrashCurve.Calendars;
using CrashCurve.Formats.Schedules;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>Each task's assignments, and what they do to its working time.</summary>
internal sealed class XmlAssignments
{
    private const int Contoured = 8;
    private readonly XmlCalendars calendars;
    private readonly ILookup<string?, XmlItem> byTask;
    private readonly Dictionary<string, (XmlItem Item, bool IsWork)> resources = [];

    public XmlAssignments(XmlItem project, XmlCalendars calendars)
    {
        this.calendars = calendars;
        byTask = project.Items("Assignments", "Assignment").ToLookup(assignment => assignment.Text("TaskUID"));
        foreach (var resource in project.Items("Resources", "Resource"))
        {
            resources.TryAdd(
                resource.Text("UID") ?? "",
                (resource, resource.Integer("Type") is null or 1 && resource.Flag("IsCostResource") != true)
            );
        }
    }

    /// <summary>The people and machines, by UID. The one with UID 0 stands for none.</summary>
    public IEnumerable<(string Uid, XmlItem Item)> WorkResources =>
        resources
            .Where(pair => pair is { Key: not ("" or "0"), Value.IsWork: true })
            .Select(pair => (pair.Key, pair.Value.Item));

    public IEnumerable<XmlItem> Of(OutlineRow row) => byTask[row.Uid];

    /// <summary>Null if the file has no resource with that UID.</summary>
    public XmlItem? Resource(string? uid) => resources.TryGetValue(uid ?? "", out var found) ? found.Item : null;

    public WorkCalendar CalendarOf(XmlItem resource) => calendars.Of(resource) ?? calendars.ProjectDefault;

    /// <summary>Project gives a task without resources an assignment too, to a resource that does not exist.</summary>
    public bool IsPlaceholder(XmlItem assignment) => !resources.ContainsKey(assignment.Text("ResourceUID") ?? "");

    /// <summary>Whether it is of a person or a machine, whose time counts, and not of a material or a cost.</summary>
    public bool IsWork(XmlItem assignment) => resources.GetValueOrDefault(assignment.Text("ResourceUID") ?? "").IsWork;

    /// <summary>
    /// The calendars on which a task's people and machines work, each with the last finish of those assignments. One
    /// that has no work left counts only if none has any.
    /// </summary>
    public List<(WorkCalendar Calendar, long Finish)> CalendarsOf(OutlineRow row)
    {
        var all = Of(row).Where(IsWork).ToList();
        var working = all.FindAll(assignment => XmlResources.WorkLeftIn(assignment) is not <= 0);
        var own = calendars.Of(row.Item);
        WorkCalendar CalendarFor(XmlItem assignment)
        {
            var ofResource = CalendarOf(Resource(assignment.Text("ResourceUID"))!.Value);
            return own is null ? ofResource : calendars.Common(own, ofResource);
        }

        long FinishOf(XmlItem assignment) => ClockText.Instant(assignment.Text("Finish")) ?? 0;
        return
        [
            .. (working.Count > 0 ? working : all).GroupBy(CalendarFor, (calendar, each) =>
                (calendar, each.Max(FinishOf))
            ),
        ];
    }

    public IEnumerable<string> ResourceNamesOf(OutlineRow row) =>
        Of(row)
            .Where(assignment => !IsPlaceholder(assignment))
            .Select(assignment => resources[assignment.Text("ResourceUID") ?? ""].Item.Text("Name"))
            .OfType<string>();

    /// <summary>A split shows only as a contour that was edited.</summary>
    public bool MayHaveGaps(OutlineRow row) =>
        Of(row)
            .Any(assignment =>
                assignment.Integer("WorkContour") == Contoured
                || assignment.Number("Delay") > 0
                || assignment.Number("LevelingDelay") > 0
            );
}
