using System.Runtime.CompilerServices;

namespace CrashCurve.Running;

/// <summary>
/// SplitMix64 (Steele, Lea and Flood 2014). Every run, generation and batch branches off a stream of its own, so that
/// no draw depends on which thread makes it.
/// </summary>
internal struct RandomStream(ulong state)
{
    private const ulong Step = 0x9E3779B97F4A7C15;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly RandomStream Branch(int number) => new(Mix(Mix(state) + ((ulong)number * Step)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits() => Mix(state += Step);

    /// <summary>From 0 to <paramref name="count"/> − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int count) => Below((uint)NextBits(), count);

    /// <summary>Above 0, and at most 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextFraction() => ((long)(NextBits() >> 11) + 1) * (1.0 / (1L << 53));

    /// <summary>Scales 32 random bits to a number from 0 to <paramref name="count"/> − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Below(uint bits, int count) => (int)(((ulong)bits * (uint)count) >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
