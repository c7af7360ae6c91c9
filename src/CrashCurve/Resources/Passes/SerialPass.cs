using CrashCurve.Resources.Work;

namespace CrashCurve.Resources.Passes;

/// <summary>
/// Serial schedule generation: the nodes of a list, one by one, go to the first place that their links and the
/// resources allow. It keeps the times of its last pass, so it serves one thread.
/// </summary>
internal abstract class SerialPass(Workload work)
{
    public Workload Work => work;

    /// <summary>By node, in the time of the last pass.</summary>
    public long[] Starts { get; } = new long[work.Count];

    /// <inheritdoc cref="Starts"/>
    public long[] Finishes { get; } = new long[work.Count];

    /// <summary>By node: how much later than its links allow it began.</summary>
    public long[] Waits { get; } = new long[work.Count];

    /// <param name="work">What to place.</param>
    /// <param name="seed">For steering.</param>
    /// <param name="isPlain">Whether to do without the fast path, which tests compare with this.</param>
    public static SerialPass For(Workload work, ulong seed = 0, bool isPlain = false)
    {
        if (work.IsOnClock)
        {
            return new SerialPass<ClockTiming, StepProfile>(work, new(work.Pricing.Time), new(work), seed);
        }

        return !isPlain && ByteProfile.Serves(work)
            ? new SerialPass<PeriodTiming, ByteProfile>(work, new(work.Pricing), new(work), seed)
            : new SerialPass<PeriodTiming, StepProfile>(work, new(work.Pricing), new(work), seed);
    }

    /// <summary>Places every node as early as it can go.</summary>
    /// <param name="list">Each node after its predecessors.</param>
    /// <param name="choice">Steering changes it.</param>
    /// <param name="steering">Only after a backward pass.</param>
    public abstract PassResult Forward(int[] list, int[] choice, Steering steering = default);

    /// <summary>
    /// Places every node as late as it can go. This only suggests a list: it heeds no earliest dates.
    /// </summary>
    /// <param name="list">Each node after its successors.</param>
    /// <param name="choice">Steering changes it.</param>
    /// <param name="duration">The periods to finish in.</param>
    /// <param name="steering">Only after a forward pass.</param>
    public abstract void Backward(int[] list, int[] choice, int duration, Steering steering = default);

    /// <summary>A forward pass that heeds no resource, in which each node also waits until a time of its own.</summary>
    public abstract Finish Unlimited(int[] choice, long[] notBefore);

    /// <summary>
    /// By node: its latest start if no resource is heeded, counted from the project's end and so negative.
    /// </summary>
    public abstract long[] LatestStarts(int[] choice);
}

/// <summary>What a forward pass comes to.</summary>
/// <param name="Duration">T, in periods.</param>
/// <param name="Lateness">Zero if it keeps its milestones.</param>
/// <param name="Faults">Those of its <see cref="Finish"/>, and the nodes that could not wait and found no room.</param>
/// <param name="Price">The sum of its options' prices.</param>
internal readonly record struct PassResult(int Duration, int Lateness, int Faults, double Price);
