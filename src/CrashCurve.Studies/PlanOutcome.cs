using CrashCurve.Formats.Input;
using CrashCurve.Formats.MicrosoftProject;
using CrashCurve.Reports.Csv;
using CrashCurve.Reports.Json;
using CrashCurve.Reports.PlainText;
using CrashCurve.Reports.Runs;
using CrashCurve.Reports.Workbooks;

namespace CrashCurve;

/// <summary>One point of the front, and what to do to reach it.</summary>
public sealed class PlanOutcome : SearchOutcome
{
    private readonly Preference preference;

    internal PlanOutcome(Run run, Preference preference)
        : this(run, run.Front.Pick(preference), preference) { }

    /// <summary>A point that was picked on the curve: the cheapest plan within its own duration.</summary>
    internal PlanOutcome(Run run, FrontPoint point)
        : this(run, point, Preference.Cheapest) { }

    private PlanOutcome(Run run, FrontPoint point, Preference preference)
        : base(WithPlan(run, point))
    {
        this.preference = preference;
        Schedule = Point.GetSchedule();
    }

    /// <summary>The chosen point, with its cost and its bound.</summary>
    public FrontPoint Point => Run.Chosen!;

    /// <summary>Each activity's duration, times and float in the plan.</summary>
    public Schedule Schedule { get; }

    /// <summary>
    /// One for each limited resource, those that most critical work waits for first. Empty without limits.
    /// </summary>
    public IReadOnlyList<ResourceGain> ResourceGains => Run.Gains;

    private protected override IEnumerable<string> CsvLabels =>
        Run.File.Project.Activities.Select(activity => activity.Id + activity.Name);

    /// <summary>
    /// Why no plan for a file can be written in a format; null if it can. It is known before the search.
    /// </summary>
    internal static string? RefusalOf(OutputFormat format, ProjectFile file) =>
        format == OutputFormat.Xer && file.Origin?.Extension != ".xer"
            ? $"An XER file can be written only from an XER file, and {file.Path} is none. "
                + "Write .xml, which Primavera imports too."
            : null;

    internal override void Print(OutputFormat format, Page page)
    {
        switch (format)
        {
            case OutputFormat.Json:
                ScheduleJson.WritePlan(Run, page.Writer);
                break;
            case OutputFormat.Csv:
                CsvTables.WriteSchedule(Run.File, Schedule, page.Writer);
                break;
            default:
                PlanView.Write(Run, preference, page);
                break;
        }
    }

    private protected override void WriteDocument(OutputFormat format, Stream output)
    {
        var file = Run.File;
        if (RefusalOf(format, file) is { } reason)
        {
            throw new NotSupportedException(reason);
        }

        switch (format)
        {
            case OutputFormat.Workbook:
                PlanWorkbook.Write(Run, output);
                break;
            case OutputFormat.Xer:
            case OutputFormat.ProjectXml when file.Origin?.Extension == ".xml":
                file.Origin!.WriteBack(file, Schedule, output);
                break;
            case OutputFormat.ProjectXml:
                ProjectXmlWriter.Write(file, Schedule, output);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(format));
        }
    }

    private static Run WithPlan(Run run, FrontPoint point) =>
        run with
        {
            Chosen = point,
            PlanWarnings = run.Targets.Count > 0 || run.File.Project.Needs is not null ? WarningsOf(run, point) : [],
        };

    private static List<string> WarningsOf(Run run, FrontPoint point)
    {
        var plan = point.GetSchedule();
        return [.. TargetWording.Broken(run, plan), .. ResourceWording.NewlyExceeded(run, plan)];
    }
}
