using CrashCurve.Model;
using CrashCurve.Scheduling;

namespace CrashCurve;

/// <summary>An activity in one schedule. Times count periods from the project's start, which is 0.</summary>
public readonly struct ScheduledActivity
{
    private readonly ScheduleContext context;
    private readonly int index;

    internal ScheduledActivity(
        ScheduleContext context,
        int index,
        int duration,
        int earlyStart,
        int totalFloat,
        double premium
    )
    {
        this.context = context;
        this.index = index;
        Duration = duration;
        EarlyStart = earlyStart;
        TotalFloat = totalFloat;
        Premium = premium;
    }

    /// <summary>The activity in the project.</summary>
    public Activity Activity => context?.Project.Activities[index]!;

    /// <summary>The chosen duration. On calendars, the periods that it spans where it is scheduled.</summary>
    public int Duration { get; }

    /// <summary>The start that the links allow, plus any <see cref="Wait"/>. It is the one that is priced.</summary>
    public int EarlyStart { get; }

    /// <summary>
    /// Under free timing or resource limits, the periods by which it starts later than its links allow.
    /// </summary>
    public int Wait => context?.Waits?[index] ?? 0;

    /// <summary>The chosen mode, from 1, as they were listed. A range counts from its shortest duration.</summary>
    public int ModeNumber => context?.Pricing.Modes.NumberOf(index, context.Modes[index]) ?? 0;

    /// <summary>The early start plus the duration.</summary>
    public int EarlyFinish => EarlyStart + Duration;

    /// <summary>The latest start that does not lengthen the project.</summary>
    public int LateStart => EarlyStart + TotalFloat;

    /// <summary>The late start plus the duration.</summary>
    public int LateFinish => EarlyFinish + TotalFloat;

    /// <summary>
    /// How many periods it can slip without lengthening the project or missing a milestone; zero on the critical path.
    /// Under resource limits, the work that takes over its crew slips with it.
    /// </summary>
    public int TotalFloat { get; }

    /// <summary>What the chosen duration adds to the direct cost, before interest; negative for a saving.</summary>
    public double Premium { get; }

    /// <summary>
    /// The chosen duration in the activity's own days. Without calendars, it is <see cref="Duration"/>.
    /// </summary>
    public double OwnDuration => context.Dated?.OwnDurationOf(index) ?? Duration;

    /// <summary>Its first and last days of work, actual ones included; null for a project without dates.</summary>
    public (DateOnly Start, DateOnly Finish)? Dates =>
        context.Dated?.DatesOf(index) ?? context.Project.Timeline?.DatesOf(EarlyStart, EarlyFinish);

    /// <summary>Its dates if it used all of its float.</summary>
    internal (DateOnly Start, DateOnly Finish)? LateDates =>
        context.Dated?.LateDatesOf(index) ?? context.Project.Timeline?.DatesOf(LateStart, LateFinish);

    /// <summary>Own days added to the normal duration; negative when the activity is shortened.</summary>
    internal double OwnChange => Math.Round(OwnDuration - Activity.Normal.Length, 5) + 0;

    /// <summary>Whether it has another duration or, under resource limits, another mode of the same one.</summary>
    internal bool IsChanged => context.Modes[index] != context.Pricing.Modes.NormalModes[index];

    /// <summary>The units that it holds in its chosen mode.</summary>
    internal IEnumerable<(Resource Resource, double Units)> Needs =>
        context
            .Pricing.Resources?.NeedsOf(index, context.Modes[index])
            .Select(need => (need.Resource, Units.Of(need.Parts)))
        ?? [];

    /// <summary>The same in periods. A day saved on another calendar may be none.</summary>
    internal int Change => context.Dated?.ChangeOf(index) ?? Duration - Activity.Normal.Duration;

    internal double OwnFloat => context.Dated?.OwnFloatOf(index) ?? TotalFloat;
}
