using ClosedXML.Excel;
using CrashCurve.Formats.Text;
using CrashCurve.Formats.Workbooks;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Reports.Workbooks;

/// <summary>The waits of a front under free timing or resource limits, each in a row.</summary>
internal static class WaitsSheet
{
    private const int MostRows = 25_000;

    public static void Add(XLWorkbook workbook, Run run, List<FrontPoint> points)
    {
        var file = run.File;
        var rows = WaitsOf(file.Project, points).Take(MostRows).ToList();
        var mayHideWaits = run.HasLimits && file.Project.Clock is not null;
        var note = rows.Count switch
        {
            0 when mayHideWaits => $"No plan has a wait of a whole {file.Period}.",
            0 => "No plan has a wait: every activity starts as early as it can.",
            MostRows => $"These are the first {Wording.Number(MostRows)}. CSV and JSON output have them all.",
            _ => $"Each start or end that is later than the links allow, {ChangeWording.ReasonToWait(run.HasLimits)}.",
        };
        SheetColumn<WaitRow>[] columns =
        [
            SheetColumn<WaitRow>.Whole($"Duration ({file.Period}s)", row => row.Duration),
            SheetColumn<WaitRow>.Text("Id", rows, row => row.Activity?.Id ?? ""),
            SheetColumn<WaitRow>.Text("Name", rows, row => row.Activity?.Name ?? "The project's end"),
            SheetColumn<WaitRow>.Whole("Wait", row => row.Wait),
            SheetColumn<WaitRow>.Whole("Until", row => row.Until),
        ];
        string[] notes = mayHideWaits ? [note, "Waits of some hours may be missing: plan lists them all."] : [note];
        SheetWriter.Add(workbook, "Waits", "Waits at each point", notes, columns, rows);
    }

    private static IEnumerable<WaitRow> WaitsOf(Project project, List<FrontPoint> points)
    {
        var durations = new int[project.Activities.Length];
        var starts = new int[durations.Length];
        var waits = new int[durations.Length];
        foreach (var point in points)
        {
            point.CopyTimes(durations, starts, waits);
            foreach (var activity in project.Activities.Where(activity => waits[activity.Index] > 0))
            {
                yield return new WaitRow(point.Duration, activity, waits[activity.Index], starts[activity.Index]);
            }

            if (point.Evaluation.WaitAtEnd > 0)
            {
                yield return new WaitRow(point.Duration, null, point.Evaluation.WaitAtEnd, point.Duration);
            }
        }
    }

    private sealed record WaitRow(int Duration, Activity? Activity, int Wait, int Until);
}
