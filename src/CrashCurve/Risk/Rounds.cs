using System.Diagnostics;

namespace CrashCurve.Risk;

/// <summary>
/// Cuts a simulation's blocks into rounds, between which it can stop. What it has then is its first runs.
/// </summary>
internal static class Rounds
{
    /// <summary>A round that is over sooner is not worth starting threads for.</summary>
    private static readonly TimeSpan Brief = TimeSpan.FromMilliseconds(40);

    /// <summary>Returns the number of blocks that were done, which is at least the first round's.</summary>
    /// <param name="blocks">All that are wanted.</param>
    /// <param name="size">The blocks of the first round.</param>
    /// <param name="isOutOfTime">Null to do them all.</param>
    /// <param name="round">Takes the first block, and the one after the last.</param>
    public static int Run(int blocks, int size, Func<bool>? isOutOfTime, Action<int, int> round)
    {
        var done = 0;
        do
        {
            var started = Stopwatch.GetTimestamp();
            var end = isOutOfTime is null ? blocks : Math.Min(done + size, blocks);
            round(done, end);
            done = end;
            size *= Stopwatch.GetElapsedTime(started) < Brief ? 2 : 1;
        } while (done < blocks && !isOutOfTime!());

        return done;
    }
}
