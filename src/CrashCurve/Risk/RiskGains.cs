using System.Collections.Immutable;
using CrashCurve.Scheduling;

namespace CrashCurve.Risk;

/// <summary>Schedules a plan's runs again without each risk in turn.</summary>
internal sealed class RiskGains(
    Simulation simulation,
    int[] modes,
    HeldTimes? held,
    RunFinishes finishes,
    RunCosts runCosts
)
{
    private const double RankedShare = 0.8;

    /// <summary>The gains have this long even after a stop.</summary>
    private const double LeastSeconds = 0.25;

    /// <summary>What the plan's runs left of the time limit. It is kept until the gains are asked for.</summary>
    public required double SecondsLeft { get; init; }

    public required TimeProvider Clock { get; init; }

    public required CancellationToken Cancellation { get; init; }

    private double Seconds => Cancellation.IsCancellationRequested ? LeastSeconds : Math.Max(SecondsLeft, LeastSeconds);

    /// <summary>Each risk has an equal part of the time that is left, so the last is as sure as the first.</summary>
    public ImmutableArray<RiskGain> Ranked()
    {
        var began = Clock.GetTimestamp();
        double Elapsed() => Clock.GetElapsedTime(began).TotalSeconds;

        var costs = runCosts.Of(finishes);
        var count = simulation.Model.Risks.Length;
        List<RiskGain> gains = [];
        for (var risk = 0; risk < count; risk++)
        {
            var started = Elapsed();
            var risksLeft = count - risk;
            bool IsOutOfTime() => Elapsed() > started + ((Seconds - started) / risksLeft);

            gains.Add(GainOf(risk, simulation.Without(risk, modes, held, finishes, IsOutOfTime), costs));
        }

        return [.. gains.OrderByDescending(gain => (gain.MeanPeriods, gain.MeanCost))];
    }

    private RiskGain GainOf(int risk, RunFinishes spared, double[] costs)
    {
        var struck = finishes.First(spared.Runs);
        return new RiskGain(
            simulation.Model.Risks[risk],
            struck.Times.Average() - spared.Times.Average(),
            struck.TimeAt(RankedShare) - spared.TimeAt(RankedShare),
            costs[..spared.Runs].Average() - runCosts.Of(spared, without: risk).Average(),
            spared.Runs
        );
    }
}
