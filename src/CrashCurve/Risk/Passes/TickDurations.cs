using System.Runtime.CompilerServices;
using CrashCurve.Risk.Drawing;

namespace CrashCurve.Risk.Passes;

/// <summary>The ticks that the activities of one plan take in the runs of a block. For one thread.</summary>
internal sealed class TickDurations(int activities)
{
    /// <summary>By activity: null where its duration comes from the block's excess.</summary>
    private readonly TriangleStream?[] triangles = new TriangleStream?[activities];

    private Uniforms? source;

    /// <summary>The plan, by activity.</summary>
    public TickLength[] Lengths { get; } = new TickLength[activities];

    /// <summary>
    /// From now on, draws what <see cref="RiskModel.IsTriangle"/> straight into ticks, which spares storing it. The
    /// lengths must have been set.
    /// </summary>
    /// <param name="model">The uncertainty.</param>
    /// <param name="uniforms">Those that fill the blocks.</param>
    public void DrawTriangles(RiskModel model, Uniforms uniforms)
    {
        // Dropping the fraction then gives the nearest tick.
        const float HalfATick = 0.5f;
        source = uniforms;
        for (var activity = 0; activity < triangles.Length; activity++)
        {
            var excess = model.Ranges[activity];
            var length = Lengths[activity];
            var least = length.Planned + HalfATick + (excess.Least * length.PerExcess);
            var ticks = new DrawRange(least, excess.Width * length.PerExcess, excess.Peak);
            triangles[activity] = model.IsTriangle[activity] ? uniforms.TriangleOf(activity, ticks) : null;
        }
    }

    /// <summary>Fills a row for each of some steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(ReadOnlySpan<TickStep> steps, DrawBlock draws, Span<int> rows)
    {
        var runKeys = source is null ? [] : source.RunKeys;
        foreach (ref readonly var step in steps)
        {
            var activity = step.Activity;
            var row = rows[..DrawBlock.Size];
            rows = rows[DrawBlock.Size..];
            if (triangles[activity] is { } triangle)
            {
                triangle.FillWhole(runKeys, row);
            }
            else
            {
                var length = Lengths[activity];
                RunRows.SetScaled(row, length.Planned, length.PerExcess, draws.ExcessOf(activity));
            }

            if (draws.DelayOf(activity) is { IsEmpty: false } delay)
            {
                RunRows.AddScaled(row, Lengths[activity].PerDelay, delay);
            }
        }
    }
}
