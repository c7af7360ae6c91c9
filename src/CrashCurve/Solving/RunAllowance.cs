using CrashCurve.Risk;
using CrashCurve.Running;
using CrashCurve.Scheduling;

namespace CrashCurve.Solving;

/// <summary>How many runs each plan of a front is measured on, and how long that takes.</summary>
internal sealed record RunAllowance(int Runs, double Seconds)
{
    private const int PilotRuns = 1024;

    /// <summary>Runs are given up in these steps, and never the last.</summary>
    private const int Step = 1000;

    private const int FewestPlans = 24;

    /// <summary>
    /// All that were asked for, unless the time would then not do for a few plans, as on large calendars.
    /// </summary>
    public static RunAllowance Of(Pricing pricing, SolveOptions options, SearchControl control)
    {
        var asked = options.Risk.Simulations;
        var runs = Math.Min(asked, PilotRuns);
        var pilot = new Simulation(pricing, options with { Risk = options.Risk with { Simulations = runs } });
        double SecondsPerRun()
        {
            var started = control.Elapsed;
            var finishes = pilot.Run(pricing.Modes.NormalModes, isOutOfTime: control.ShouldStop);
            return (control.Elapsed - started).TotalSeconds / finishes.Runs;
        }

        // A first run also pays for compiling, so it is timed again if that is cheap.
        var first = SecondsPerRun();
        var each = first * runs * FewestPlans < control.SecondsLeft ? Math.Min(first, SecondsPerRun()) : first;
        var affordable = control.SecondsLeft / FewestPlans / each;
        var allowed = affordable < asked ? Math.Min(asked, Math.Max((int)affordable / Step, 1) * Step) : asked;
        return new RunAllowance(allowed, allowed * each);
    }
}
