namespace CrashCurve.Risk;

/// <summary>
/// Hands a simulation's blocks to its threads in order, so that after a stop those that were done are the first.
/// </summary>
/// <param name="blocks">All that are wanted.</param>
/// <param name="fewest">Those that are handed out even after a stop.</param>
/// <param name="isOutOfTime">Null to hand out all.</param>
internal sealed class BlockQueue(int blocks, int fewest, Func<bool>? isOutOfTime)
{
    private readonly Lock gate = new();

    /// <summary>By share: how many of its blocks are finished.</summary>
    private readonly int[] finished = new int[Simulation.Shares];

    public int Taken { get; private set; }

    /// <summary>Null when there are no more, or no time for more.</summary>
    public int? Take()
    {
        lock (gate)
        {
            return Taken < blocks && (Taken < fewest || isOutOfTime?.Invoke() != true) ? Taken++ : null;
        }
    }

    /// <summary>Waits until the earlier blocks of its share are finished, as they nearly always are.</summary>
    public void AwaitTurnOf(int block)
    {
        var (turn, share) = Math.DivRem(block, Simulation.Shares);
        var wait = default(SpinWait);
        while (Volatile.Read(ref finished[share]) < turn)
        {
            wait.SpinOnce();
        }
    }

    public void Finish(int block) => Interlocked.Increment(ref finished[block % Simulation.Shares]);
}
