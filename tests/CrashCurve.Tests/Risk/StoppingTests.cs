using CrashCurve.Tests.Support;

namespace CrashCurve.Tests.Risk;

public class StoppingTests
{
    private static readonly Project Project = WithRisk(RandomProjects.Project(new Random(1), 300));

    private static readonly SolveOptions Endless = new()
    {
        TimeLimit = Timeout.InfiniteTimeSpan,
        Threads = 2,
        Risk = new() { Uncertainty = (0.8, 1.6), Simulations = 1_000_000 },
    };

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_stopped_simulation_is_the_one_that_so_many_runs_would_have_given(bool isCancelled)
    {
        var options = Endless with
        {
            TimeLimit = isCancelled ? Endless.TimeLimit : TimeSpan.FromSeconds(2),
            Clock = new LeapingClock(),
        };

        var stopped = Solver.Simulate(Project, options, null, new CancellationToken(isCancelled));

        Assert.True(stopped.StoppedEarly);
        Assert.InRange(stopped.Runs, 128, 100_000);
        var whole = Solver.Simulate(Project, WithRuns(stopped.Runs));
        Assert.False(whole.StoppedEarly);
        Assert.Equal(whole.Finishes.Times, stopped.Finishes.Times);
        Assert.Equal(whole.Activities.ToArray(), stopped.Activities.ToArray());
        Assert.Equal((whole.AsPlanned, whole.CostAt(0.8)), (stopped.AsPlanned, stopped.CostAt(0.8)));
    }

    [Fact]
    public void A_risk_s_gain_stops_too_and_says_how_many_runs_it_is_from()
    {
        using var stop = new CancellationTokenSource();
        var forecast = Solver.Simulate(Project, WithRuns(20_000) with { Clock = new LeapingClock() }, null, stop.Token);
        stop.Cancel();

        var gain = forecast.Risks.Single();

        Assert.Equal(20_000, forecast.Runs);
        Assert.InRange(gain.Runs, 128, 19_999);
        Assert.Equal(Solver.Simulate(Project, WithRuns(gain.Runs)).Risks.Single(), gain);
    }

    [Fact]
    public void A_cancelled_search_at_a_confidence_measures_its_ends_on_fewer_runs_and_says_so()
    {
        var options = Endless with { Confidence = 0.8, Clock = new LeapingClock() };

        var front = Solver.Solve(Project, options, null, new CancellationToken(true));

        Assert.NotEmpty(front.Points);
        Assert.True(front.Statistics.StoppedEarly);
        var runs = front.Runs!.Value;
        Assert.InRange(runs, 128, 100_000);
        var sentence = FormattableString.Invariant($"measured on {runs:N0} runs, not 1,000,000");
        Assert.Contains(front.Warnings, warning => warning.Contains(sentence, StringComparison.Ordinal));
        Assert.Equal(Solver.Simulate(Project, WithRuns(runs)).DurationAt(0.8).Value, front.Standing!.Value.Duration);
        Assert.All(front.Points, point =>
            Assert.Equal(Solver.Simulate(Project, WithRuns(runs), point).ChanceBy(point.Duration).Value, point.Chance)
        );
    }

    private static SolveOptions WithRuns(int runs) => Endless with { Risk = Endless.Risk with { Simulations = runs } };

    private static Project WithRisk(Project plain) =>
        new(plain.Activities, plain.Links, plain.Network)
        {
            Risks = new(new Dictionary<string, Estimate>(), [new("R", 0.5, new(10, 200, 600), ["A1"]) { Cost = 70 }]),
        };

    /// <summary>Moves on a second at each reading.</summary>
    private sealed class LeapingClock : TimeProvider
    {
        private long readings;

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Interlocked.Increment(ref readings);
    }
}
