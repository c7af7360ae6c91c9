namespace CrashCurve.Risk.Drawing;

/// <summary>
/// A Latin hypercube: over all runs, each stream visits each of as many equal slices once. It stores what it has drawn,
/// so it is only for the small sample of a search.
/// </summary>
internal sealed class StratifiedUniforms(int seed, int runs) : Uniforms(seed, DrawPurpose.Searching)
{
    private readonly Dictionary<int, float[]> streams = [];
    private int firstRun;

    public override void Open(int block) => firstRun = block * DrawBlock.Size;

    public override void Fill(int stream, Span<float> row)
    {
        if (!streams.TryGetValue(stream, out var values))
        {
            values = new float[runs];
            for (var slice = 0; slice < runs; slice++)
            {
                values[slice] = (slice + 0.5f) / runs;
            }

            new Random((int)KeyOf(stream)).Shuffle(values);
            streams[stream] = values;
        }

        values.AsSpan(firstRun, DrawBlock.Size).CopyTo(row);
    }

    /// <summary>By the inverse, as only that keeps the slices.</summary>
    public override void FillTriangular(int stream, DrawRange range, Span<float> row)
    {
        Fill(stream, row);
        range.Invert(Distribution.Triangular, row);
    }
}
