using CrashCurve.Formats.Text;
using CrashCurve.Reports.Data;
using CrashCurve.Reports.Html;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Reports.Sections;

/// <summary>The frame of the selected plan's peaks and histograms, and what holds the chosen plan back.</summary>
internal static class ResourceSection
{
    public static Markup Of(Run run, LoadArchive loads)
    {
        var hasChoices = ProjectFacts.HasChoices(run);
        var standing = hasChoices
            ? Markup.Of($"""<li><i class="key load-before"></i>As it stands</li>""")
            : Markup.Empty;
        var span = Wording.Periods(loads.BarWidth, run.File.Period);
        var cap = loads.Count > LoadArchive.MostDrawn ? $"The {LoadArchive.MostDrawn} that matter most are drawn." : "";
        return Markup.Of(
            $"""
            <section id="resources" class="scripted needs-plan">
            <h2>Resources</h2>
            <p id="resources-summary"></p>
            <div id="peaks" class="scrolls"></div>
            {Gains(run)}
            <h3>Units in use over time</h3>
            <ul class="legend">
            <li><i class="key load"></i>{(hasChoices ? "This plan" : "As it stands")}</li>{standing}
            <li id="limit-key"><i class="key load-limit"></i>Limit</li>
            </ul>
            <div id="histograms"></div>
            <p class="aside">Each bar is the most in use at once within {span}. {cap}</p>
            </section>
            """
        );
    }

    /// <summary>Each gain takes a search, so only the chosen plan has them.</summary>
    private static Markup Gains(Run run)
    {
        if (run.Chosen is null || ResourceWording.Binding(run) is not { } binding)
        {
            return Markup.Empty;
        }

        var items = run
            .Gains.Where(gain => gain.Binds)
            .Select(gain =>
                Markup.Of($"<li>{Markup.Isolated(gain.Resource.Name)}: {ResourceWording.OneMore(gain, run)}</li>")
            )
            .ToList();
        var list =
            items.Count == 0
                ? Markup.Empty
                : Markup.Of(
                    $"""
                    <p>With one more unit of each in turn:</p><ul>{Markup.Join(items)}</ul>
                    <p class="aside">{ResourceWording.GainCaveat}</p>
                    """
                );
        return Markup.Of(
            $"""
            <div id="gains"><h3>The chosen plan, of {Wording.Periods(run.Chosen.Duration, run.File.Period)}</h3>
            <p>{Markup.Isolated(binding)}</p>{list}</div>
            """
        );
    }
}
