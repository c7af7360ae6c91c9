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
    /// <summary>Of the time left: for a front without limits, and then for levelling its plans.</summary>
    private const double ShareForAStart = 0.15;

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

        var maker = new PlanMaker(work, standings.Shelf, control);
        TryTheObvious(work, maker);
        foreach (var (modes, held) in known)
        {
            maker.Keep(work.ChoiceOf(modes), LevelledPlan.WaitsOf(work, held));
        }

        List<SearchControl> steps = [];
        SearchControl Step()
        {
            steps.Add(control.Within(control.SecondsLeft * ShareForAStart));
            return steps[^1];
        }

        // The front without limits is a bound, and where they do not bind it is the answer.
        var unlimited = new LinksOnly(standings, problem.Pricing.Project, problem.Threads, Step());
        unlimited.Bound(standings);
        standings.Floor.Raise(Math.Max(WorkContent.Shortest(work), problem.Pricing.Floor) - 1, double.PositiveInfinity);
        maker.TryEach(unlimited.Choices(), times: null, Step());
        var forInterest = problem.Pricing.Costs.InterestRate > 0 ? PlansForInterest(standings, Step) : [];

        var handover = new Handover(problem.Options.Prover, problem.Options.Seed);
        var rounds = new LevellingRounds(standings, handover, control);
        rounds.Run();
        if (standings.Shelf is { Plans.Count: 0, Normal: null })
        {
            LevellingNotes.RefuseIfEndless(work);
        }

        var normal = work.NormalMisfits.Count == 0 ? standings.Shelf.Normal : null;
        return new SearchResult(new ShelfSource(work, [.. standings.Shelf.Plans, .. forInterest]))
        {
            Bounds = standings.Bounds(),
            Levelled = normal is null ? null : (work.ModesOf(normal.Choice), normal.HeldIn(work)),
            Evaluations = rounds.Passes,
            HasHeededTheClock = rounds.HasHeededTheClock || steps.Exists(step => step.HasStopped),
            Warnings = [.. handover.Warnings, .. LevellingNotes.WarningsOn(standings)],
        };
    }

    /// <summary>Both ends of the front are there however soon the search is stopped.</summary>
    private static void TryTheObvious(Workload work, PlanMaker maker)
    {
        int[][] ends = [work.Normal, work.Cheapest, work.Fastest];
        foreach (var (index, choice) in ends.Index())
        {
            if (!ends[..index].Any(earlier => earlier.SequenceEqual(choice)))
            {
                maker.Try(choice);
            }
        }

        // The file may keep the limits only thanks to work that it places late, and so has an order worth keeping.
        if (work.Pricing.Time.Waits!.KeptEarly.Count > 0)
        {
            var inFile = new Evaluator(work.Pricing, keepsToTheClock: true);
            inFile.Evaluate(work.ModesOf(work.Normal));
            maker.Try(
                work.Normal,
                Array.ConvertAll(work.Graph.ActivityOf, activity =>
                    activity < 0 ? 0 : inFile.WorkingSpanOf(activity).Start
                )
            );
        }
    }

    /// <summary>
    /// The search ranks plans by their premiums alone. So that a limit which does not bind costs no interest, the best
    /// plans without limits are levelled too, and left for the evaluator to compare.
    /// </summary>
    private static List<LevelledPlan> PlansForInterest(Standings standings, Func<SearchControl> step)
    {
        var problem = standings.Problem;
        var unlimited = new LinksOnly(standings, problem.Pricing.Project, problem.Threads, step(), withInterest: true);
        var levelling = step();
        List<LevelledPlan> plans = [];
        foreach (var choice in unlimited.Choices().TakeWhile(_ => !levelling.ShouldStop()))
        {
            var shelf = new PlanShelf(standings.Work, problem);
            new PlanMaker(standings.Work, shelf, levelling).Try(choice);
            plans.AddRange(shelf.Plans);
        }

        return plans;
    }
}
