using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CrashCurve.Risk;

/// <summary>
/// Sums over runs: of the time that an activity takes beyond its chosen duration, its square, and it times the finish.
/// </summary>
internal struct ActivitySums
{
    public int Critical;
    public double Extra;
    public double Squares;
    public double Products;

    /// <summary>The vectors are 128 bits on every processor, so that the sums round alike.</summary>
    /// <param name="chosen">Its duration in own days.</param>
    /// <param name="excess">In each run of a block.</param>
    /// <param name="delay">In each run of the block; empty if nothing delays it.</param>
    /// <param name="finishes">Of the block's first runs, which are those that count.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(double chosen, ReadOnlySpan<float> excess, ReadOnlySpan<float> delay, ReadOnlySpan<double> finishes)
    {
        var scale = Vector128.Create(chosen);
        var extras = Vector128<double>.Zero;
        var squares = Vector128<double>.Zero;
        var products = Vector128<double>.Zero;
        var inVectors = finishes.Length - (finishes.Length % Vector128<float>.Count);
        for (var run = 0; run < inVectors; run += Vector128<float>.Count)
        {
            var excesses = Vector128.Create(excess[run..]);
            var lower = scale * Vector128.WidenLower(excesses);
            var upper = scale * Vector128.WidenUpper(excesses);
            if (!delay.IsEmpty)
            {
                var delays = Vector128.Create(delay[run..]);
                lower += Vector128.WidenLower(delays);
                upper += Vector128.WidenUpper(delays);
            }

            extras += lower + upper;
            squares += (lower * lower) + (upper * upper);
            products += (lower * Vector128.Create(finishes[run..])) + (upper * Vector128.Create(finishes[(run + 2)..]));
        }

        Extra += Vector128.Sum(extras);
        Squares += Vector128.Sum(squares);
        Products += Vector128.Sum(products);
        for (var run = inVectors; run < finishes.Length; run++)
        {
            var extra = (chosen * excess[run]) + (delay.IsEmpty ? 0 : delay[run]);
            Extra += extra;
            Squares += extra * extra;
            Products += extra * finishes[run];
        }
    }
}
