using CrashCurve.Scheduling;

namespace CrashCurve.Searching;

/// <summary>What an engine is asked: a priced project, and the limits in the engine's own terms.</summary>
internal sealed class Problem
{
    /// <summary>How long the pricing of a front may go on after the search has stopped.</summary>
    public static readonly TimeSpan PricingGrace = TimeSpan.FromSeconds(0.4);

    private readonly CostNoise noise;

    public Problem(Pricing pricing, SolveOptions options)
    {
        Pricing = pricing;
        Options = options;
        var horizon = pricing.Horizon;
        Deadline = Math.Min(options.DeadlineIn(pricing.Project) ?? horizon, horizon);
        if (options.DeadlineDate is { } date && !pricing.Time.IsWholePeriods)
        {
            // Work on other calendars may end between two periods. The evaluator holds it to the date itself.
            Deadline = Math.Min(
                pricing.Time.Offers!.Days.Covering(date.DayNumber),
                Math.Min(options.Deadline ?? horizon, horizon)
            );
        }

        if (pricing.Costs.Timing == StartTiming.Free)
        {
            Deadline = FreeHorizon.Of(pricing, options.DeadlineIn(pricing.Project));
        }

        noise = new CostNoise(pricing);
        Noise = noise.Overall;
        OutsideBudget = pricing.Costs.Model == CostModel.Shahriari ? pricing.NormalDirectCost : 0;
        CostCeiling = options.Budget + OutsideBudget is { } most ? most + noise.At(most) : double.PositiveInfinity;
        Threads = options.Threads ?? Environment.ProcessorCount;
    }

    public Pricing Pricing { get; }

    public SolveOptions Options { get; }

    /// <summary>The longest duration allowed; with early timing, at most the horizon.</summary>
    public int Deadline { get; }

    /// <summary>What a budget leaves out: under the paper's model, the normal direct cost (Eq. 18).</summary>
    public double OutsideBudget { get; }

    /// <summary>The highest total within the budget, rounding allowed for; infinite without one.</summary>
    public double CostCeiling { get; }

    /// <summary>Totals closer than this differ only by floating-point rounding, and count as a tie.</summary>
    public double Noise { get; }

    public int Threads { get; }

    /// <summary>
    /// As <see cref="Noise"/>, for totals near this one: finer among cheap ones, and coarser among huge.
    /// </summary>
    public double NoiseAt(double total) => noise.At(total);

    /// <summary>Whether a total of this size is right to the cent, as one that is called proven must be.</summary>
    public bool HoldsCents(double total) => noise.HoldsCents(total);

    /// <summary>A generous guess at how long pricing takes, where that is too long for the grace.</summary>
    public double SecondsToPrice(int schedules)
    {
        var steps = (double)schedules * (Pricing.Network.Count + Pricing.Network.LinkCount);
        return Math.Max(
            0,
            (steps * 4e-9 / Math.Min(Threads, Environment.ProcessorCount)) - (PricingGrace.TotalSeconds / 2)
        );
    }

    public bool Allows(int duration, double total) => duration <= Deadline && total <= CostCeiling;
}
