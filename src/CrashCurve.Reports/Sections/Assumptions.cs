using System.Globalization;
using CrashCurve.Reports.Html;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Reports.Sections;

/// <summary>The run's cost options and limits, in a client's words.</summary>
internal static class Assumptions
{
    public static IEnumerable<(string Term, Markup Value)> Of(Run run, Phrases words)
    {
        var options = run.Options;
        var costs = run.Options.Costs;
        var none = Markup.Of($"None");
        var each = $"per {run.File.Period}";
        var isPaper = costs.Model == CostModel.Shahriari;
        yield return ("Unit of time", Markup.Of($"One {run.File.Period}"));
        yield return (
            "Direct cost",
            run.AsItStands.Cost.Direct == 0
                ? Markup.Of($"Not given")
                : Markup.Of($"{words.Given(run.AsItStands.Cost.Direct)} at normal durations")
        );
        yield return (
            "Overhead",
            costs.IndirectCost == 0 ? none : Markup.Of($"{words.Given(costs.IndirectCost)} {each}")
        );
        yield return (
            "Interest",
            costs.InterestRate == 0
                ? none
                : Markup.Of(
                    $"""
                    {(costs.InterestRate * 100).ToString("0.######", CultureInfo.InvariantCulture)}% {each}, simple,
                    on each extra cost or saving from its activity’s start to the project’s end
                    """
                )
        );
        if (run.HasFreeTiming)
        {
            yield return (
                "Timing",
                Markup.Of($"Free: an activity may start later than its links allow, to save interest")
            );
        }

        if (run.File.Project.Needs is not null)
        {
            var limits = run.HasLimits ? ResourceWording.LimitsInForce(run) : "None kept";
            yield return ("Resource limits", Markup.Isolated(limits));
            yield return ("Crashing", Markup.Of($"A shortened activity {ResourceWording.Crashing(options.Resources)}"));
        }

        if (costs.Contract is { } contract)
        {
            Markup Rate(double rate, string when, double? cap) =>
                rate == 0 ? none
                : cap is { } most ? Markup.Of($"{words.Given(rate)} {each} {when}, up to {words.Given(most)}")
                : Markup.Of($"{words.Given(rate)} {each} {when}");
            yield return ("Due", Markup.Of($"{words.Finish(contract.Due)}"));
            yield return ("Penalty", Rate(contract.Penalty, "late", contract.PenaltyCap));
            yield return ("Bonus", Rate(contract.Bonus, "early", contract.BonusCap));
        }

        if (run.AsItStands.Ending is { } ending)
        {
            yield return ("Finish", Markup.Of($"That of {Markup.Isolated($"{ending.Id} {ending.Name}".TrimEnd())}"));
        }

        if (run.Targets.Count(target => target.IsKept) is > 0 and var kept)
        {
            yield return ("Milestones", Markup.Of($"Every plan keeps {kept}"));
        }

        if (options.Confidence is { } confidence)
        {
            yield return ("Confidence", Markup.Of($"{RiskWording.Level(confidence)}"));
        }

        if (options.Confidence is not null || run.Risk is not null)
        {
            yield return ("Simulation", Markup.Of($"{RiskWording.Method(run.File, options, run.Risk?.Forecast)}"));
        }

        yield return ("Deadline", words.Deadline is { } deadline ? Markup.Of($"{deadline}") : none);
        yield return (
            "Budget",
            options.Budget is { } budget
                ? Markup.Of(
                    $"{words.Given(budget)}{(isPaper ? ", on top of the direct cost at normal durations" : "")}"
                )
                : none
        );
        yield return (
            "Cost model",
            isPaper
                ? Markup.Of(
                    $"Shahriari (2016): a shortened activity adds its whole cost, and a lengthened one takes it off"
                )
                : Markup.Of($"Standard: a changed activity adds the difference from its normal cost")
        );
        if (run.File.Project.Activities.Any(activity => activity.IsRange && activity.OfferCount > 1))
        {
            var shape = costs.EffectiveCurve == CostCurve.Linear ? "Linear" : "Exponential";
            yield return ("Cost curve", Markup.Of($"{shape} between an activity’s given durations"));
        }

        if (words.Amounts.ShownDecimals > 0)
        {
            yield return ("Rounding", Markup.Of($"Parts may differ from their total in the last digit"));
        }
    }
}
