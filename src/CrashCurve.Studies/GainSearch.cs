using CrashCurve.Reports.Runs;
using CrashCurve.Running;
using CrashCurve.Solving;

namespace CrashCurve.Studies;

/// <summary>Asks what one more unit of each limited resource would gain for a plan.</summary>
internal static class GainSearch
{
    public static Run AddTo(
        Run run,
        FrontPoint plan,
        IProgress<SolveProgress>? progress,
        CancellationToken cancellation
    )
    {
        var options = run.Options;
        var control = new SearchControl(PlanTime.KeptBack(options.TimeLimit), progress, cancellation, options.Clock);
        return run with { Gains = ExtraUnits.Of(run.Front, plan, options, control) };
    }
}
