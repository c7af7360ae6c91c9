using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CrashCurve.Risk.Drawing;

namespace CrashCurve.Risk.Passes;

/// <summary>
/// Arithmetic on rows, each of which has a time for every run of a block. Times are integers, so no result depends on
/// the width of a vector.
/// </summary>
internal static class RunRows
{
    private const int Size = DrawBlock.Size;

    /// <summary>Sums drop these bits of each time, so that 64 of them fit an integer.</summary>
    private const int SumShift = 6;

    private static nuint Step => (nuint)Vector<int>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Set(Span<int> target, int value)
    {
        for (nuint run = 0; run < Size; run += Step)
        {
            Store(new Vector<int>(value), target, run);
        }
    }

    /// <summary>target = ticks + scale × factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SetScaled(Span<int> target, int ticks, float scale, ReadOnlySpan<float> factors)
    {
        for (nuint run = 0; run < Size; run += Step)
        {
            Store(new Vector<int>(ticks) + Scaled(scale, factors, run), target, run);
        }
    }

    /// <summary>target = target + scale × factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Span<int> target, float scale, ReadOnlySpan<float> factors)
    {
        for (nuint run = 0; run < Size; run += Step)
        {
            Store(Load(target, run) + Scaled(scale, factors, run), target, run);
        }
    }

    /// <summary>target = first + second.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(Span<int> target, ReadOnlySpan<int> first, ReadOnlySpan<int> second)
    {
        for (nuint run = 0; run < Size; run += Step)
        {
            Store(Load(first, run) + Load(second, run), target, run);
        }
    }

    /// <summary>target = first − second.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Subtract(Span<int> target, ReadOnlySpan<int> first, ReadOnlySpan<int> second)
    {
        for (nuint run = 0; run < Size; run += Step)
        {
            Store(Load(first, run) - Load(second, run), target, run);
        }
    }

    /// <summary>target = max(target, source + lag).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Raise(Span<int> target, ReadOnlySpan<int> source, int lag)
    {
        for (nuint run = 0; run < Size; run += Step)
        {
            Store(Vector.Max(Load(target, run), Load(source, run) + new Vector<int>(lag)), target, run);
        }
    }

    /// <summary>target = max(target, source + lag − less).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Raise(Span<int> target, ReadOnlySpan<int> source, int lag, ReadOnlySpan<int> less)
    {
        for (nuint run = 0; run < Size; run += Step)
        {
            var bound = Load(source, run) + new Vector<int>(lag) - Load(less, run);
            Store(Vector.Max(Load(target, run), bound), target, run);
        }
    }

    /// <summary>The runs in which two rows agree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong WhereEqual(ReadOnlySpan<int> first, ReadOnlySpan<int> second)
    {
        ulong runs = 0;
        for (var run = 0; run < Size; run += Vector128<int>.Count)
        {
            var equal = Vector128.Equals(
                Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(first), (nuint)run),
                Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(second), (nuint)run)
            );
            runs |= (ulong)equal.ExtractMostSignificantBits() << run;
        }

        return runs;
    }

    /// <summary>
    /// The sum of max(0, ticks + scale × factor − slack): what a longer duration adds to the finishes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Overrun(ReadOnlySpan<int> slack, int ticks, float scale, ReadOnlySpan<float> factors)
    {
        var sum = Vector<int>.Zero;
        for (nuint run = 0; run < Size; run += Step)
        {
            var overrun = new Vector<int>(ticks) + Scaled(scale, factors, run) - Load(slack, run);
            sum += Vector.Max(overrun, Vector<int>.Zero) >> SumShift;
        }

        return (long)Vector.Sum(sum) << SumShift;
    }

    /// <summary>scale × factor, to the nearest tick.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Scaled(float scale, ReadOnlySpan<float> factors, nuint run) =>
        Vector.ConvertToInt32Native(
            Vector.Round(Vector.LoadUnsafe(ref MemoryMarshal.GetReference(factors), run) * scale)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Load(ReadOnlySpan<int> row, nuint run) =>
        Vector.LoadUnsafe(ref MemoryMarshal.GetReference(row), run);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Vector<int> values, Span<int> row, nuint run) =>
        values.StoreUnsafe(ref MemoryMarshal.GetReference(row), run);
}
