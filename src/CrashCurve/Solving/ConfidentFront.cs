using System.Collections.Immutable;
using CrashCurve.Risk;
using CrashCurve.Risk.Drawing;
using CrashCurve.Risk.Hedging;
using CrashCurve.Running;
using CrashCurve.Scheduling;
using CrashCurve.Searching;
using static System.FormattableString;

namespace CrashCurve.Solving;

/// <summary>
/// The front at a confidence: seeds from the front without risk, a search from those, and each plan that it proposes
/// measured on runs that it never saw. Nothing here is a proof.
/// </summary>
internal sealed class ConfidentFront
{
    private const double ShareForSeeds = 0.15;
    private const int MostModesInSeeds = 1_000_000;
    private const double MostShareForMeasuring = 0.6;

    /// <summary>A plan is simulated about this often while the rungs are chosen.</summary>
    private const double TriesPerPlan = 1.6;

    /// <summary>Risk spreads the plans over more periods than the seeds have, and timings vary.</summary>
    private const double Caution = 1.6;

    private const double SpareSeconds = 0.2;

    private readonly Problem problem;
    private readonly SearchControl control;
    private readonly Simulation simulation;
    private readonly double confidence;
    private readonly int runsAsked;
    private readonly RunAllowance allowance;
    private readonly List<SearchControl> steps = [];
    private long evaluations;
    private bool isChoiceHurried;

    public ConfidentFront(Project project, SolveOptions options, SearchControl control)
    {
        this.control = control;

        // The deadline holds at the confidence, so the plan without risk is not held to it.
        var pricing = new Pricing(project, options.Costs);
        runsAsked = options.Risk.Simulations;
        allowance = RunAllowance.Of(pricing, options, control);
        problem = new Problem(pricing, options with { Risk = options.Risk with { Simulations = allowance.Runs } });
        simulation = new Simulation(pricing, problem.Options);
        confidence = options.Confidence!.Value;
    }

    public Front Search()
    {
        if (simulation.Model.IsCertain)
        {
            return WithoutRisk();
        }

        var pricing = problem.Pricing;
        var seeds = Seeds();
        var finishes = simulation.Run(pricing.Modes.NormalModes, isOutOfTime: control.IsOverdue);
        var plans = seeds.Count == 0 ? seeds : Propose(seeds);
        var measured = new PlanMeasures(problem, simulation, plans, confidence, control);
        measured.Run();

        // On other runs than the plans', the same schedule could seem sooner or later than itself.
        var runs = Math.Min(measured.Runs, finishes.Runs);
        var price = new PlanPrice(pricing, new Evaluator(pricing), pricing.Modes.NormalModes);
        var standing = price.At(confidence, finishes.First(runs));
        var all = measured.Undominated(_ => true);
        var points = measured.Undominated(point => measured.IsInTime(point) && point.Cost.Total <= problem.CostCeiling);
        var isHurried = isChoiceHurried || runs < runsAsked;
        var stopped = control.HasStopped || isHurried || steps.Exists(step => step.HasStopped);
        var statistics = new SolveStatistics(control.Elapsed, evaluations, 0, stopped);
        return new Front(points.IsEmpty ? FrontStatus.NotFound : FrontStatus.Feasible, points, statistics)
        {
            Standing = standing,
            Runs = runs,
            Nearest = points.IsEmpty && !all.IsEmpty ? Nearest(all, measured) : [],
            Warnings = [.. Warnings(measured, plans.Count, runs)],
        };
    }

    /// <summary>With nothing uncertain, the front is the usual one, less its claims.</summary>
    private Front WithoutRisk()
    {
        const string Certain =
            "Nothing is uncertain, so every plan meets its date in every run. "
            + "Give three-point estimates, --uncertainty or --risks.";
        var front = Solver.Search(problem.Pricing.Project, problem.Options with { Confidence = null }, control);
        var status = front.Points.IsEmpty ? FrontStatus.NotFound : FrontStatus.Feasible;
        return new Front(status, [.. front.Points.Select(point => point.WithoutBound(chance: 1))], front.Statistics)
        {
            Nearest = [.. front.Nearest.Select(point => point.WithoutBound(chance: 1))],
            Warnings = [.. front.Warnings, Certain],
        };
    }

    /// <summary>
    /// An even spread of the front without risk, and of its far side, since risk moves the cheapest point.
    /// </summary>
    private List<int[]> Seeds()
    {
        var options = problem.Options.Unlimited() with { Confidence = null, Prover = null };
        var front = Solver.Search(problem.Pricing.Project, options, Step(control.SecondsLeft * ShareForSeeds));
        var points = front.Points.AddRange(front.PastCheapest);
        var most = Math.Max(MostModesInSeeds / problem.Pricing.Network.Count, 2);
        return [.. SpreadOrder.Of(points.Length).Take(most).Order().Select(index => points[index].Plan().Modes)];
    }

    private List<int[]> Propose(List<int[]> seeds)
    {
        var needed = (Caution * seeds.Count * allowance.Seconds * (1 + TriesPerPlan)) + SpareSeconds;
        var reserved = Math.Min(needed, control.SecondsLeft * MostShareForMeasuring);
        var search = new HedgeSearch(problem, simulation, Step(control.SecondsLeft - reserved));
        search.Run(seeds);
        evaluations = search.Evaluations;
        if (problem.Pricing.Project.Clock is not null)
        {
            var found = search.Ladder.Plans.Select(plan => plan.Modes).ToList();
            return ChooseOnCalendars([.. found, .. seeds.Where(seed => !found.Exists(seed.SequenceEqual))]);
        }

        var choosing = new Simulation(problem.Pricing, problem.Options, DrawPurpose.Choosing);
        var lastPeriod = problem.Options.DeadlineIn(problem.Pricing.Project) ?? int.MaxValue;

        // Where time is short, more points are worth more than better ones.
        var forMeasuring = seeds.Count * allowance.Seconds * Caution;
        var step = Step(control.SecondsLeft - Math.Max(forMeasuring, control.SecondsLeft / (1 + TriesPerPlan)));
        return new RungChoice(search.Ladder, choosing, confidence).UpTo(lastPeriod, step);
    }

    /// <summary>Where time is short, each plan is tried on fewer runs, which leaves the most for measuring.</summary>
    private List<int[]> ChooseOnCalendars(List<int[]> candidates)
    {
        const int FewestRuns = 250;
        var half = control.SecondsLeft / 2;
        if (Caution * candidates.Count * allowance.Seconds <= half)
        {
            return CalendarChoice.Among(problem, candidates, allowance.Runs, Step(half));
        }

        isChoiceHurried = true;
        var runs = Math.Min(Math.Max(allowance.Runs / 4, FewestRuns), allowance.Runs);
        return CalendarChoice.Among(problem, candidates, runs, Step(control.SecondsLeft / 3));
    }

    private SearchControl Step(double seconds)
    {
        const double AsGoodAsEndless = 1e9;
        steps.Add(control.Within(double.IsFinite(seconds) ? Math.Max(seconds, 0) : AsGoodAsEndless));
        return steps[^1];
    }

    /// <inheritdoc cref="Front.Nearest"/>
    private ImmutableArray<FrontPoint> Nearest(ImmutableArray<FrontPoint> all, PlanMeasures measured)
    {
        var inTime = all.LastOrDefault(measured.IsInTime) ?? all[0];
        var inBudget = all.FirstOrDefault(point => point.Cost.Total <= problem.CostCeiling) ?? all[^1];
        FrontPoint[] nearest = problem.Options.Budget is null ? [inTime] : [inTime, inBudget];
        return [.. nearest.Distinct().OrderBy(point => point.Duration)];
    }

    private IEnumerable<string> Warnings(PlanMeasures measured, int proposed, int runs)
    {
        if (runs < runsAsked)
        {
            yield return Invariant($"For lack of time, each plan was measured on {runs:N0} runs, ")
                + Invariant($"not {runsAsked:N0}, so its chance is less sure. A longer --time-limit allows more.");
        }

        if (measured.Count < proposed)
        {
            yield return Invariant($"There was time to simulate only {measured.Count:N0} of {proposed:N0} plans. ")
                + "Fewer --simulations or a longer --time-limit may give more points.";
        }
    }
}
