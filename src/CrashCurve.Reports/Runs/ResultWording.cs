using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
using CrashCurve.Scheduling;
using static CrashCurve.Formats.Text.Wording;

namespace CrashCurve.Reports.Runs;

/// <summary>How every output words a finish, the limits and what is proven.</summary>
internal static class ResultWording
{
    /// <summary>"120 working days (2027-06-18)", or "120 weeks" for a project without dates.</summary>
    public static string Finish(int duration, ProjectFile file) =>
        Periods(duration, file.Period)
        + (file.Timeline is { } timeline ? $" ({Date(timeline.FinishDate(duration))})" : "");

    /// <summary>The same for a schedule, whose last day need not be a period's.</summary>
    public static string Finish(Evaluation schedule, ProjectFile file) =>
        Periods(schedule.Duration, file.Period)
        + (schedule.FinishDateOn(file.Timeline) is { } date ? $" ({Date(date)})" : "");

    /// <summary>The deadline as it was given; null without one.</summary>
    public static string? Deadline(SolveOptions options, ProjectFile file) =>
        options.DeadlineDate is { } date ? Date(date)
        : options.Deadline is { } time ? Finish(time, file)
        : null;

    /// <summary>The most by which a point might be improved: zero if it is proven, null if the search gave no bound.
    /// </summary>
    public static double? Gap(FrontPoint point) =>
        point.LowerBound is { } bound ? Math.Max(point.Cost.Total - bound, 0) : null;

    /// <summary>What is proven of the whole front, in a sentence or two.</summary>
    public static string Proof(Run run) => ProofOfCosts(run) + ShortestFinish(run);

    /// <summary>What is proven of one point, in a sentence or two.</summary>
    public static string Proof(Run run, FrontPoint point) =>
        ProofOfCost(run, point) + (point == run.Front.Points[0] ? ShortestFinish(run) : "");

    /// <summary>What a proof rests on, such as " for the model as read"; empty if it rests on nothing.</summary>
    public static string Scope(ProjectFile file) =>
        (file.Approximations.Count > 0 ? " for the model as read" : "")
        + (file.HasAssumptions ? " at the assumed prices" : "");

    /// <summary>What a plan does under free timing when its savings earn more than its time costs.</summary>
    public static string WaitAtEnd(int periods, ProjectFile file) =>
        $"End the project {Periods(periods, file.Period)} after its work, while its savings earn interest.";

    /// <summary>An amount rounded up, to follow "at most".</summary>
    public static string AtMost(double value, string? currency = null) =>
        Amount(AmountFormat.Alone(value).RoundUp(value), currency);

    /// <summary>" within the deadline", and so on; empty without limits.</summary>
    public static string Limits(SolveOptions options)
    {
        string?[] limits =
        [
            options.HasDeadline ? "the deadline" : null,
            options is { HasDeadline: false, Costs.Timing: StartTiming.Free } ? "free timing's horizon" : null,
            options.HasMilestones ? "the milestones" : null,
            options.Resources.HasLimits ? "the resource limits" : null,
            options.Budget is null ? null : "the budget",
        ];
        return limits.OfType<string>().ToList() is [_, ..] given ? $" within {List(given)}" : "";
    }

    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static string List(List<string> items) =>
        items.Count == 1 ? items[0] : $"{string.Join(", ", items[..^1])} and {items[^1]}";

    /// <summary>Under resource limits, a further sentence on how far the fastest plan may be from the best.</summary>
    private static string ShortestFinish(Run run) =>
        run is { HasLimits: true, Front: { Status: FrontStatus.Feasible, ShortestBound: { } bound } }
            ? $" Within the limits, none can take less than {Periods(bound, run.File.Period)}."
            : "";

    private static string ProofOfCosts(Run run)
    {
        var points = run.Front.Points;
        if (run.Front.Status == FrontStatus.Optimal)
        {
            return $"Proven optimal{Scope(run.File)}: no schedule is cheaper at any duration{Limits(run.Options)}.";
        }

        var open = points.Count(point => !point.IsProven);
        if (open == 0 && run.HasLimits && run.Front.ShortestBound != points[0].Duration)
        {
            return $"Not proven: no plan shown can be cheaper{Scope(run.File)}, but shorter schedules may exist.";
        }

        if (open == 0)
        {
            return $"Each point is proven{Scope(run.File)}, but the front is not: "
                + "other durations may have points of their own.";
        }

        return points.Any(point => point.LowerBound is null)
            ? NoBounds(run.Options)
            : $"Not proven: {Number(open)} of {Count(points.Length, "point")} might be improved, "
                + $"by at most {AtMost(points.Max(Gap)!.Value, run.File.Currency)}{Scope(run.File)}.";
    }

    private static string ProofOfCost(Run run, FrontPoint point) =>
        Gap(point) switch
        {
            null => NoBounds(run.Options),
            0 when !run.IsOptimal(point) =>
                $"No schedule {AsShort(run, point)} is cheaper{Scope(run.File)}, but the front is not proven"
                    + (point.Duration == run.Front.ShortestBound ? "." : ": a shorter one may cost no more."),
            0 => $"Proven optimal{Scope(run.File)}: " + $"no schedule {AsShort(run, point)} is cheaper.",
            { } gap => $"Not proven: a schedule {AsShort(run, point)} might be cheaper, "
                + $"by at most {AtMost(gap, run.File.Currency)}{Scope(run.File)}.",
        };

    /// <summary>A deadline on a day off cuts its period short.</summary>
    private static string AsShort(Run run, FrontPoint point)
    {
        var time =
            run.Options.DeadlineDate is { } date && point.Duration > run.Deadline
                ? $"that finishes by {Date(date)}"
                : $"of {Periods(point.Duration, run.File.Period)} or less";
        return time
            + (run.Options.HasMilestones, run.HasLimits) switch
            {
                (true, true) => " and within the milestones and the resource limits",
                (true, false) => " and within the milestones",
                (false, true) => " and within the resource limits",
                _ => "",
            };
    }

    private static string NoBounds(SolveOptions options) =>
        options.Confidence is { } confidence
            ? $"Not proven: cheaper plans may exist. Each finish is met in at least {RiskWording.Level(confidence)} of "
                + "simulated runs that the search never saw, and each cost is at that finish."
        : options.Method == SolveMethod.Nsga2
            ? "Not proven: NSGA-II gives the best schedules that it found, and cheaper ones may exist."
        : "Not proven: the search gave no lower bounds, and cheaper schedules may exist.";

    /// <summary>
    /// A proven point's bound is its cost, and is rounded alike; any other is rounded down. It must have one.
    /// </summary>
    public static double LowerBoundOf(this AmountFormat amounts, FrontPoint point) =>
        point.IsProven ? amounts.Round(point.Cost.Total) : amounts.RoundDown(point.LowerBound!.Value);
}
