using CrashCurve.Reports.Runs;

namespace CrashCurve.Studies;

/// <summary>Works out what a report shows of risk beyond its run's own answer.</summary>
internal static class RiskCharts
{
    private static readonly double?[] Confidences = [null, 0.5, 0.8];

    /// <summary>For each further curve, which is only drawn.</summary>
    private static readonly TimeSpan MostTime = TimeSpan.FromSeconds(3);

    /// <summary>Returns the run as it is if nothing is uncertain, or resources are limited.</summary>
    public static Run AddTo(Run run, IProgress<SolveProgress>? progress, CancellationToken cancellation)
    {
        var (file, options) = (run.File, run.Options);
        if (run.HasLimits || !RiskRun.IsPossible(file, options))
        {
            return run;
        }

        var limit = options.TimeLimit > TimeSpan.Zero && options.TimeLimit < MostTime ? options.TimeLimit : MostTime;
        Front FrontAt(double? confidence) =>
            confidence == options.Confidence
                ? run.Front
                : Solver.Solve(
                    file.Project,
                    options.Unlimited() with
                    {
                        Confidence = confidence,
                        TimeLimit = limit,
                    },
                    progress,
                    cancellation
                );

        var hasCurves = ProjectFacts.HasChoices(file) && !options.HasMilestones && !run.HasFreeTiming;
        var levels = hasCurves ? Confidences.Union([options.Confidence]).Order().ToList() : [];
        try
        {
            return run with
            {
                Risk = run.Risk
                    ?? new RiskRun(file, options, null, Solver.Simulate(file.Project, options, null, cancellation)),
                RiskCurves = levels.ConvertAll(level => (level, FrontAt(level))),
            };
        }
        catch (InvalidProjectException exception)
        {
            throw file.Explain(exception);
        }
    }
}
