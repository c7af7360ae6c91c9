using System.Text;
using System.Xml;
using CrashCurve.Calendars;
using CrashCurve.Formats.Input;
using CrashCurve.Formats.Schedules;
using CrashCurve.Model;
using static System.FormattableString;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>
/// Writes a plan as a new Microsoft Project XML file. Elements come in the order of Microsoft's schema, as Project
/// requires.
/// </summary>
internal sealed class ProjectXmlWriter
{
    /// <summary>Text1, which keeps each activity's id: Project's own ids are row numbers.</summary>
    private const string IdField = "188743731";

    private const int ElapsedDays = 8;

    private readonly ProjectFile file;
    private readonly ExportedSchedule export;
    private readonly XmlWriter xml;

    private ProjectXmlWriter(ProjectFile file, ExportedSchedule export, XmlWriter xml)
    {
        this.file = file;
        this.export = export;
        this.xml = xml;
    }

    /// <exception cref="InputException">The plan runs past the last date that can be written.</exception>
    public static void Write(ProjectFile file, Schedule plan, Stream output)
    {
        var export = new ExportedSchedule(file, plan, DateOnly.FromDateTime(DateTime.Today));
        var settings = new XmlWriterSettings
        {
            Encoding = new UTF8Encoding(false),
            Indent = true,
            IndentChars = "\t",
            NewLineChars = "\r\n",
        };
        using var xml = XmlWriter.Create(output, settings);
        new ProjectXmlWriter(file, export, xml).WriteProject();
    }

    private void WriteProject()
    {
        var calendar = export.Source.Calendar;
        xml.WriteStartDocument(standalone: true);
        xml.WriteStartElement("Project", OtherXml.Namespace);
        Add("SaveVersion", 12);
        Add("Title", XmlValues.Fit(file.Title, 512));
        Add("ScheduleFromStart", 1);
        Add("StartDate", XmlValues.Instant(export.Source.Start!.Value));
        Add("FinishDate", XmlValues.Instant(export.Dates.Finish));
        Add("CurrencySymbol", XmlValues.Fit(file.Currency ?? "", 20));
        Add(
            "CurrencyCode",
            file.Currency switch
            {
                "$" => "USD",
                "€" => "EUR",
                "£" => "GBP",
                { Length: 3 } code when code.All(char.IsAsciiLetterUpper) => code,
                _ => "XXX",
            }
        );
        Add("CalendarUID", 1);
        Add("MinutesPerDay", calendar.UsualDay / 60);
        Add("MinutesPerWeek", calendar.Week.Sum(hours => hours.Seconds) / 60);
        Add("DaysPerMonth", 20);
        Add("DurationFormat", export.Format);
        Add("ProjectExternallyEdited", 0);
        Group("ExtendedAttributes", () => Group("ExtendedAttribute", () =>
            {
                Add("FieldID", IdField);
                Add("FieldName", "Text1");
                Add("Alias", "Source ID");
            }));
        var calendars = export.Calendars.Select((each, index) => CalendarElement.For(each, index + 1, each.Name));
        Add(NewElement.Of("Calendars", calendars));
        Group("Tasks", WriteTasks);
        Add(NewElement.Of("Resources", export.Resources));
        Add(NewElement.Of("Assignments", export.Assignments));
        xml.WriteEndDocument();
    }

    private void WriteTasks()
    {
        foreach (var task in export.Source.Tasks)
        {
            Group("Task", () => WriteTask(task));
        }
    }

    private void WriteTask(SourceTask task)
    {
        var (dates, late, totalFloat, _) = export.Dates.Of(task).WithActuals(task);
        var whole = task.Done + task.Work;
        Add("UID", task.Index + 1);
        Add("ID", task.Index + 1);
        Add("Name", XmlValues.Fit(task.Name.Length > 0 ? task.Name : task.Id, 255));
        Add("Type", 1);
        Add("OutlineLevel", 1);
        Add("Priority", task.Delay > 0 ? XmlValues.Number(LevellingDelay.Priority) : "");
        AddDates("", dates);
        Add("Duration", XmlValues.Duration(whole));
        Add("DurationFormat", export.Format);
        if (task is { ActualStart: not null, IsComplete: false })
        {
            Add("Stop", XmlValues.Instant(task.Calendar.Add(dates.Start, task.Done)));
            Add("Resume", XmlValues.Instant(export.Dates[task].Start));
        }

        Add("Milestone", XmlValues.Flag(whole == 0));
        Add("Summary", 0);
        Add("Critical", XmlValues.Flag(totalFloat <= 0 && !task.IsComplete));
        AddDates("Early", dates);
        AddDates("Late", late);
        Add("TotalSlack", totalFloat / XmlValues.Tenth);
        Add("FixedCost", XmlValues.Money(task.Cost));
        Add("FixedCostAccrual", 3);
        Add("PercentComplete", task.IsComplete ? 100 : Math.Min(100 * task.Done / Math.Max(whole, 1), 99));
        Add("Cost", XmlValues.Money(task.Cost));
        Add("ActualStart", task.ActualStart is null ? "" : XmlValues.Instant(dates.Start));
        Add("ActualFinish", task.IsComplete ? XmlValues.Instant(dates.Finish) : "");
        Add("ActualDuration", XmlValues.Duration(task.Done));
        Add("RemainingDuration", XmlValues.Duration(task.Work));
        var (constraint, date) = ConstraintOf(task);
        Add("ConstraintType", constraint);
        Add("CalendarUID", task.Calendar == export.Source.Calendar ? -1 : export.Calendars.IndexOf(task.Calendar) + 1);
        Add("ConstraintDate", date is { } held ? XmlValues.Instant(held) : "");
        Add("Deadline", task.FinishBy is { } deadline ? XmlValues.Instant(deadline) : "");
        if (task.Delay > 0)
        {
            Add("LevelingDelay", task.Delay / XmlValues.Tenth);
            Add("LevelingDelayFormat", LevellingDelay.Format);
        }

        // Resources work on the project's calendar, which must not cut into the task's own.
        var keepsItsCalendar = export.Resources.Count > 0 && task.Calendar != export.Source.Calendar;
        Add("IgnoreResourceCalendar", keepsItsCalendar ? XmlValues.Flag(true) : "");
        Add("Notes", task.IsAssumed ? XmlValues.AssumedNote : "");
        foreach (var link in export.Dates.Early.Graph.Into(task))
        {
            Group("PredecessorLink", () => WriteLink(link));
        }

        Group("ExtendedAttribute", () =>
        {
            Add("FieldID", IdField);
            Add("Value", XmlValues.Fit(task.Id, 255));
        });
    }

    /// <summary>
    /// With progress the file starts before the model's time does, and then a start at time 0 takes a constraint too.
    /// </summary>
    private (int Type, long? Date) ConstraintOf(SourceTask task) =>
        task switch
        {
            { FinishNotBefore: { } finish } => (XmlConstraints.FinishNoEarlierThan, finish),
            { ActualStart: null } when task.NotBefore > export.Source.Start => (
                XmlConstraints.StartNoEarlierThan,
                task.NotBefore
            ),
            _ => (XmlConstraints.AsSoonAsPossible, null),
        };

    private void WriteLink(ClockLink link)
    {
        Add("PredecessorUID", link.Predecessor.Index + 1);
        Add("Type", XmlLinks.Types.Index().First(type => type.Item == link.Type).Index);
        Add("LinkLag", link.Lag / XmlValues.Tenth);
        Add("LagFormat", link.Calendar == link.Successor.Calendar ? export.Format : ElapsedDays);
    }

    private void AddDates(string prefix, Interval dates)
    {
        Add(prefix + "Start", XmlValues.Instant(dates.Start));
        Add(prefix + "Finish", XmlValues.Instant(dates.Finish));
    }

    private void Add(NewElement element)
    {
        if (element.Children.Count == 0)
        {
            Add(element.Name, element.Value);
            return;
        }

        Group(element.Name, () => element.Children.ToList().ForEach(Add));
    }

    private void Add(string name, long value) => Add(name, Invariant($"{value}"));

    /// <summary>An empty value is left out.</summary>
    private void Add(string name, string value)
    {
        if (value.Length > 0)
        {
            xml.WriteElementString(name, OtherXml.Namespace, value);
        }
    }

    private void Group(string name, Action content)
    {
        xml.WriteStartElement(name, OtherXml.Namespace);
        content();
        xml.WriteEndElement();
    }
}
