using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CrashCurve.Risk.Drawing;

/// <summary>The random bits for each run's key in one stream. Both widths give the same bits.</summary>
internal static class RunHashes
{
    private const uint FirstFactor = 0x21F0AAAD;
    private const uint SecondFactor = 0x735A2D97;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<uint> Of(Vector<uint> runKeys, Vector<uint> streamKey)
    {
        var bits = (runKeys ^ streamKey) * new Vector<uint>(FirstFactor);
        return (bits ^ (bits >>> 15)) * new Vector<uint>(SecondFactor);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<uint> Of(Vector512<uint> runKeys, Vector512<uint> streamKey)
    {
        var bits = (runKeys ^ streamKey) * Vector512.Create(FirstFactor);
        return (bits ^ (bits >>> 15)) * Vector512.Create(SecondFactor);
    }
}
