using CrashCurve.Calendars;
using CrashCurve.Formats.Schedules;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>A Task element in its place in the outline.</summary>
internal sealed class OutlineRow(XmlItem item, string uid, int level, OutlineRow? parent)
{
    public XmlItem Item => item;

    public string Uid { get; } = uid;

    /// <summary>The row number that planners see, or the UID if the file has no sound row numbers.</summary>
    public string Id { get; set; } = uid;

    public string Name => item.Text("Name") ?? "";

    public int Level => level;

    public OutlineRow? Parent => parent;

    public List<OutlineRow> Children { get; } = [];

    /// <summary>Null for a summary, and for a task of another project.</summary>
    public SourceTask? Task { get; set; }

    /// <summary>
    /// Those that Project would schedule its resources on, apart from the one that its task has here.
    /// </summary>
    public List<WorkCalendar> OtherCalendars { get; set; } = [];

    /// <summary>The earliest actual start of it or of any task under it.</summary>
    public long? ActualStart { get; set; }

    public bool IsSummary => Children.Count > 0;

    public bool IsManual => item.Flag("Manual") == true;

    /// <summary>Its Start and Finish in the file.</summary>
    public Interval? Dates =>
        (item.Instant("Start"), item.Instant("Finish")) is ({ } start, { } finish)
            ? new Interval(start, Math.Max(start, finish))
            : null;

    public bool IsWithin(OutlineRow summary)
    {
        var above = parent;
        while (above is not null && above.Level > summary.Level)
        {
            above = above.Parent;
        }

        return above == summary;
    }
}
