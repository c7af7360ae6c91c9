using CrashCurve.Formats.Text;
using CrashCurve.Reports.Runs;
using CrashCurve.Scheduling;

namespace CrashCurve.Reports.Data;

/// <summary>Gathers when each plan of a report reaches each milestone and deadline.</summary>
internal sealed class PageTargets(Run run)
{
    private readonly List<List<PageReached>> planned = run.Targets.ConvertAll(_ => new List<PageReached>());

    public IEnumerable<PageTarget> All =>
        run.Targets.Zip(planned, (target, reached) =>
            new PageTarget(
                SafeText.OnOneLine(target.Id),
                SafeText.OnOneLine(target.Name),
                target.IsOnStart,
                ValueOf(target.Due),
                ReachedIn(run.AsInTheFile, target),
                run.IsStandingLevelled ? ReachedIn(run.AsItStands, target) : null,
                reached
            )
        );

    /// <summary>Takes the plans in the order in which the page holds them.</summary>
    public void Add(Schedule plan)
    {
        foreach (var (target, reached) in run.Targets.Zip(planned))
        {
            reached.Add(ReachedIn(plan, target));
        }
    }

    private static PageReached ReachedIn(Schedule schedule, DateTarget target)
    {
        var (when, isMet) = target.In(schedule);
        return new PageReached(ValueOf(when), isMet);
    }

    private static int ValueOf(TimeAndDate moment) => moment.Date?.DayNumber - PageDataBuilder.Epoch ?? moment.Time;
}
