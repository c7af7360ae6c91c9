using CrashCurve.Risk.Drawing;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace CrashCurve.Tests.Risk;

/// <summary>The triangular draws come from a short hash of our own, so they are tested as a generator is.</summary>
public class IndependenceTests
{
    private const int Streams = 64;
    private const int Runs = 100 * DrawBlock.Size;
    private const float Peak = 0.25f;

    private static readonly double[][] Drawn = Draw(1, DrawPurpose.Measuring);

    [Fact]
    public void No_two_activities_move_together() =>
        AssertUnrelated(Drawn.SelectMany((first, index) => Drawn[..index].Select(second => (first, second))));

    [Fact]
    public void No_run_follows_its_neighbours_or_the_same_lane_of_the_last_block()
    {
        int[] lags = [1, 2, 8, 16, DrawBlock.Size];

        AssertUnrelated(Drawn.SelectMany(stream => lags.Select(lag => (stream[..^lag], stream[lag..]))));
    }

    [Fact]
    public void Neighbouring_seeds_and_the_choosing_runs_are_unrelated()
    {
        double[][][] others =
        [
            Draw(0, DrawPurpose.Measuring),
            Draw(2, DrawPurpose.Measuring),
            Draw(3, DrawPurpose.Measuring),
            Draw(1, DrawPurpose.Choosing),
        ];

        AssertUnrelated(others.SelectMany(other => Drawn.Zip(other)));
    }

    [Theory]
    [InlineData(0.0002)]
    [InlineData(0.002)]
    [InlineData(0.02)]
    public void Both_tails_have_their_share(double share)
    {
        var values = Drawn.SelectMany(stream => stream).ToArray();
        var expected = share * values.Length;
        var low = Triangular.InvCDF(0, 1, Peak, share);
        var high = Triangular.InvCDF(0, 1, Peak, 1 - share);

        Assert.Equal(expected, values.Count(value => value < low), 4 * Math.Sqrt(expected));
        Assert.Equal(expected, values.Count(value => value > high), 4 * Math.Sqrt(expected));
    }

    /// <summary>Correlations of unrelated series, in standard errors, have the standard normal distribution.</summary>
    private static void AssertUnrelated(IEnumerable<(double[] First, double[] Second)> pairs)
    {
        var errors = pairs.Select(pair => Correlation.Pearson(pair.First, pair.Second) * Math.Sqrt(Runs)).ToArray();

        Assert.Equal(0, errors.Mean(), 4 / Math.Sqrt(errors.Length));
        Assert.Equal(1, errors.StandardDeviation(), 4 / Math.Sqrt(2 * errors.Length));
        Assert.InRange(errors.MaximumAbsolute(), 0, 5);
    }

    /// <summary>By stream: its value in each run.</summary>
    private static double[][] Draw(int seed, DrawPurpose purpose)
    {
        var uniforms = new Uniforms(seed, purpose);
        var drawn = Enumerable.Range(0, Streams).Select(_ => new double[Runs]).ToArray();
        var row = new float[DrawBlock.Size];
        for (var block = 0; block < Runs / DrawBlock.Size; block++)
        {
            uniforms.Open(block);
            for (var stream = 0; stream < Streams; stream++)
            {
                uniforms.FillTriangular(stream, new DrawRange(0, 1, Peak), row);
                row.CopyTo(drawn[stream], block * DrawBlock.Size);
            }
        }

        return drawn;
    }
}
