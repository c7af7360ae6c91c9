using CrashCurve.Reports.Data;
using CrashCurve.Reports.Html;
using CrashCurve.Reports.Runs;
using static CrashCurve.Reports.Runs.RiskWording;

namespace CrashCurve.Reports.Sections;

/// <summary>The simulation of one plan: its figures, and the frames of its charts.</summary>
internal static class RiskSection
{
    public static Markup Of(Run run, Phrases words)
    {
        if (run.Risk is not { Forecast: var forecast } risk)
        {
            return Markup.Empty;
        }

        var subject = risk.Plan is null ? "the schedule as it stands" : "the chosen plan";
        return Markup.Of(
            $"""
            <section id="risk">
            <h2>How likely the finish is</h2>
            <p>Without delays, {subject} takes {words.Periods(forecast.Planned.Duration)}. It does so in
            <b>{Percent(forecast.AsPlanned.Value)}</b> of {forecast.Runs} simulated runs, and 80% of them finish within
            <b>{words.Periods((int)forecast.DurationAt(0.8).Value)}</b>.</p>
            {Figure("finish", "", "The bars show how often each finish occurs, and the line how often it is met.")}
            <div class="risk-layout">
            <div>{Percentiles(risk, words)}</div>
            <div>{ChanceTable(risk)}</div>
            </div>
            <p class="aside">± is the sampling error, at 95%. {Pert(risk)}</p>
            {Tornado.Of(risk)}
            {Scatter(forecast)}
            {Curves(run)}
            </section>
            """
        );
    }

    private static Markup Figure(string id, string title, string caption) =>
        Markup.Of(
            $"""
            <figure class="scripted">
            {(title.Length == 0 ? Markup.Empty : Markup.Of($"<h3>{title}</h3>"))}
            <ul class="legend" id="risk-{id}-legend"></ul>
            <div class="chart" id="risk-{id}" role="img" aria-label="{caption}"></div>
            <figcaption>{caption}</figcaption>
            </figure>
            """
        );

    private static string Pert(RiskRun risk) =>
        risk.Forecast.Pert is { } pert
            ? $"Classical PERT, which follows one path only, puts P80 at {Tenths(pert.TimeAt(0.8))}."
            : "";

    private static Markup Scatter(Forecast forecast) =>
        PageRisk.CostVaries(forecast)
            ? Figure(
                "scatter",
                "Cost against finish",
                "Each dot is one of the first "
                    + $"{Formats.Text.Wording.Count(Math.Min(forecast.Runs, PageRisk.MostRunsDrawn), "run")}."
            )
            : Markup.Empty;

    private static Markup Curves(Run run) =>
        run.RiskCurves.Count == 0
            ? Markup.Empty
            : Figure(
                "curves",
                "What confidence costs",
                "The least cost found at each finish, when that finish has to be met in so many runs. "
                    + "Each curve has plans of its own, and those at a confidence are not proven."
                    + CutShort(run)
            );

    /// <summary>The curves have little time, and the warnings of their searches are shown nowhere else.</summary>
    private static string CutShort(Run run)
    {
        var stopped = run
            .RiskCurves.Select(curve => curve.Front)
            .Where(front => front.Statistics.StoppedEarly)
            .ToList();
        if (stopped.Count == 0)
        {
            return "";
        }

        return stopped.Min(front => front.Runs) is { } fewest && fewest < run.Options.Risk.Simulations
            ? $" Some were cut short, and are from as few as {Formats.Text.Wording.Count(fewest, "run")}."
            : " Some were cut short, so a longer search may find cheaper plans.";
    }

    private static Markup Percentiles(RiskRun risk, Phrases words)
    {
        var forecast = risk.Forecast;
        Markup Row(int percent)
        {
            var share = percent / 100.0;
            var duration = forecast.DurationAt(share);
            var cost = forecast.CostAt(share);
            var date = forecast.FinishDateAt(share) is { } day
                ? Markup.Of($"<td>{Phrases.Date(day)}</td>")
                : Markup.Empty;
            var money = risk.HasCosts
                ? Markup.Of($"<td>{words.Money(cost.Value)} <small>± {words.Money(cost.Margin)}</small></td>")
                : Markup.Empty;
            return Markup.Of(
                $"""
                <tr><th scope="row">P{percent}</th>
                <td>{(long)duration.Value} <small>{Margin(duration.Margin)}</small></td>{date}{money}</tr>
                """
            );
        }

        var dates = risk.File.Timeline is null ? Markup.Empty : Markup.Of($"<th>Finishes</th>");
        var costs = risk.HasCosts ? Markup.Of($"<th>Cost</th>") : Markup.Empty;
        return Markup.Of(
            $"""
            <div class="scrolls"><table id="risk-percentiles">
            <thead><tr><th>Level</th><th>Duration</th>{dates}{costs}</tr></thead>
            <tbody>{Markup.Join(RiskRun.Percents.Select(Row))}</tbody>
            </table></div>
            """
        );
    }

    private static Markup ChanceTable(RiskRun risk)
    {
        var rows = Chances(risk, Phrases.Date)
            .Select(row =>
                Markup.Of(
                    $"""
                    <tr><td>{Markup.Isolated(row.Label)}</td>
                    <td>{Percent(row.Chance.Value)} <small>{Margin(100 * row.Chance.Margin)}</small></td></tr>
                    """
                )
            );
        return Markup.Of(
            $"""
            <table id="risk-chances">
            <thead><tr><th>The chance of</th><th>Chance</th></tr></thead>
            <tbody>{Markup.Join(rows)}</tbody>
            </table>
            """
        );
    }
}
