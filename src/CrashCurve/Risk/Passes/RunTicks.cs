using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CrashCurve.Risk.Passes;

/// <summary>Four vectors of the usual width.</summary>
internal readonly struct RunTicks(Vector<int> first, Vector<int> second, Vector<int> third, Vector<int> fourth)
    : IRunTicks<RunTicks>
{
    private readonly Vector<int> first = first;
    private readonly Vector<int> second = second;
    private readonly Vector<int> third = third;
    private readonly Vector<int> fourth = fourth;

    public static int Count => 4 * Vector<int>.Count;

    private static nuint Width => (nuint)Vector<int>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RunTicks operator +(RunTicks a, RunTicks b) =>
        new(a.first + b.first, a.second + b.second, a.third + b.third, a.fourth + b.fourth);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RunTicks operator -(RunTicks a, RunTicks b) =>
        new(a.first - b.first, a.second - b.second, a.third - b.third, a.fourth - b.fourth);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RunTicks Max(RunTicks a, RunTicks b) =>
        new(
            Vector.Max(a.first, b.first),
            Vector.Max(a.second, b.second),
            Vector.Max(a.third, b.third),
            Vector.Max(a.fourth, b.fourth)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RunTicks Of(int ticks)
    {
        var each = new Vector<int>(ticks);
        return new RunTicks(each, each, each, each);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RunTicks Load(ReadOnlySpan<int> row, nuint run)
    {
        ref var start = ref Unsafe.Add(ref MemoryMarshal.GetReference(row), run);
        return new RunTicks(
            Vector.LoadUnsafe(ref start),
            Vector.LoadUnsafe(ref start, Width),
            Vector.LoadUnsafe(ref start, 2 * Width),
            Vector.LoadUnsafe(ref start, 3 * Width)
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
