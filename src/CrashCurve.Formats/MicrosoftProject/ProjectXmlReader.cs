using CrashCurve.Formats.Input;
using CrashCurve.Formats.Schedules;
using CrashCurve.Model;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>Reads a Microsoft Project XML file (MSPDI) into a schedule.</summary>
internal sealed class ProjectXmlReader : IScheduleFile
{
    /// <exception cref="InputException">The file is malformed, or has no tasks.</exception>
    public ProjectXmlReader(XmlText file, string? wantedProject)
    {
        File = file;
        var project = file.Root;
        Calendars = new XmlCalendars(project);
        Source = new SourceSchedule
        {
            Path = file.Source.Path,
            Format = "Microsoft Project XML",
            Rules = Rules,
            Calendar = Calendars.ProjectDefault,
            Title = project.Text("Title") ?? Path.ChangeExtension(project.Text("Name"), null),
            Currency = project.Text("CurrencySymbol") ?? CurrencyOf(project.Text("CurrencyCode")),
            StoredFinish = project.Instant("FinishDate"),
        };
        Outline = new TaskOutline(project, Source.Caveats);
        Assignments = new XmlAssignments(project, Calendars);
        ReadTasks(project);
        new XmlLinks(Source, Outline, Calendars).Read();
        KeepToStatusDate(project.Instant("StatusDate"));
        new XmlResources(Source, Assignments).Read(Outline);
        Calendars.Note(Source);
        file.Faults.ThrowIfAny();
        Source.Warnings.AddRange(file.Source.WarningsOn(Source.Tasks.Select(task => task.Name)));
        if (wantedProject is not null)
        {
            Source.Warnings.Add(
                new InputProblem(
                    Source.Path,
                    "",
                    "A Project XML file has one project, so --project does nothing.",
                    "Leave it out."
                )
            );
        }
    }

    public static SchedulingRules Rules { get; } = new() { LateWorkMovesSuccessors = true, NoWorkIsAMoment = true };

    public SourceSchedule Source { get; }

    public string Extension => ".xml";

    public XmlText File { get; }

    public XmlCalendars Calendars { get; }

    public TaskOutline Outline { get; }

    public XmlAssignments Assignments { get; }

    public void WriteBack(Replan plan, Stream output) => new XmlWriteBack(this, plan).Write(output);

    /// <summary>XXX is the code for no currency.</summary>
    private static string? CurrencyOf(string? code) => code == "XXX" ? null : code;

    /// <summary>
    /// Project leaves unstarted work in the past unless the planner moves it. Where none is left there, the status date
    /// is a data date: no plan should move work back across it, and other programs export their data date this way.
    /// </summary>
    private void KeepToStatusDate(long? statusDate)
    {
        var unstarted = Source
            .Tasks.Where(task => task is { ActualStart: null, Kind: TaskKind.Work or TaskKind.Moment })
            .ToList();
        if (statusDate is { } date && unstarted.TrueForAll(task => task.Stored?.Start >= date))
        {
            // A levelling delay is added to the earliest start.
            unstarted.ForEach(task => task.HoldUnstated(date - task.Delay));
        }
    }

    private void ReadTasks(XmlItem project)
    {
        var rows = Outline.Rows.FindAll(row => !row.IsSummary && row.Item.Flag("ExternalTask") != true);
        if (rows.Count == 0)
        {
            throw File.Faults.Fatal("", "The file has no tasks.", OtherXml.Remedy);
        }

        var start = project.Instant("StartDate")
            ?? rows.Min(row => row.Item.Instant("Start"))
            ?? throw File.Faults.Fatal(
                "",
                "Neither the project nor any task has a start date.",
                "Give the project a StartDate."
            );
        var tasks = new XmlTasks(project, Source, Calendars, Assignments, start);
        var fields = new XmlFields(project);
        foreach (var row in rows)
        {
            row.Task = Source.Add(tasks.Read(row));
            row.ActualStart = row.Task.ActualStart;
            fields.Read(row.Item, row.Task);
        }

        foreach (var summary in Enumerable.Reverse(Outline.Rows).Where(row => row.IsSummary))
        {
            summary.ActualStart = summary.Children.Min(child => child.ActualStart);
        }

        // Project rounds each cost by itself, so a summary can be out by a cent for each child.
        foreach (
            var summary in Outline.Rows.Where(row =>
                row.IsSummary
                && row.Item.Money("Cost") - row.Children.Sum(child => child.Item.Money("Cost"))
                    > 0.01 * row.Children.Count
            )
        )
        {
            Source.Caveats.Add(Caveat.SummaryCost, summary.Id);
        }

        Source.Start = rows.Exists(row => row.ActualStart is not null) ? null : start;
    }
}
