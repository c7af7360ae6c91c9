using CrashCurve.Formats.Text;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Reports.PlainText;

/// <summary>The front for people: the answer in words, a plot on a terminal, the table, and what is proven.</summary>
internal static class FrontView
{
    public static void Write(Run run, Page page, bool withDurations)
    {
        var points = run.Front.Points;
        Summary.Open(run, page);
        Summary.Compare("Cheapest", points[^1], run, page);
        Summary.Compare("Fastest", points[0], run, page);
        page.Line();
        if (page.IsTerminal && points.Length > 1)
        {
            FrontPlot.Write(run, page);
            page.Line();
        }

        IReadOnlyList<FrontPoint> shown = page.Shortens(points.Length) ? Sample(run.Front) : points;
        var costs = Costs(run, shown, withZeros: true);
        (costs.Fits(page) ? costs : Costs(run, shown, withZeros: false)).Write(page);
        if (withDurations)
        {
            page.Heading("Each activity's duration, at each duration of the project:");
            Durations(run, shown).Write(page);
        }

        page.Line();
        if (shown.Count < points.Length)
        {
            page.Shortened(shown.Count, points.Length, "points, evenly spread");
        }

        page.Line(ResultWording.Proof(run));
        PriceView.Write(run, page);
    }

    /// <summary>Both ends, the compromise, and even steps between them.</summary>
    private static FrontPoint[] Sample(Front front) =>
        [
            .. Enumerable
                .Range(0, Page.KeptRows)
                .Select(step => front.Points[(int)((long)step * (front.Points.Length - 1) / (Page.KeptRows - 1))])
                .Union([front.Pick(Preference.Compromise)])
                .OrderBy(point => point.Duration),
        ];

    /// <summary>The paper's Table 3, with or without the columns that are zero throughout.</summary>
    private static TextTable<FrontPoint> Costs(Run run, IReadOnlyList<FrontPoint> points, bool withZeros)
    {
        var parts = points
            .Select(point => point.Cost)
            .SelectMany(cost => new[] { cost.Direct, cost.Overhead, cost.Interest, cost.Contract });
        var amounts = AmountFormat.For(points[0].Cost.Total, [.. parts]);
        var hasGaps = points.Any(point => ResultWording.Gap(point) > 0);
        Func<FrontPoint, string> Optional(Func<FrontPoint, double> value, Func<double, string> text) =>
            withZeros || points.Any(point => value(point) != 0) ? point => text(value(point)) : _ => "";

        return new TextTable<FrontPoint>(points)
            .Figure("Duration", point => Wording.Number(point.Duration))
            .Text("Finish", point => point.FinishDate is { } date ? Wording.Date(date) : "")
            .Figure("Planned", point => point.Chance is null ? "" : Wording.Number(point.PlannedDuration))
            .Figure("Chance", point => point.Chance is { } chance ? RiskWording.Percent(chance) : "")
            .Figure("Total cost", point => amounts.Text(point.Cost.Total))
            .Figure("Direct", point => amounts.Text(point.Cost.Direct))
            .Figure("Overhead", Optional(point => point.Cost.Overhead, value => amounts.Text(value)))
            .Figure("Interest", Optional(point => point.Cost.Interest, value => amounts.Text(value)))
            .Figure("Contract", point => run.Options.Costs.Contract is null ? "" : amounts.Text(point.Cost.Contract))
            .Figure("Assumed", point =>
                run.File.HasAssumptions ? amounts.Text(PriceList.AssumedCostOf(point, run.File)) : ""
            )
            .Figure("Crashed", point => Wording.Number(point.CrashedPeriods))
            .Figure("Delayed", Optional(point => point.DelayedPeriods, value => Wording.Number((long)value)))
            .Figure("Might save", point => !hasGaps
                    ? ""
                    : ResultWording.Gap(point) switch
                    {
                        null => "unknown",
                        0 => run.IsOptimal(point) ? "proven" : "nothing",
                        { } gap => ResultWording.AtMost(gap),
                    });
    }

    /// <summary>The paper's Tables 4-5.</summary>
    private static TextTable<(int Project, double[] Activities)> Durations(Run run, IReadOnlyList<FrontPoint> points)
    {
        var rows = points.Select(point =>
            (point.Duration, point.GetSchedule().Activities.Select(item => item.OwnDuration).ToArray())
        );
        var table = new TextTable<(int Project, double[] Activities)>([.. rows]).Figure("Duration", row =>
            Wording.Number(row.Project)
        );
        foreach (var activity in run.File.Project.Activities)
        {
            table.Figure(activity.Id, row => Wording.Length(row.Activities[activity.Index]));
        }

        return table;
    }
}
