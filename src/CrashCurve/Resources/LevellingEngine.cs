using CrashCurve.Proving;
using CrashCurve.Resources.Plans;
using CrashCurve.Resources.Proofs;
using CrashCurve.Resources.Relaxing;
using CrashCurve.Resources.Rounds;
using CrashCurve.Resources.Work;
using CrashCurve.Running;
using CrashCurve.Scheduling;
using CrashCurve.Searching;

namespace CrashCurve.Resources;

/// <summary>The front under resource limits. docs/resources.md has the method.</summary>
internal static class LevellingEngine
{
    /// <summary>Of the time left: for the front without limits, and then for levelling its plans.</summary>
    private const double ShareForEachStart = 0.15;

    private const string KeptEarly =
        "Work that is to be as late as possible is scheduled early where a limited resource depends on it: ";

    /// <param name="problem">It has resource limits.</param>
    /// <param name="control">Ends the search.</param>
    /// <param name="known">Plans that are known to keep the limits.</param>
    /// <exception cref="InvalidProjectException">Some work cannot keep the limits, whatever the rest does.</exception>
    public static SearchResult Search(
        Problem problem,
        SearchControl control,
        IEnumerable<(int[] Modes, HeldTimes? Held)> known
    )
    {
        var work = new Workload(problem.Pricing);
        var standings = new Standings(work, problem);

        // Both ends of the front are there however soon the search is stopped.
        var maker = new PlanMaker(work, standings.Shelf);
        foreach (var choice in new[] { work.Normal, work.Cheapest, work.Fastest })
        {
            maker.Try(choice);
        }

        foreach (var (modes, held) in known)
        {
            maker.Keep(work.ChoiceOf(modes), LevelledPlan.WaitsOf(work, held));
        }

        var wasCutShort = StartWithoutLimits(standings, maker, control);
        var handover = new Handover(problem.Options.Prover, problem.Options.Seed);
        var rounds = new LevellingRounds(standings, handover, control);
        rounds.Run();
        return new SearchResult(new ShelfSource(work, standings.Shelf.Plans))
        {
            Bounds = standings.Bounds(),
            Levelled =
                standings.Shelf.Normal is { } normal && work.NormalFits
                    ? (work.ModesOf(normal.Choice), normal.HeldIn(work))
                    : null,
            Evaluations = rounds.Passes,
            HasHeededTheClock = wasCutShort || rounds.HasHeededTheClock,
            Warnings = [.. handover.Warnings, .. WarningsOn(problem.Pricing)],
        };
    }

    /// <summary>That front is a bound, and where the limits do not bind it is the answer.</summary>
    /// <returns>Whether the clock cut it short.</returns>
    private static bool StartWithoutLimits(Standings standings, PlanMaker maker, SearchControl control)
    {
        SearchControl Step() => control.Within(control.SecondsLeft * ShareForEachStart);
        var problem = standings.Problem;
        var searching = Step();
        var unlimited = new LinksOnly(standings, problem.Pricing.Project, problem.Threads, searching);
        unlimited.Bound(standings);
        standings.Floor.Raise(
            Math.Max(WorkContent.Shortest(standings.Work), problem.Pricing.Floor) - 1,
            double.PositiveInfinity
        );
        var levelling = Step();
        maker.TryEach(unlimited.Choices(), times: null, levelling);
        return searching.HasStopped || levelling.HasStopped;
    }

    private static IEnumerable<string> WarningsOn(Pricing pricing)
    {
        const int MostNamed = 5;
        var ids = pricing.Time.Waits!.KeptEarly.OrderBy(task => task.Index).Select(task => task.Id).ToList();
        if (ids.Count > 0)
        {
            var rest =
                ids.Count > MostNamed ? FormattableString.Invariant($" and {ids.Count - MostNamed:N0} more") : "";
            var named = string.Join(", ", ids.Take(MostNamed));
            yield return $"{KeptEarly}{named}{rest}. A written file loses that constraint.";
        }
    }
}
