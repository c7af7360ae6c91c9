using CrashCurve.Calendars;
using CrashCurve.Model;
using CrashCurve.Resources.Passes;
using CrashCurve.Resources.Plans;
using CrashCurve.Resources.Work;

namespace CrashCurve.Resources;

/// <summary>What the user must be told about a search under resource limits.</summary>
internal static class LevellingNotes
{
    public static IEnumerable<string> WarningsOn(Standings standings)
    {
        var work = standings.Work;
        if (work.Pricing.Time.Waits!.KeptEarly is { Count: > 0 } early)
        {
            yield return "Work that is to be as late as possible is scheduled early where a "
                + "limited resource depends on it: "
                + $"{Listing.Of(early.OrderBy(task => task.Index).Select(task => task.Id))}. "
                + "A written file loses that constraint.";
        }

        if (work.NormalMisfits is [_, ..] misfits)
        {
            yield return "Waiting alone cannot keep the limits, "
                + "so plans are compared with a schedule that exceeds them. "
                + $"These need another mode or duration: {Listing.Of(misfits.Select(activity => activity.Id))}.";
        }
        else if (standings.Shelf.Normal is null)
        {
            yield return "No way was found to keep the limits and the file's fixed dates by waiting alone, "
                + "so plans are compared with a schedule that exceeds the limits.";
        }

        if (standings.Shelf.HasThinned && standings.Open().Count > 0)
        {
            yield return "The front has more points than fit in the search's memory, so some were left out. "
                + "A deadline or longer periods would give fewer.";
        }

        if (work.Pricing.Costs.InterestRate > 0 && work.HasChoices)
        {
            yield return "Under resource limits, interest is counted in every cost, but no activity waits to save it.";
        }
    }

    /// <summary>
    /// For a search that found no plan at all: says so if its waits outlast a calendar, or the model.
    /// </summary>
    /// <exception cref="InvalidProjectException">They do.</exception>
    public static void RefuseIfEndless(Workload work)
    {
        var pass = SerialPass.For(work);
        var list = new ListSorter(work).ByTime(pass.LatestStarts(work.Fastest));
        pass.Forward(list, work.Fastest);
        var node = list.FirstOrDefault(
            next => pass.Finishes[next] >= (work.IsOnClock ? Clock.End : Limits.Horizon + 1),
            -1
        );
        if (node < 0)
        {
            return;
        }

        var task = work.IsOnClock ? work.Pricing.Time.Offers!.Graph.Tasks[node] : null;
        var problem = task is null
            ? new ProjectProblem(
                "No order was found that keeps the resource limits without lasting over "
                    + FormattableString.Invariant($"{Limits.Horizon:N0} periods."),
                "Raise a limit, or use a longer period, such as days for hours.",
                []
            )
            : new ProjectProblem(
                "No order was found that keeps the resource limits: in the first, "
                    + $"activity {task.Id} runs past the last working day of the "
                    + $"calendar {task.Calendar.Name}.",
                "Raise a limit, or extend that calendar.",
                work.Graph.ActivityOf[node] is >= 0 and var activity ? [activity] : []
            );
        throw new InvalidProjectException([problem]);
    }
}
