using CrashCurve.Risk.Drawing;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace CrashCurve.Tests.Risk;

/// <summary>Holds the draws against Math.NET's distributions.</summary>
public class DrawTests
{
    private const int Blocks = 1000;

    [Theory]
    [InlineData(Distribution.Triangular, 10, 0)]
    [InlineData(Distribution.Triangular, 8, 0.6)]
    [InlineData(Distribution.Triangular, 8, 0)]
    [InlineData(Distribution.Triangular, 20, 0)]
    [InlineData(Distribution.Pert, 10, 0)]
    [InlineData(Distribution.Pert, 8, 0)]
    [InlineData(Distribution.Pert, 20, 0.6)]
    [InlineData(Distribution.Uniform, 10, 0)]
    [InlineData(Distribution.Uniform, 10, 1)]
    public void Each_distribution_has_its_moments_with_or_without_correlation(
        Distribution kind,
        double likely,
        double correlation
    )
    {
        var peak = (likely - 8) / 12;
        IContinuousDistribution expected = kind switch
        {
            Distribution.Triangular => new Triangular(8, 20, likely),
            Distribution.Pert => new BetaScaled(1 + (4 * peak), 5 - (4 * peak), 8, 12),
            _ => new ContinuousUniform(8, 20),
        };
        var deviation =
            kind == Distribution.Pert ? 12 * new Beta(1 + (4 * peak), 5 - (4 * peak)).StdDev : expected.StdDev;

        var drawn = Draw(new RiskOptions { Distribution = kind, Correlation = correlation }, likely, 1)[0];

        Assert.Equal(expected.Mean, drawn.Mean(), 4 * deviation / Math.Sqrt(drawn.Length));
        Assert.Equal(deviation, drawn.StandardDeviation(), 0.012 * deviation);
        Assert.Equal(expected.Skewness, drawn.Skewness(), 0.04);
        Assert.All(drawn, value => Assert.True(value is > 7.9999 and < 20.0001));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.3)]
    [InlineData(0.8)]
    [InlineData(1)]
    public void Any_two_durations_have_the_rank_correlation(double correlation)
    {
        var drawn = Draw(new RiskOptions { Correlation = correlation }, 10, 3);

        Assert.Equal(correlation, Correlation.Spearman(drawn[0], drawn[1]), 0.012);
        Assert.Equal(correlation, Correlation.Spearman(drawn[0], drawn[2]), 0.012);
    }

    [Fact]
    public void The_tables_are_the_normal_and_beta_functions()
    {
        var chances = Enumerable.Range(1, 199).Select(step => step / 200f).ToArray();
        Assert.All(chances, chance =>
            Assert.Equal(Normal.InvCDF(0, 1, chance), DensityTable.Normal.ValueAt(chance), 3e-4)
        );
        Assert.All(chances, chance =>
            Assert.Equal(Normal.CDF(0, 1, (8 * chance) - 4), DensityTable.Normal.ChanceBelow((8 * chance) - 4), 1e-5)
        );
        foreach (var peak in (float[])[0, 0.017f, 0.3f, 0.5f, 0.77f, 1])
        {
            float[] values = [.. chances];
            DensityTable.ToPert(values, peak);
            Assert.All(chances.Zip(values), pair =>
                Assert.Equal(Beta.InvCDF(1 + (4 * peak), 5 - (4 * peak), pair.First), pair.Second, 5e-4)
            );
        }
    }

    [Fact]
    public void The_runs_for_searching_choosing_and_measuring_have_nothing_in_common()
    {
        Uniforms[] sources =
        [
            new(1, DrawPurpose.Measuring),
            new(1, DrawPurpose.Choosing),
            new StratifiedUniforms(1, 64),
            new(2, DrawPurpose.Measuring),
        ];

        var numbers = sources.SelectMany(source =>
        {
            var row = new float[DrawBlock.Size];
            source.Open(0);
            source.Fill(0, row);
            return row;
        });

        Assert.Equal(4 * DrawBlock.Size, numbers.Distinct().Count());
    }

    /// <summary>By activity: its duration in each run.</summary>
    private static double[][] Draw(RiskOptions options, double likely, int activities)
    {
        var builder = new ProjectBuilder();
        for (var activity = 0; activity < activities; activity++)
        {
            builder.AddActivity($"A{activity}", new Mode(10, 0)).AddEstimate($"A{activity}", new(8, likely, 20));
        }

        var model = new RiskModel(builder.Build(), options);
        var sampler = new Sampler(model, new Uniforms(1, DrawPurpose.Measuring));
        var draws = new DrawBlock(model);
        var drawn = Enumerable.Range(0, activities).Select(_ => new double[Blocks * DrawBlock.Size]).ToArray();
        for (var block = 0; block < Blocks; block++)
        {
            sampler.Fill(draws, block);
            for (var cell = 0; cell < activities * DrawBlock.Size; cell++)
            {
                var (activity, run) = Math.DivRem(cell, DrawBlock.Size);
                drawn[activity][(block * DrawBlock.Size) + run] = draws.DurationOf(activity, 10, run);
            }
        }

        return drawn;
    }
}
