using System.Globalization;
using CrashCurve.Reports.Html;
using CrashCurve.Reports.Runs;
using static CrashCurve.Reports.Runs.RiskWording;

namespace CrashCurve.Reports.Sections;

/// <summary>What moves the finish most, as tables with bars, which need no script.</summary>
internal static class Tornado
{
    private const int MostBars = 12;

    public static Markup Of(RiskRun risk)
    {
        var period = risk.File.Period;
        var activities = risk.Drivers.Where(item => item.Effect != 0).Take(MostBars).ToList();
        var gains = risk.Forecast.Risks.Take(MostBars).ToList();
        var longest = activities.Select(item => Math.Abs(item.Effect)).DefaultIfEmpty().Max();
        var greatest = gains.Select(gain => gain.MeanPeriods).DefaultIfEmpty().Max();

        // An activity can take less time as well as more, so its bar goes both ways.
        var activityRows = activities.ConvertAll(item =>
            Row(
                item.Activity.Id,
                item.Activity.Name,
                Bar(item.Effect, longest, isCentred: true),
                Tenths(item.Effect),
                Percent(item.Criticality)
            )
        );
        var riskRows = gains.ConvertAll(gain =>
            Row(
                gain.Risk.Id,
                gain.Risk.Name,
                Bar(Math.Max(gain.MeanPeriods, 0), greatest, isCentred: false),
                Tenths(gain.MeanPeriods),
                Level(gain.Risk.Probability)
            )
        );
        var activityTable = Table(
            "tornado",
            "What moves the finish",
            ["Activity", "Sooner or later", "Effect", "Critical"],
            activityRows,
            $"The {period}s that one standard deviation more of each duration adds to the finish, "
                + "and how often it is critical."
        );
        var riskTable = Table(
            "gains",
            "What removing each risk would gain",
            ["Risk", "Sooner", "Gain", "Probability"],
            riskRows,
            $"The {period}s by which the mean finish would be sooner. {FewerRunsForGains(risk.Forecast)}".TrimEnd()
        );
        return Markup.Join([activityTable, riskTable]);
    }

    private static Markup Table(string id, string title, string[] headers, List<Markup> rows, string caption) =>
        rows.Count == 0
            ? Markup.Empty
            : Markup.Of(
                $"""
                <figure><h3>{title}</h3>
                <table class="tornado" id="risk-{id}">
                <thead><tr>{Markup.Join(headers.Select(header => Markup.Of($"<th>{header}</th>")))}</tr></thead>
                <tbody>{Markup.Join(rows)}</tbody>
                </table>
                <figcaption>{caption}</figcaption></figure>
                """
            );

    private static Markup Row(string id, string name, Markup bar, string figure, string share) =>
        Markup.Of(
            $"""
            <tr><td><span class="activity"><span class="id">{Markup.Isolated(id)}</span>
            {Markup.Isolated(name == id ? "" : name)}</span></td><td>{bar}</td><td>{figure}</td><td>{share}</td></tr>
            """
        );

    private static Markup Bar(double value, double most, bool isCentred)
    {
        static string Plain(double number) => number.ToString("0.##", CultureInfo.InvariantCulture);

        var width = most > 0 ? (isCentred ? 50 : 100) * Math.Abs(value) / most : 0;
        var later = isCentred
            ? Markup.Of($"""<rect class="later" x="50" width="{Plain(width)}" height="1"/>""")
            : Markup.Empty;
        return Markup.Of(
            $"""
            <svg viewBox="0 0 100 1" preserveAspectRatio="none" aria-hidden="true">
            <rect x="{Plain(isCentred ? 50 - width : 0)}" width="{Plain(width)}" height="1"/>{later}</svg>
            """
        );
    }
}
