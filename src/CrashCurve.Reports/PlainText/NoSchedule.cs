using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
using CrashCurve.Model;
using CrashCurve.Reports.Runs;
using CrashCurve.Scheduling;
using CrashCurve.Searching;

namespace CrashCurve.Reports.PlainText;

/// <summary>Explains an empty front. It says "possible" only of what is proven, and otherwise "found".</summary>
internal static class NoSchedule
{
    /// <param name="file">What was read.</param>
    /// <param name="options">They have a deadline, milestones, resource limits or a budget.</param>
    /// <param name="front">It has no points.</param>
    public static IEnumerable<string> Explain(ProjectFile file, SolveOptions options, Front front)
    {
        var isProven = front.Status == FrontStatus.Infeasible;
        var hasLimits = options.Resources.HasLimits;
        var limits = ResultWording.List([.. LimitsOf(file, options).DefaultIfEmpty("the file's mandatory dates")]);
        limits += options.Confidence is { } confidence ? $" at {RiskWording.Level(confidence)} confidence" : "";

        // The search's own test of the budget, so that the two never disagree by a rounding.
        var problem = new Problem(new Pricing(file.Project, options.Costs, resources: options.Resources), options);
        bool InTime(FrontPoint point) => !RunLimits.IsLate(options, file, point.Evaluation);
        bool InBudget(FrontPoint point) => point.Cost.Total <= problem.CostCeiling;
        string Figures(FrontPoint point) =>
            $"takes {ResultWording.Finish(point.Evaluation, file)} and costs "
            + $"{Wording.Amount(point.Cost.Total, file.Currency)}";

        if (!isProven && front.Nearest.FirstOrDefault(point => InTime(point) && InBudget(point)) is { } missed)
        {
            yield return $"The search found no schedule that meets {limits}, but one exists: it {Figures(missed)}.";
            yield return options.Method == SolveMethod.Nsga2
                ? "Use --method auto to get it."
                : "Use a longer --time-limit to get it.";
            yield break;
        }

        yield return isProven
            ? $"No schedule meets {limits}{ResultWording.Scope(file)}."
            : $"The search found no schedule that meets {limits}. One may still exist.";
        foreach (var (target, earliest, isEarliest) in front.Missed)
        {
            var when = TargetWording.When(earliest, file);
            var value = earliest.Date is { } date ? Wording.Date(date) : $"{earliest.Time}";
            var remedy = target.Activity is null
                ? "Move that date in the file, or leave out --keep-deadlines."
                : $"For that, use --milestone {ShellWord.Of($"{target.Id}={value}")}.";
            yield return $"{TargetWording.Label(target)} is to {TargetWording.Demand(target, file)}, "
                + "but "
                + $"{(hasLimits && target.Activity is null ? "even without the resource limits " : "")}the earliest "
                + $"{(isEarliest ? "possible" : "found")} is {when}. {remedy}";
        }

        if (options.HasMilestones && front is { Nearest.IsEmpty: true, Missed.IsEmpty: true })
        {
            yield return hasLimits
                ? "Raise a limit, or leave some milestones out to see which of them conflict."
                : "Each milestone can be kept by itself. Leave some out, to see which of them conflict.";
        }

        foreach (var point in front.Nearest)
        {
            // A point that meets one limit is the nearest to the other; those that meet neither are the front's two
            // ends.
            var inTime = InTime(point);
            var inBudget = InBudget(point);
            var isBoth = !inTime && !inBudget && front.Nearest.Length == 1;
            var kind =
                isBoth ? "shortest and cheapest"
                : inTime || (!inBudget && point != front.Nearest[0]) ? "cheapest"
                : "shortest";
            var within =
                inTime && options.HasDeadline ? " within the deadline"
                : inBudget && options.Budget is not null ? " within the budget"
                : "";
            var name = isProven && point.IsProven ? $"possible schedule{within}" : $"schedule found{within}";
            yield return $"The {kind} {name} {Figures(point)}. For that, "
                + $"use {Remedy(point, inTime, inBudget, problem)}.";
        }

        if (options.Confidence is not null)
        {
            yield return "A lower --confidence allows earlier finishes.";
        }
        else if (!isProven)
        {
            yield return options.Method == SolveMethod.Nsga2
                ? "--method auto can settle it."
                : "A longer --time-limit may settle it.";
        }
    }

    private static IEnumerable<string> LimitsOf(ProjectFile file, SolveOptions options)
    {
        if (ResultWording.Deadline(options, file) is { } deadline)
        {
            yield return "the deadline of " + deadline;
        }

        if (options.HasMilestones)
        {
            yield return "the milestones";
        }

        if (options.Resources.HasLimits)
        {
            yield return "the resource limits";
        }

        if (options.Budget is { } budget)
        {
            yield return $"the budget of {Wording.Amount(budget, file.Currency)}"
                + (options.Costs.Model == CostModel.Shahriari ? " over the normal direct cost" : "");
        }
    }

    private static string Remedy(FrontPoint point, bool inTime, bool inBudget, Problem problem)
    {
        var needed = point.Cost.Total - problem.OutsideBudget;
        var amounts = AmountFormat.For(needed, []);
        var budget = FormattableString.Invariant(
            $"--budget {amounts.RoundUp(needed - (problem.NoiseAt(point.Cost.Total) / 2)):0.########}"
        );
        var deadline =
            "--deadline "
            + (point.FinishDate is { } date ? Wording.Date(date) : FormattableString.Invariant($"{point.Duration}"));
        return inTime ? budget
            : inBudget ? deadline
            : $"{deadline} {budget}";
    }
}
