using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace CrashCurve.Risk.Drawing;

/// <summary>
/// One stream's values of a triangular distribution, drawn without a square root. Of two uniform numbers, (1 − peak)
/// times the lesser plus peak times the greater is triangular with that peak. The halves of one hash are the two.
/// </summary>
internal readonly struct TriangleStream(uint streamKey, DrawRange range)
{
    /// <summary>The uniform numbers are signed integers, which span this much around zero.</summary>
    private const float Span = 1L << 32;

    private readonly float middle = range.Least + (range.Width / 2);
    private readonly float perLesser = range.Width * (1 - range.Peak) / Span;
    private readonly float perGreater = range.Width * range.Peak / Span;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fill(ReadOnlySpan<uint> runKeys, Span<float> row) => Fill<float>(runKeys, row);

    /// <summary>Each value less its fraction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void FillWhole(ReadOnlySpan<uint> runKeys, Span<int> row) => Fill<int>(runKeys, row);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Fill<T>(ReadOnlySpan<uint> runKeys, Span<T> row)
    {
        ref var keys = ref MemoryMarshal.GetReference(runKeys);
        ref var target = ref MemoryMarshal.GetReference(row);

        // Most of a simulation's time goes here, and Vector<T> stays at 256 bits where the processor has 512.
        if (Vector512.IsHardwareAccelerated)
        {
            FillWide(ref keys, ref target);
            return;
        }

        var key = new Vector<uint>(streamKey);
        var middles = new Vector<float>(middle);
        var lesserWeight = new Vector<float>(perLesser);
        var greaterWeight = new Vector<float>(perGreater);
        for (nuint run = 0; run < DrawBlock.Size; run += (nuint)Vector<uint>.Count)
        {
            var upper = RunHashes.Of(Vector.LoadUnsafe(ref keys, run), key).As<uint, int>();
            var lower = upper << 16;
            var lesser = Vector.ConvertToSingle(Vector.Min(upper, lower));
            var greater = Vector.ConvertToSingle(Vector.Max(upper, lower));
            var values = middles + (lesser * lesserWeight) + (greater * greaterWeight);
            var result =
                typeof(T) == typeof(int) ? Vector.ConvertToInt32Native(values).As<int, T>() : values.As<float, T>();
            result.StoreUnsafe(ref target, run);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FillWide<T>(ref uint keys, ref T target)
    {
        var key = Vector512.Create(streamKey);
        var middles = Vector512.Create(middle);
        var lesserWeight = Vector512.Create(perLesser);
        var greaterWeight = Vector512.Create(perGreater);
        for (nuint run = 0; run < DrawBlock.Size; run += (nuint)Vector512<uint>.Count)
        {
            var upper = RunHashes.Of(Vector512.LoadUnsafe(ref keys, run), key).AsInt32();
            var lower = upper << 16;
            var lesser = Vector512.ConvertToSingle(Vector512.Min(upper, lower));
            var greater = Vector512.ConvertToSingle(Vector512.Max(upper, lower));
            var values = middles + (lesser * lesserWeight) + (greater * greaterWeight);
            var result =
                typeof(T) == typeof(int) ? Vector512.ConvertToInt32Native(values).As<int, T>() : values.As<float, T>();
            result.StoreUnsafe(ref target, run);
        }
    }
}
