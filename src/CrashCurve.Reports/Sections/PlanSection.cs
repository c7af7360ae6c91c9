using CrashCurve.Reports.Html;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Reports.Sections;

/// <summary>The frames that the page's scripts fill with the selected plan.</summary>
internal static class PlanSection
{
    /// <summary>Where nothing can change there is only the schedule.</summary>
    public static Markup Of(Run run, Phrases words, Markup resources)
    {
        var download = Markup.Of($"""<button id="download" class="controls needs-plan">Download as CSV</button>""");
        var spend = words.HasCosts ? Spend(run) : Markup.Empty;
        var limits = Markup.Join([Deadlines(run), resources]);
        return ProjectFacts.HasChoices(run)
            ? Markup.Join([Changes(download), limits, spend, Schedule(run, words, Markup.Empty), Network()])
            : Markup.Join([limits, Schedule(run, words, download), spend, Network()]);
    }

    private static Markup Changes(Markup download) =>
        Markup.Of(
            $"""
            <section id="plan" class="scripted">
            <div class="heading"><h2 id="plan-title"></h2>{download}</div>
            <p id="plan-summary"></p>
            <p id="plan-missing" class="notice" hidden></p>
            <div class="plan-layout">
            <div class="prices"><div id="costs"></div><div id="next-step"></div></div>
            <div class="actions needs-plan"><div id="changes"></div><div id="waits"></div></div>
            </div>
            </section>
            """
        );

    private static Markup Deadlines(Run run) =>
        run.Targets.Count == 0
            ? Markup.Empty
            : Markup.Of(
                $"""
                <section id="deadlines" class="scripted needs-plan">
                <h2>Deadlines</h2>
                <p class="aside">{TargetWording.Basis(run)}</p>
                <p id="deadlines-summary"></p>
                <div id="deadlines-table" class="scrolls"></div>
                </section>
                """
            );

    private static Markup Spend(Run run)
    {
        var costs = run.Options.Costs;
        var closing = (costs.InterestRate > 0, costs.Contract is not null) switch
        {
            (true, true) => "Interest and any penalty or bonus count at the finish.",
            (true, false) => "Interest counts at the finish.",
            (false, true) => "Any penalty or bonus counts at the finish.",
            _ => "",
        };
        var done = ProjectFacts.IsUnderWay(run.File, run.AsItStands) ? "Finished work counts at the start." : "";
        return Markup.Of(
            $"""
            <section id="spend" class="scripted needs-plan">
            <figure>
            <h2>Spend over time</h2>
            <p id="spend-summary"></p>
            <ul class="legend" id="spend-legend"></ul>
            <div class="chart" id="spend-chart" role="img" aria-labelledby="spend-summary"></div>
            <figcaption>Each activity’s cost is spread evenly over its duration, and any overhead over the project’s.
            {closing} {done}</figcaption>
            </figure>
            </section>
            """
        );
    }

    private static Markup Schedule(Run run, Phrases words, Markup download) =>
        Markup.Of(
            $"""
            <section id="schedule" class="scripted needs-plan">
            <div class="heading"><h2>The schedule</h2>
            <div class="controls" id="gantt-filters">
            <select id="gantt-filter" aria-label="Activities to show">
            <option value="all">All activities</option><option value="critical">Critical only</option>
            <option value="changed">Changed only</option>
            </select>
            <input id="gantt-search" type="search" placeholder="Find an activity" aria-label="Find an activity">
            {download}
            </div></div>
            <p class="aside">A critical activity cannot slip without delaying the finish;
            any other can slip by its float.
            {(run.HasLimits ? ResourceWording.FloatNote : "")} {Units(run)}</p>
            <ul class="legend" id="gantt-legend">
            <li><i class="key bar critical"></i>Critical</li><li><i class="key bar"></i>Not critical</li>
            <li><i class="key float"></i>Float</li><li><i class="key original"></i>{words.StandingLabel}</li>
            <li id="wait-key"><i class="key wait"></i>Wait</li>
            <li id="milestone-key"><i class="key bar milestone"></i>Milestone</li>
            <li id="complete-key"><i class="key bar complete"></i>Complete</li>
            </ul>
            <div id="gantt-pages" class="controls"></div>
            <div id="gantt"></div>
            <p id="no-network" class="aside" hidden>The network diagram is left out:
            for this project it would be too large to read.</p>
            </section>
            """
        );

    private static string Units(Run run) =>
        run.File.Timeline switch
        {
            not null when run.File.HasOwnDays =>
                "Each duration is in days of the activity’s own calendar, and float in those of the main one.",
            null => $"All times are in {run.File.Period}s.",
            var timeline when ProjectFacts.IsUnderWay(run.File, run.AsItStands) =>
                $"Durations are the {run.File.Period}s left from {Phrases.Date(timeline.StartDate(0))}.",
            _ => $"Durations and float are in {run.File.Period}s.",
        };

    private static Markup Network() =>
        Markup.Of(
            $"""
            <section id="network" class="scripted needs-plan" hidden>
            <h2>The network</h2>
            <p class="aside">Each box is an activity, with its duration in this plan.
            Heavy outlines and arrows mark the critical path.
            A shaded box with two durations is an activity that the plan changes.
            <span id="link-key">SS, FF and SF link starts (S) and finishes (F), with any lag;
            other arrows run from finish to start.</span>
            <span id="scroll-hint" class="controls">Scroll sideways to see it all.</span></p>
            <div id="network-diagram" class="scrolls"></div>
            </section>
            """
        );
}
