using ClosedXML.Excel;
using CrashCurve.Formats.Text;
using CrashCurve.Formats.Workbooks;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Reports.Workbooks;

/// <summary>The modes of a front that its durations do not tell apart.</summary>
internal static class ModesSheet
{
    private const int MostRows = 25_000;

    /// <summary>Adds none unless an activity lists two modes of one duration.</summary>
    public static void Add(XLWorkbook workbook, Run run, List<FrontPoint> points)
    {
        var standing = run.AsItStands;
        var twins = standing.Activities.Where(item => ChangeWording.NeedsModeNumber(item, standing)).ToList();
        if (twins.Count == 0)
        {
            return;
        }

        var all =
            from point in points
            let modes = point.ModeNumbers()
            from item in twins
            select new ModeRow(point.Duration, item.Activity, modes[item.Activity.Index]);
        var rows = all.Take(MostRows).ToList();
        var note =
            "These activities list two modes of one duration. Modes count from 1, as they are listed."
            + (rows.Count == MostRows ? $" These are the first {Wording.Number(MostRows)} rows." : "");
        SheetColumn<ModeRow>[] columns =
        [
            SheetColumn<ModeRow>.Whole($"Duration ({run.File.Period}s)", row => row.Duration),
            SheetColumn<ModeRow>.Text("Id", rows, row => row.Activity.Id),
            SheetColumn<ModeRow>.Text("Name", rows, row => row.Activity.Name),
            SheetColumn<ModeRow>.Whole("Mode", row => row.Mode),
        ];
        SheetWriter.Add(workbook, "Modes", "Modes at each point", [note], columns, rows);
    }

    private sealed record ModeRow(int Duration, Activity Activity, int Mode);
}
