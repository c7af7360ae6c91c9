using CrashCurve.Reports.Html;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Reports.Sections;

/// <summary>The report's first paragraph, for a reader who reads nothing else.</summary>
internal sealed class Lead(Run run, Phrases words)
{
    private readonly FrontPoint fastest = run.Front.Points[0];
    private readonly FrontPoint cheapest = run.Front.Points[^1];

    /// <summary>Without a proof, "the cheapest" would claim too much.</summary>
    private string Found => run.Front.Status == FrontStatus.Optimal ? "" : " found";

    public Markup Sentences() => Markup.Join([Standing(), .. Alternatives()]);

    private Markup Standing()
    {
        var stands = run.AsInTheFile;
        var level = run.Options.Confidence is { } confidence
            ? $" and at {RiskWording.Level(confidence)} confidence"
            : "";
        var exceeded = ResourceWording.LimitsExceeded(stands) is { } limits
            ? Markup.Of($", but it exceeds {Markup.Isolated(limits)}")
            : Markup.Empty;
        var levelled = run.IsStandingLevelled
            ? Markup.Of($" Levelled, it {Figures(run.AsItStands)}, and the plans are compared with that.")
            : Markup.Empty;
        return Markup.Of($"As it stands{level}, the project {Figures(stands)}{exceeded}.{levelled}");
    }

    private Markup Figures(Schedule schedule)
    {
        var cost = words.HasCosts ? Markup.Of($" and costs {words.Money(schedule.Cost.Total)}") : Markup.Empty;
        return ProjectFacts.IsUnderWay(run.File, schedule)
            ? Markup.Of($"has {words.Periods(schedule.Duration)} to go{cost}")
            : Markup.Of($"takes {words.Periods(schedule.Duration)}{cost}");
    }

    private IEnumerable<Markup> Alternatives()
    {
        if (!ProjectFacts.HasChoices(run))
        {
            yield return Markup.Of(
                $"No activity has a shorter or longer option, so there is no other plan to compare it with."
            );
            yield break;
        }

        var opening = Limits() is { } limits ? Markup.Of($"Within {limits}, the") : Markup.Of($"The");
        if (run.Chosen is { } chosen)
        {
            var rank =
                chosen == cheapest ? $", which is the cheapest{Found},"
                : chosen == fastest ? $", which is the fastest{Found},"
                : "";
            yield return Markup.Of($"{opening} chosen plan{rank} {Effect(chosen)}.");
            opening = Markup.Of($"The");
        }

        if (fastest == cheapest && run.Chosen is not null)
        {
            yield break;
        }

        if (fastest == cheapest)
        {
            yield return words.IsUnchanged(cheapest)
                ? Markup.Of($"{opening} search found no plan that is cheaper or faster than that.")
                : Markup.Of($"{opening} cheapest plan{Found} is also the fastest: it {Effect(cheapest)}.");
            yield break;
        }

        if (cheapest != run.Chosen)
        {
            yield return Markup.Of($"{opening} cheapest plan{Found} {Effect(cheapest)}.");
        }

        if (fastest != run.Chosen)
        {
            yield return Markup.Of($"The fastest{Found} {Effect(fastest)}.");
        }
    }

    private Markup? Limits() =>
        (words.Deadline, run.Options.Budget) switch
        {
            ({ } deadline, { } budget) => Markup.Of(
                $"the deadline of {deadline} and the budget of {words.Given(budget)}"
            ),
            ({ } deadline, null) => Markup.Of($"the deadline of {deadline}"),
            (null, { } budget) => Markup.Of($"the budget of {words.Given(budget)}"),
            _ => null,
        };

    /// <summary>"finishes 3 weeks sooner and saves $400", against the schedule as it stands.</summary>
    private Markup Effect(FrontPoint point)
    {
        var (shift, extra) = PlanDifference.Of(run, point);
        var time = shift is null ? Markup.Of($"finishes at the same time") : Markup.Of($"finishes <b>{shift}</b>");
        return extra switch
        {
            < 0 => Markup.Of($"{time} and <b>saves {words.Difference(extra)}</b>"),
            > 0 => Markup.Of($"{time} and <b>costs {words.Difference(extra)} more</b>"),
            _ when shift is null && run.HasLimits => Markup.Of($"{time} and costs the same"),
            _ when shift is null => Markup.Of($"is to keep the schedule as it is"),
            _ => Markup.Of($"{time} at no extra cost"),
        };
    }
}
