using ClosedXML.Excel;
using CrashCurve.Formats.Text;
using CrashCurve.Formats.Workbooks;
using CrashCurve.Reports.Runs;
using Column = CrashCurve.Formats.Workbooks.SheetColumn<CrashCurve.FrontPoint>;

namespace CrashCurve.Reports.Workbooks;

/// <summary>The front as a workbook: a row for each point, and the activities' durations at each.</summary>
internal static class FrontWorkbook
{
    // A workbook is built in memory, so a larger front is thinned evenly. CSV and JSON hold all of it.
    private const int MostPoints = 25_000;
    private const int MostDurationColumns = 250;
    private const int MostDurationCells = 200_000;
    private const string Whole = "CSV and JSON output have them all.";

    public static void Write(Run run, Stream output)
    {
        var points = Thinned(run.Front.Points, MostPoints);
        var fastest = points[0];
        var cheapest = points[^1];
        string[] summary =
        [
            AboutSheet.Standing(run),
            $"Cheapest{ResultWording.Limits(run.Options)}: "
                + $"{AboutSheet.Outcome(run, cheapest.Evaluation)}. "
                + $"Fastest: {AboutSheet.Outcome(run, fastest.Evaluation)}.",
            ResultWording.Proof(run),
            AboutSheet.Notice(run) + Shown(run, points.Count),
        ];
        using var workbook = SheetWriter.NewWorkbook(run.File);
        SheetWriter.Add(
            workbook,
            "Front",
            $"Time and cost for {run.File.Title}",
            summary,
            [.. ColumnsOf(run, points)],
            points
        );
        AddDurations(workbook, run);
        if (run.HasLimits)
        {
            ModesSheet.Add(workbook, run, points);
        }

        if (run.HasWaits)
        {
            WaitsSheet.Add(workbook, run, points);
        }

        ResourceSheet.Add(workbook, run, null);
        PriceSheet.Add(workbook, run);
        AboutSheet.Add(workbook, run);
        workbook.SaveAs(output);
    }

    /// <summary>At most so many points, evenly spread, with both ends among them.</summary>
    private static List<FrontPoint> Thinned(IReadOnlyList<FrontPoint> points, int most) =>
        points.Count <= most
            ? [.. points]
            :
            [
                .. Enumerable
                    .Range(0, most)
                    .Select(index => points[(int)((long)index * (points.Count - 1) / (most - 1))]),
            ];

    private static string Shown(Run run, int count) =>
        count < run.Front.Points.Length
            ? $" This sheet shows {Wording.Number(count)} of {Wording.Number(run.Front.Points.Length)} points; {Whole}"
            : "";

    private static IEnumerable<Column> ColumnsOf(Run run, List<FrontPoint> points)
    {
        var file = run.File;
        var all = run.Front.Points;
        var amounts = AmountFormat.For(
            all[0].Cost.Total,
            [.. points.SelectMany(point => (double[])[point.Cost.Total, point.Cost.Direct])]
        );
        Column Amount(string header, Func<FrontPoint, double?> value) =>
            Column.Amount(header, amounts, file.Currency, value);
        var rates = all.Zip(all.Skip(1))
            .ToDictionary(
                pair => pair.First,
                pair => (pair.First.Cost.Total - pair.Second.Cost.Total) / (pair.Second.Duration - pair.First.Duration)
            );

        yield return Column.Whole($"Duration ({file.Period}s)", point => point.Duration);
        if (file.Timeline is not null)
        {
            yield return Column.Date("Finish", point => point.FinishDate!.Value);
        }

        if (run.Options.Confidence is not null)
        {
            yield return Column.Whole("Planned duration", point => point.PlannedDuration);
            yield return Column.Length("Chance", point => point.Chance) with
            {
                Format = "0.0%",
            };
        }

        yield return Amount("Total cost", point => point.Cost.Total);
        yield return Amount("Direct cost", point => point.Cost.Direct);
        (string Header, Func<FrontPoint, double?> Value)[] parts =
        [
            ("Overhead", point => point.Cost.Overhead),
            ("Interest", point => point.Cost.Interest),
            ("Penalty or bonus", point => point.Cost.Contract),
        ];
        foreach (var (header, value) in parts.Where(part => points.Exists(point => part.Value(point) != 0)))
        {
            yield return Amount(header, value);
        }

        if (file.HasAssumptions)
        {
            yield return Amount("Of which assumed", point => PriceList.AssumedCostOf(point, file));
        }

        double? RateOf(FrontPoint point) => rates.TryGetValue(point, out var rate) ? rate : null;
        yield return Amount($"Extra cost per {file.Period} saved", RateOf) with
        {
            Width = 20,
        };
        yield return Column.Whole("Periods crashed", point => point.CrashedPeriods) with
        {
            Width = 12,
        };
        yield return Column.Whole("Periods delayed", point => point.DelayedPeriods) with
        {
            Width = 12,
        };
        yield return Column.Text("Proven", points, point => run.IsOptimal(point) ? "Yes" : "No");
        if (points.Exists(point => point is { IsProven: false, LowerBound: not null }))
        {
            yield return Amount("Lower bound", point => point.LowerBound is null ? null : amounts.LowerBoundOf(point));
        }
    }

    private static void AddDurations(XLWorkbook workbook, Run run)
    {
        var flexible = run.AsItStands.Activities.Where(item => item.Activity.Modes.Length > 1).ToList();
        if (flexible.Count == 0)
        {
            return;
        }

        var points = Thinned(run.Front.Points, Math.Clamp(MostDurationCells / flexible.Count, 2, MostDurationColumns));
        var columns = points.ConvertAll(point =>
        {
            var schedule = point.GetSchedule().Activities;
            var durations = flexible.ToDictionary(
                item => item.Activity,
                item => schedule[item.Activity.Index].OwnDuration
            );
            var header = Wording.Number(point.Duration);
            return SheetColumn<ScheduledActivity>.Length(header, item => durations[item.Activity]) with { Width = 8 };
        });
        var labels = ActivityColumns.Labels(flexible);
        var body = SheetWriter.Add(
            workbook,
            "Durations",
            "Durations at each point",
            [
                $"A column for each duration of the project, in {run.File.Period}s, "
                    + "and a row for each activity that can change. "
                    + $"Changes are bold.{Shown(run, points.Count)}",
            ],
            [
                .. labels,
                SheetColumn<ScheduledActivity>.Length("Normal", item => item.OwnDuration) with
                {
                    Width = 11,
                },
                .. columns,
            ],
            flexible
        );
        var cells = body.Range(1, labels.Length + 2, body.RowCount(), body.ColumnCount());
        var first = cells.FirstCell();
        // LibreOffice shows only one conditional format in a cell, so the rules between the rows give way.
        body.Worksheet.ConditionalFormats.RemoveAll();
        body.Worksheet.ShowGridLines = true;
        cells
            .AddConditionalFormat()
            .WhenNotEquals($"=${first.CellLeft().Address.ToStringRelative()}")
            .Font.SetBold()
            .Fill.SetBackgroundColor(XLColor.FromHtml("#E3ECF7"));
        body.Worksheet.SheetView.FreezeColumns(labels.Length + 1);
        body.Worksheet.PageSetup.SetColumnsToRepeatAtLeft(1, labels.Length + 1);
    }
}
