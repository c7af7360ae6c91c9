using System.Runtime.CompilerServices;

namespace CrashCurve.Risk.Drawing;

/// <summary>Draws the durations and the risks of a block of runs. For one thread.</summary>
internal sealed class Sampler(RiskModel model, Uniforms uniforms)
{
    /// <summary>Activities have the streams from 0 up, and each risk has two of those below this one.</summary>
    private const int CommonStream = -1;

    private readonly Distribution distribution = model.Options.Distribution;
    private readonly int[] everyActivity = [.. Enumerable.Range(0, model.Ranges.Length)];
    private readonly int[] notTriangles =
    [
        .. Enumerable.Range(0, model.Ranges.Length).Where(activity => !model.IsTriangle[activity]),
    ];

    private readonly float[] common = new float[DrawBlock.Size];
    private readonly float[] effects = new float[DrawBlock.Size];

    /// <summary>The correlation between normal variables that gives the rank correlation asked for.</summary>
    private readonly double sharedVariance = Math.Min(2 * Math.Sin(Math.PI * model.Options.Correlation / 6), 1);

    /// <param name="draws">Overwritten.</param>
    /// <param name="block">Its number.</param>
    /// <param name="without">A risk whose effect is left out, with all else the same; −1 for none.</param>
    /// <param name="leavesTriangles">
    /// Whether to skip what <see cref="RiskModel.IsTriangle"/>, as nothing will read it.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(DrawBlock draws, int block, int without = -1, bool leavesTriangles = false)
    {
        uniforms.Open(block);
        draws.ClearDelays();
        if (sharedVariance > 0)
        {
            DrawCommonCause();
        }

        foreach (var activity in leavesTriangles ? notTriangles : everyActivity)
        {
            var row = draws.ExcessOf(activity);
            if (model.IsAdded[activity])
            {
                row.Clear();
                row = draws.DelayOf(activity);
            }

            Draw(activity, model.Ranges[activity], row);
        }

        for (var risk = 0; risk < model.Risks.Length; risk++)
        {
            var isPast = model.Struck[risk].Length == 0 && model.Risks[risk].Activities.Count > 0;
            draws.Strikes[risk] = isPast ? 0 : DrawRisk(risk);
            if (risk != without)
            {
                Strike(draws, risk);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Draw(int activity, DrawRange range, Span<float> row)
    {
        if (range.Width == 0)
        {
            row.Fill(range.Least);
        }
        else if (distribution == Distribution.Triangular && sharedVariance == 0)
        {
            uniforms.FillTriangular(activity, range, row);
        }
        else
        {
            uniforms.Fill(activity, row);
            if (sharedVariance > 0)
            {
                Correlate(row);
            }

            range.Invert(distribution, row);
        }
    }

    private void DrawCommonCause()
    {
        uniforms.Fill(CommonStream, common);
        foreach (ref var value in common.AsSpan())
        {
            value = DensityTable.Normal.ValueAt(value) * (float)Math.Sqrt(sharedVariance);
        }
    }

    /// <summary>A Gaussian copula with one factor, which leaves each activity's own distribution as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Correlate(Span<float> row)
    {
        var normal = DensityTable.Normal;
        var own = (float)Math.Sqrt(1 - sharedVariance);
        for (var run = 0; run < row.Length; run++)
        {
            row[run] = normal.ChanceBelow(common[run] + (own * normal.ValueAt(row[run])));
        }
    }

    /// <summary>Returns the runs in which it happens, and leaves its effect in each in <see cref="effects"/>.</summary>
    private ulong DrawRisk(int index)
    {
        var risk = model.Risks[index];
        var stream = CommonStream - 1 - (2 * index);
        uniforms.Fill(stream, effects);
        ulong strikes = 0;
        for (var run = 0; run < effects.Length; run++)
        {
            strikes |= effects[run] < risk.Probability ? 1UL << run : 0;
        }

        uniforms.Fill(stream - 1, effects);
        DrawRange.Of(risk.Effect).Invert(distribution, effects);
        for (var run = 0; run < effects.Length; run++)
        {
            effects[run] = DrawBlock.Has(strikes, run) ? effects[run] : 0;
        }

        return strikes;
    }

    private void Strike(DrawBlock draws, int risk)
    {
        var isShare = model.Risks[risk].IsShare;
        foreach (var activity in model.Struck[risk])
        {
            var row = isShare ? draws.ExcessOf(activity) : draws.DelayOf(activity);
            for (var run = 0; run < row.Length; run++)
            {
                row[run] += isShare ? (1 + row[run]) * effects[run] : effects[run];
            }
        }
    }
}
