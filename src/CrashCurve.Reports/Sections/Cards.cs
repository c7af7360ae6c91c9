using CrashCurve.Reports.Html;
using CrashCurve.Reports.Runs;
using CrashCurve.Scheduling;

namespace CrashCurve.Reports.Sections;

/// <summary>The figures of the schedule as it stands and of the plans that the answer names, side by side.</summary>
internal sealed class Cards(Run run, Phrases words)
{
    public IEnumerable<Markup> All()
    {
        var stands = run.AsItStands;
        var fastest = run.Front.Points[0];
        var cheapest = run.Front.Points[^1];
        if (!ProjectFacts.HasChoices(run))
        {
            yield return Card("as-it-stands", "As it stands", stands.Evaluation, Markup.Empty);
            yield break;
        }

        var unchanged = Markup.Of($"No activity changed");
        if (run.IsStandingLevelled)
        {
            yield return Card("unlevelled", "As it stands", run.AsInTheFile.Evaluation, unchanged);
        }

        // A card that only repeats this one gives way to the compromise.
        var isCheapest = words.IsUnchanged(cheapest);
        var title = words.StandingLabel + (isCheapest && words.HasCosts ? " (cheapest)" : "");
        var remark = run.IsStandingLevelled ? Markup.Of($"Work waits; none is shortened") : unchanged;
        yield return Card("as-it-stands", title, stands.Evaluation, remark);
        if (!isCheapest)
        {
            yield return End("cheapest", fastest == cheapest ? "Cheapest and fastest" : "Cheapest", cheapest);
        }

        var middle = run.Chosen ?? (isCheapest ? run.Front.Pick(Preference.Compromise) : cheapest);
        if (middle != cheapest && middle != fastest)
        {
            yield return run.Chosen is null
                ? Card("compromise", "A compromise", middle)
                : Card("chosen", "Chosen", middle);
        }

        if (fastest != cheapest)
        {
            yield return End("fastest", "Fastest", fastest);
        }
    }

    private Markup End(string id, string title, FrontPoint point) =>
        Card(id, point == run.Chosen ? $"{title} (chosen)" : title, point);

    private Markup Card(string id, string title, FrontPoint point)
    {
        var (shift, extra) = PlanDifference.Of(run, point);
        var time = shift ?? "Same finish";
        return Card(
            id,
            title,
            point.Evaluation,
            extra == 0
                ? Markup.Of($"{time}, same cost")
                : Markup.Of($"{time}, {words.Difference(extra)} {(extra > 0 ? "more" : "less")}")
        );
    }

    private Markup Card(string id, string title, Evaluation schedule, Markup remark)
    {
        var total = words.HasCosts ? Markup.Of($"<b>{words.Money(schedule.Cost.Total)}</b>") : Markup.Empty;
        return Markup.Of(
            $"""
            <div class="card" id="card-{id}">
            <h2>{title}</h2>
            <p class="figures"><b>{words.Periods(schedule.Duration)}</b> {total}</p>
            {(words.FinishDate(schedule) is { } date ? Markup.Of($"<p>Finishes {date}</p>") : Markup.Empty)}
            <p>{remark}</p>
            <p class="breach">{RunLimits.Breach(run, schedule)}</p>
            </div>
            """
        );
    }
}
