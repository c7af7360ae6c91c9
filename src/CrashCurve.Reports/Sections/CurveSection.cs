using CrashCurve.Reports.Html;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Reports.Sections;

/// <summary>The frames of the time-cost charts, and the controls that choose a plan.</summary>
internal static class CurveSection
{
    public static Markup Of(Run run, Phrases words, int plansHeld)
    {
        var points = run.Front.Points;
        if (!words.HasCosts || (points is [var only] && words.IsUnchanged(only) && run.Front.PastCheapest.IsEmpty))
        {
            return Markup.Empty;
        }

        var cap =
            plansHeld == points.Length
                ? Markup.Empty
                : Markup.Of(
                    $"""
                    <p class="aside" id="cap">The chart shows all {points.Length} plans.
                    To keep this file small enough to send, it holds the
                    activity-by-activity detail of {plansHeld} of them, spread evenly along the curve.</p>
                    """
                );
        return Markup.Of(
            $"""
            <section id="curve">
            <div class="curve-layout scripted">
            <figure class="total">
            <h2>The least cost at each finish{(run.File.Timeline is null ? " time" : " date")}</h2>
            <ul class="legend" id="total-legend"></ul>
            <div class="chart" id="total-chart"></div>
            <figcaption id="total-caption"></figcaption>
            </figure>
            {Chooser(run)}
            <figure class="parts" id="parts">
            <h3>What makes the difference</h3>
            <p class="aside">Each part of the cost, as more or less than in {words.Standing}.</p>
            <ul class="legend" id="parts-legend"></ul>
            <div class="chart" id="parts-chart"></div>
            </figure>
            </div>
            {cap}
            {CurveTable.Of(run, words)}
            </section>
            """
        );
    }

    private static Markup Chooser(Run run)
    {
        var date = run.File.Timeline is null
            ? Markup.Empty
            : Markup.Of(
                $"""
                <label for="by-date">Finish by</label> <input id="by-date" type="date">
                """
            );
        var middle = run.Chosen is null
            ? Markup.Of(
                $"""<button id="go-middle" title="Nearest to being both fastest and cheapest">Compromise</button>"""
            )
            : Markup.Of($"""<button id="go-middle">Chosen</button>""");
        var controls =
            run.Front.Points.Length == 1
                ? Markup.Empty
                : Markup.Of(
                    $"""
                    <div class="controls">
                    <div class="buttons"><button id="go-faster">← Faster</button><button
                    id="go-cheaper">Cheaper →</button></div>
                    <div class="buttons"><button id="go-fastest">Fastest</button>{middle}<button
                    id="go-cheapest">Cheapest</button></div>
                    <div class="fields">
                    {date}
                    <label for="by-duration">Take at most</label>
                    <input id="by-duration" inputmode="numeric" autocomplete="off" placeholder="{run.File.Period}s">
                    <label for="by-budget">Spend at most</label>
                    <input id="by-budget" autocomplete="off" placeholder="{run.File.Currency ?? "amount"}">
                    </div>
                    <p id="chooser-message" role="status">Click the curve, use the arrow keys on it,
                    or type a limit.</p>
                    </div>
                    """
                );
        return Markup.Of(
            $"""<aside id="chooser" aria-label="Choose a plan"><div id="selected"></div>{controls}</aside>"""
        );
    }
}
