using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
using CrashCurve.Scheduling;

namespace CrashCurve.Reports.Runs;

/// <summary>One search and all that an output says about it.</summary>
/// <param name="File">What was read.</param>
/// <param name="Options">What was asked, dates already turned into periods.</param>
/// <param name="Front">What was found; it has at least one point.</param>
/// <param name="Normal">The schedule at normal durations, under the same costs and levelled to the same limits.</param>
internal sealed record Run(ProjectFile File, SolveOptions Options, Front Front, Schedule Normal)
{
    /// <summary>The point that <c>plan</c> chose; null for <c>solve</c>.</summary>
    public FrontPoint? Chosen { get; init; }

    /// <summary>Where <c>Normal</c> is levelled, the same before that; otherwise null.</summary>
    public Schedule? Unlevelled { get; init; }

    /// <summary>The schedule as it stands, whatever limits it passes.</summary>
    public Schedule AsInTheFile => Unlevelled ?? Normal;

    /// <summary>
    /// What plans are compared with. A schedule that already keeps its limits is left alone: levelling moves work that
    /// is as late as possible, and may then finish later.
    /// </summary>
    public Schedule AsItStands => IsStandingLevelled ? Normal : AsInTheFile;

    /// <summary>Whether the schedule as it stands passes a limit, so that outputs show it levelled too.</summary>
    public bool IsStandingLevelled => Unlevelled is { Evaluation.IsOverloaded: true };

    /// <summary>For the chosen plan: one for each limited resource. Empty without limits.</summary>
    public IReadOnlyList<ResourceGain> Gains { get; init; } = [];

    /// <summary>The simulation of the chosen plan or, in a report, of the schedule as it stands; or null.</summary>
    public RiskRun? Risk { get; init; }

    /// <summary>For a report: the front without risk and at some confidences. May be empty.</summary>
    public IReadOnlyList<(double? Confidence, Front Front)> RiskCurves { get; init; } = [];

    /// <summary>The command line's arguments, so that the run can be repeated.</summary>
    public IReadOnlyList<string> Arguments { get; init; } = [];

    /// <summary>Every file that was read: the project, and any links or options file.</summary>
    public IReadOnlyList<InputFile> Inputs { get; init; } = [];

    public IEnumerable<string> InputPaths => Inputs.Select(input => input.Name);

    /// <summary>How this run's amounts are rounded for programs.</summary>
    public AmountFormat Amounts =>
        AmountFormat.For(Math.Max(Math.Abs(Front.Points[0].Cost.Total), Math.Abs(AsItStands.Cost.Total)), []);

    /// <inheritdoc cref="SolveOptions.DeadlineIn"/>
    public int? Deadline => Options.DeadlineIn(File.Project);

    public bool HasFreeTiming => Options.Costs.Timing == StartTiming.Free;

    public bool HasLimits => Options.Resources.HasLimits;

    /// <summary>Whether an activity may start later than its links allow.</summary>
    public bool HasWaits => HasFreeTiming || HasLimits;

    /// <summary>The milestones, and the file's deadlines.</summary>
    public List<DateTarget> Targets { get; } = DateTarget.Of(File.Project, Options.Commitments);

    /// <summary>Of the front within the limits. Empty unless some crash options are assumed.</summary>
    public List<PriceItem> PriceFirst { get; } = File.HasAssumptions ? PriceList.Of(Front, File, Options) : [];

    /// <summary>What the resource limits leave out, as sentences.</summary>
    public IReadOnlyList<string> LimitWarnings =>
        HasLimits && RiskRun.IsPossible(File, Options)
            ? [$"Risk is left out under resource limits, as {ResourceWording.WhyNoRisk}."]
            : [];

    /// <summary>What is amiss with the chosen plan, as sentences.</summary>
    public IReadOnlyList<string> PlanWarnings { get; init; } = [];

    /// <summary>
    /// Whether a point may be called optimal. Under resource limits the shortest finish is itself in doubt, so a cost
    /// that meets its bound is not enough.
    /// </summary>
    public bool IsOptimal(FrontPoint point) => point.IsProven && (!HasLimits || Front.Status == FrontStatus.Optimal);

    public static string Version => typeof(Run).Assembly.GetName().Version!.ToString(3);

    /// <summary>The reader's warnings, its approximations and the solver's warnings, as sentences.</summary>
    public IEnumerable<string> Warnings =>
        File.Notes.Concat(Front.Warnings).Concat(LimitWarnings).Concat(PlanWarnings).Concat(Risk?.Warnings ?? []);
}
