using System.Globalization;
using CrashCurve.Formats.Text;
using CrashCurve.Reports.Runs;
using CrashCurve.Scheduling;

namespace CrashCurve.Reports.Html;

/// <summary>Amounts, durations and dates as one report writes them. The page's phrases.js writes them alike.</summary>
internal sealed class Phrases
{
    private readonly Run run;

    public Phrases(Run run, IEnumerable<double> premiums)
    {
        this.run = run;
        CostBreakdown[] costs = [run.AsItStands.Cost, .. run.Front.Points.Select(point => point.Cost)];
        Amounts = AmountFormat.For(
            Math.Max(Math.Abs(costs[0].Total), Math.Abs(costs[1].Total)),
            [
                .. costs.SelectMany(cost =>
                    new[] { cost.Total, cost.Direct, cost.Overhead, cost.Interest, cost.Contract }
                ),
                .. premiums,
                run.AsInTheFile.Cost.Total,
            ]
        );
        HasCosts = costs.Any(cost => cost.Total != 0 || cost.Direct != 0);
    }

    public AmountFormat Amounts { get; }

    /// <summary>False for a bare schedule, of which a report should not say that it costs nothing.</summary>
    public bool HasCosts { get; }

    public static string Date(DateOnly date) =>
        date.ToString("d MMM yyyy", CultureInfo.InvariantCulture).Replace(' ', '\u00a0');

    /// <summary>Left to right whatever the currency's script, with a true minus sign.</summary>
    public Markup Money(double amount) => Amount(Amounts.Text(amount, run.File.Currency));

    /// <summary>The size of a saving or an extra cost, for a sentence, where ".00" is noise.</summary>
    public Markup Difference(double amount) =>
        double.IsInteger(amount) ? Given(Math.Abs(amount)) : Money(Math.Abs(amount));

    /// <summary>An amount that the user gave, which keeps its own decimals.</summary>
    public Markup Given(double amount) => Amount(Wording.Amount(amount, run.File.Currency));

    public string Periods(int count) => Wording.Periods(count, run.File.Period);

    /// <summary>What plans are compared with, within a sentence.</summary>
    public string Standing => run.IsStandingLevelled ? "the levelled schedule" : "the schedule as it stands";

    /// <summary>The same as a label.</summary>
    public string StandingLabel => run.IsStandingLevelled ? "Levelled" : "As it stands";

    /// <summary>Null for a project without dates.</summary>
    public string? FinishDate(Evaluation schedule) =>
        schedule.FinishDateOn(run.File.Timeline) is { } date ? Date(date) : null;

    /// <summary>The deadline as it was given; null without one.</summary>
    public string? Deadline =>
        run.Options.DeadlineDate is { } date ? Date(date)
        : run.Options.Deadline is { } time ? Finish(time)
        : null;

    /// <summary>"120 working days (18 Jun 2027)".</summary>
    public string Finish(int duration) =>
        run.File.Timeline is { } timeline
            ? $"{Periods(duration)} ({Date(timeline.FinishDate(duration))})"
            : Periods(duration);

    /// <summary>Whether a reader could not tell a point from the schedule as it stands.</summary>
    public bool IsUnchanged(FrontPoint point) => PlanDifference.Of(run, point) is (null, 0);

    private static Markup Amount(string text) =>
        Markup.Of($"""<bdi class="amount" dir="ltr">{(text.StartsWith('-') ? "−" + text[1..] : text)}</bdi>""");
}
