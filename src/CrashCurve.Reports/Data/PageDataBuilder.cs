using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
using CrashCurve.Reports.Html;
using CrashCurve.Reports.Runs;
using CrashCurve.Scheduling;
using CrashCurve.Searching;

namespace CrashCurve.Reports.Data;

/// <summary>Gathers a run's figures for the page's scripts, rounded as in the JSON output.</summary>
internal static class PageDataBuilder
{
    public const int MostRunsDrawn = 20;

    private const int MostSamplesDrawn = 400;
    private const int MostActivitiesDrawn = 80;
    private const int MostLinksDrawn = 160;

    public static readonly int Epoch = new DateOnly(1970, 1, 1).DayNumber;

    public static PageData Build(Run run, PlanArchive plans, Phrases words)
    {
        var file = run.File;
        var front = run.Front;
        var amounts = words.Amounts;
        PagePoint PointOf(Evaluation schedule, double? gap) =>
            new(
                schedule.Duration,
                schedule.FinishDateOn(file.Timeline)?.DayNumber - Epoch,
                amounts.Round(schedule.Cost.Total),
                amounts.Round(schedule.Cost.Direct),
                amounts.Round(schedule.Cost.Overhead),
                amounts.Round(schedule.Cost.Interest),
                amounts.Round(schedule.Cost.Contract),
                gap is { } open && double.IsFinite(open) ? amounts.RoundUp(open) : null,
                RunLimits.Breach(run, schedule),
                schedule.WaitAtEnd > 0 ? schedule.WaitAtEnd : null
            );

        // A direct cost that was given is shared out as the activities' own costs are.
        var listedCost = file.Project.Activities.Sum(activity => activity.Normal.Cost);
        var costScale = listedCost > 0 ? run.AsItStands.Cost.Direct / listedCost : 0;
        var past = PastCheapest(run);
        var longest = Math.Max(plans.LastTime, (past.LastOrDefault() ?? front.Points[^1]).Duration);
        var risk = PageRisk.Of(run, amounts);
        longest = Math.Max(Math.Max(longest, run.AsItStands.Duration), risk?.LastTime ?? 0);
        return new PageData
        {
            FileStem = Path.GetFileNameWithoutExtension(file.Path),
            Units = new PageUnits(
                file.Period,
                file.OwnPeriod,
                file.Currency ?? "",
                amounts.Decimals,
                amounts.ShownDecimals,
                words.HasCosts,
                file.Project.Clock is not null,
                run.HasWaits,
                run.HasLimits,
                words.Standing,
                words.StandingLabel
            ),
            Limits = new PageLimits(
                run.Deadline,
                run.Options.Costs.Contract?.Due,
                run.Options.Budget,
                RunLimits.OutsideBudget(run)
            ),
            IsProven = front.Status == FrontStatus.Optimal,
            ProofScope = (run.HasLimits ? " within the resource limits" : "") + ResultWording.Scope(file),
            AsItStands = PointOf(run.AsItStands.Evaluation, null),
            Unlevelled = run.IsStandingLevelled ? PointOf(run.AsInTheFile.Evaluation, null) : null,
            Points = front.Points.Select(point =>
                PointOf(point.Evaluation, ResultWording.Gap(point)) with
                {
                    Planned = point.Chance is null ? null : point.PlannedDuration,
                }
            ),
            PastCheapest = past.Select(point => PointOf(point.Evaluation, null)),
            Initial = front.Points.IndexOf(run.Chosen ?? Opening(front, words)),
            Chosen = run.Chosen is null ? null : front.Points.IndexOf(run.Chosen),
            Compromise = front.Points.IndexOf(front.Pick(Preference.Compromise)),
            Activities = file.Project.Activities.Select(activity => new PageActivity(
                SafeText.OnOneLine(activity.Id),
                SafeText.OnOneLine(activity.Name),
                ScheduleFacts.IsComplete(file, activity),
                file.IsAssumed(activity),
                amounts.Round(activity.Normal.Cost * costScale),
                plans.Modes.Of(activity, amounts),
                ChangeWording.NeedsModeNumber(run.AsItStands.Activities[activity.Index], run.AsItStands) ? true : null
            )),
            Links = file.Project is { Activities.Length: <= MostActivitiesDrawn, Links.Length: <= MostLinksDrawn }
                ? file.Project.Links.Select(link => new PageLink(
                    link.Predecessor.Index,
                    link.Successor.Index,
                    link.LeavesFinish,
                    link.EntersFinish,
                    link.Lag
                ))
                : null,
            Calendar = file.Timeline is { } timeline
                ? new PageCalendar(Steps(timeline.StartDate, longest), Steps(timeline.FinishDate, longest))
                : null,
            Risk = risk,
            Targets = plans.Targets.All,
            Resources = plans.Loads?.Data,
            Plans = new PagePlans(plans.Points, PlanArchive.BlockSize, plans.BlockOffsets),
            Convergence = front
                .Convergence.GroupBy(sample => sample.Run)
                .Take(MostRunsDrawn)
                .Select(samples => Thin([.. samples])),
        };
    }

    /// <summary>
    /// The cheapest; but where that changes nothing, the page would open on an empty plan, so the compromise.
    /// </summary>
    private static FrontPoint Opening(Front front, Phrases words) =>
        front.Pick(words.IsUnchanged(front.Points[^1]) ? Preference.Compromise : Preference.Cheapest);

    /// <summary>
    /// Enough of the far side to show the rise and reach the schedule as it stands, without squeezing the front.
    /// </summary>
    private static FrontPoint[] PastCheapest(Run run)
    {
        var fastest = run.Front.Points[0].Duration;
        var cheapest = run.Front.Points[^1].Duration;
        var reach = Math.Max(run.AsItStands.Duration, cheapest + Math.Max((cheapest - fastest) / 2, 10));

        // Beyond its limits, solve has only what it met on the way, which would draw a false curve. Plan searches there
        // too.
        return
        [
            .. run.Front.PastCheapest.TakeWhile(point =>
                point.Duration <= reach && (run.Chosen is not null || RunLimits.Breach(run, point.Evaluation) is null)
            ),
        ];
    }

    /// <summary>
    /// The days from each time's date to the next one's, starting from 1970: small numbers that compress well.
    /// </summary>
    private static IEnumerable<int> Steps(Func<int, DateOnly> dateOf, int longest) =>
        Enumerable
            .Range(0, longest + 1)
            .Select(time => dateOf(time).DayNumber - (time == 0 ? Epoch : dateOf(time - 1).DayNumber));

    private static IEnumerable<PageSample> Thin(ConvergenceSample[] samples) =>
        Spread
            .Of(samples.Length, MostSamplesDrawn)
            .Select(index => new PageSample(samples[index].Generation, Math.Round(samples[index].Hypervolume, 5)));
}
