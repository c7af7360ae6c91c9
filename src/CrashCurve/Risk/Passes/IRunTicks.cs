namespace CrashCurve.Risk.Passes;

/// <summary>A time in each of a few runs: four vectors, which stay in registers while an activity is placed.</summary>
internal interface IRunTicks<TSelf>
    where TSelf : struct, IRunTicks<TSelf>
{
    /// <summary>The number of runs, which divides a block's.</summary>
    static abstract int Count { get; }

    static abstract TSelf operator +(TSelf a, TSelf b);

    static abstract TSelf operator -(TSelf a, TSelf b);

    static abstract TSelf Max(TSelf a, TSelf b);

    static abstract TSelf Of(int ticks);

    static abstract TSelf Load(ReadOnlySpan<int> row, nuint run);

    void Store(Span<int> row, nuint run);
}
