using System.Collections.Immutable;
using CrashCurve.Calendars;
using CrashCurve.Model;

namespace CrashCurve.Scheduling;

/// <summary>How a project's time is counted, where it ends, and which milestones it keeps. Immutable.</summary>
internal sealed class TimeRules
{
    /// <param name="project">The project.</param>
    /// <param name="modes">What its activities offer.</param>
    /// <param name="costs">They say where it ends, and whether starts matter and may wait.</param>
    /// <param name="commitments">The dates to keep.</param>
    /// <param name="limited">Null unless resource limits are in force.</param>
    public TimeRules(
        Project project,
        ModeTable modes,
        CostOptions costs,
        Commitments commitments,
        ResourceRules? limited
    )
    {
        Waits = limited is not null || costs.Timing == StartTiming.Free ? new WaitRules(project, limited) : null;
        Commitments = commitments;
        FinishAt = costs.FinishAt is null ? -1 : project.Find(costs.FinishAt)!.Index;

        // Waits for a resource can add up to any length.
        int? endless = limited is null ? null : Model.Limits.Horizon;
        if (project.Clock is null)
        {
            IsWholePeriods = true;
            Floor = (int)(FinishAt < 0 ? project.Network.Floor : TimeWindows.FinishOf(project, FinishAt, most: false));
            Horizon = endless
                ?? (int)(FinishAt < 0 ? project.Network.Horizon : TimeWindows.FinishOf(project, FinishAt, most: true));
            LatestFinishes = commitments.Milestones.Count == 0 ? [] : InPeriods(project, commitments.Milestones);
            return;
        }

        Offers = new ClockOffers(project, modes, FinishAt, Waits);
        Floor = Offers.Days.Covering(Offers.LastDayOf(Offers.Earliest));
        Horizon = endless ?? Offers.Days.Covering(Offers.LastDayOf(LatestWithoutWaits(Offers)));
        Limits = new ClockLimits(project, Offers, commitments);
        // Interest runs from a start, and only the clock places work as late as possible.
        IsWholePeriods =
            new WholePeriodTest(Offers, Limits).Passes() && !(costs.InterestRate > 0 && HasLateOptions(Offers));
        LatestFinishes = IsWholePeriods ? InPeriods(Offers, Limits) : [];
    }

    public Commitments Commitments { get; }

    /// <summary>The activity whose finish is T; −1 if T is the last finish of all.</summary>
    public int FinishAt { get; }

    /// <summary>Null under early timing without resource limits.</summary>
    public WaitRules? Waits { get; }

    public int Floor { get; }

    public int Horizon { get; }

    /// <summary>Whether the project's <see cref="Network"/> gives the true times of every schedule.</summary>
    public bool IsWholePeriods { get; }

    /// <summary>The milestones of a project in whole periods, at most one for an activity.</summary>
    public ImmutableArray<LatestFinish> LatestFinishes { get; }

    /// <summary>Null unless the project is on calendars.</summary>
    public ClockOffers? Offers { get; }

    /// <summary>Null unless the project is on calendars.</summary>
    public ClockLimits? Limits { get; }

    private Interval[] LatestWithoutWaits(ClockOffers offers) =>
        Waits is null ? offers.Latest : ClockWindows.Of(offers.Graph, offers.Work, most: true);

    private static bool HasLateOptions(ClockOffers offers) =>
        offers.Graph.PlacedLateBy().Where((_, task) => offers.Work[task].Count > 1).Any(cause => cause is not null);

    private static ImmutableArray<LatestFinish> InPeriods(Project project, IReadOnlyList<Milestone> milestones) =>
        [
            .. from milestone in milestones
            let time = milestone.Time ?? project.Timeline!.TimeBy(milestone.Date!.Value)
            group time by project.Find(milestone.Activity)!.Index into times
            select new LatestFinish(times.Key, times.Min()),
        ];

    private static ImmutableArray<LatestFinish> InPeriods(ClockOffers offers, ClockLimits limits) =>
        [
            .. from task in limits.Binding
            let days = offers.Days
            let worked = days.Calendar.Between(days.StartOf(0), limits[task].Finish)
            select new LatestFinish(
                offers.ActivityOf[task.Index],
                (int)Math.Floor(worked / (double)days.Calendar.UsualDay)
            ),
        ];
}
