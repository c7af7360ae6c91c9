using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace CrashCurve.Risk.Passes;

/// <summary>Four vectors of 512 bits, which hold a whole block.</summary>
internal readonly struct WideRunTicks(
    Vector512<int> first,
    Vector512<int> second,
    Vector512<int> third,
    Vector512<int> fourth
) : IRunTicks<WideRunTicks>
{
    private readonly Vector512<int> first = first;
    private readonly Vector512<int> second = second;
    private readonly Vector512<int> third = third;
    private readonly Vector512<int> fourth = fourth;

    public static int Count => 4 * Vector512<int>.Count;

    private static nuint Width => (nuint)Vector512<int>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideRunTicks operator +(WideRunTicks a, WideRunTicks b) =>
        new(a.first + b.first, a.second + b.second, a.third + b.third, a.fourth + b.fourth);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideRunTicks operator -(WideRunTicks a, WideRunTicks b) =>
        new(a.first - b.first, a.second - b.second, a.third - b.third, a.fourth - b.fourth);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideRunTicks Max(WideRunTicks a, WideRunTicks b) =>
        new(
            Vector512.Max(a.first, b.first),
            Vector512.Max(a.second, b.second),
            Vector512.Max(a.third, b.third),
            Vector512.Max(a.fourth, b.fourth)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideRunTicks Of(int ticks)
    {
        var each = Vector512.Create(ticks);
        return new WideRunTicks(each, each, each, each);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideRunTicks Load(ReadOnlySpan<int> row, nuint run)
    {
        ref var start = ref Unsafe.Add(ref MemoryMarshal.GetReference(row), run);
        return new WideRunTicks(
            Vector512.LoadUnsafe(ref start),
            Vector512.LoadUnsafe(ref start, Width),
            Vector512.LoadUnsafe(ref start, 2 * Width),
            Vector512.LoadUnsafe(ref start, 3 * Width)
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(Span<int> row, nuint run)
    {
        ref var start = ref Unsafe.Add(ref MemoryMarshal.GetReference(row), run);
        first.StoreUnsafe(ref start);
        second.StoreUnsafe(ref start, Width);
        third.StoreUnsafe(ref start, 2 * Width);
        fourth.StoreUnsafe(ref start, 3 * Width);
    }
}
