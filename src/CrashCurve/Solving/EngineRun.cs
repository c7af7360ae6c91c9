using System.Collections.Immutable;
using CrashCurve.Exact.Choosing;
using CrashCurve.Genetic;
using CrashCurve.Resources;
using CrashCurve.Running;
using CrashCurve.Searching;

namespace CrashCurve.Solving;

/// <summary>One engine's run on one problem, priced and held against its bounds.</summary>
/// <param name="Result">What the engine returned.</param>
/// <param name="Assembler">Its schedules, priced.</param>
/// <param name="Points">The front within the limits.</param>
/// <param name="IsProven">Whether that front is proven, even if it is empty.</param>
internal sealed record EngineRun(
    SearchResult Result,
    FrontAssembler Assembler,
    ImmutableArray<FrontPoint> Points,
    bool IsProven
)
{
    private const string FalseBounds =
        "A schedule turned out cheaper than the search's own lower bound, so no bound or proof is given. "
        + "The schedules and their costs are right. Please report this fault with the file.";

    private const string TooLarge =
        "Some totals are too large to prove to the cent, so they have lower bounds instead. "
        + "State the costs in thousands, or leave out options that are priced never to be chosen.";

    public static EngineRun Of(Problem problem, SearchControl control) =>
        Of(problem, Search(problem, control), control);

    public static EngineRun Of(Problem problem, SearchResult result, SearchControl control)
    {
        var assembler = new FrontAssembler(problem, result, control);
        var points = assembler.Undominated(withinLimits: true);
        var isProven = assembler.Proves(points);
        if (!isProven && assembler.IsBlurred(points))
        {
            result = result with { Warnings = [.. result.Warnings, TooLarge] };
        }

        if (assembler.BeatsItsBounds)
        {
            result = result with { Warnings = [.. result.Warnings, FalseBounds] };
        }

        return new EngineRun(result, assembler, points, isProven);
    }

    private static SearchResult Search(Problem problem, SearchControl control)
    {
        if (problem.Pricing.IsLevelled)
        {
            return LevellingEngine.Search(problem, control, known: []);
        }

        // A deadline below the floor needs no search to be ruled out.
        var isGenetic = problem.Options.Method == SolveMethod.Nsga2 && problem.Deadline >= problem.Pricing.Floor;
        return isGenetic ? Nsga2.Search(problem, control) : ExactSearch.Of(problem, control);
    }
}
