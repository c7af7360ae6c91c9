namespace CrashCurve.Running;

/// <summary>
/// The clock, the stop signal and the progress sink of one search. Safe on any thread.
/// </summary>
internal sealed class SearchControl(
    TimeSpan timeLimit,
    IProgress<SolveProgress>? progress,
    CancellationToken cancellation,
    TimeProvider? clock = null
)
{
    private const double ReportInterval = 0.05;
    private const double TimeToWindUp = 0.25;
    private readonly TimeProvider clock = clock ?? TimeProvider.System;
    private readonly long started = (clock ?? TimeProvider.System).GetTimestamp();
    private readonly double limit =
        timeLimit == Timeout.InfiniteTimeSpan ? double.PositiveInfinity : timeLimit.TotalSeconds;
    private double nextReport;
    private double reserved;
    private double stoppedAt;
    private volatile bool stopped;

    public TimeSpan Elapsed => clock.GetElapsedTime(started);

    public double SecondsLeft => limit - Elapsed.TotalSeconds;

    /// <summary>Those that are left before it stops the search.</summary>
    public double SecondsToSearch => Math.Max(SecondsLeft - reserved, 0);

    public CancellationToken Cancellation => cancellation;

    /// <summary>Whether <see cref="ShouldStop"/> has ever said yes.</summary>
    public bool HasStopped => stopped;

    /// <summary>Reads the clock, so ask every few microseconds at the most.</summary>
    public bool ShouldStop()
    {
        if (!stopped && (cancellation.IsCancellationRequested || SecondsLeft <= reserved))
        {
            stoppedAt = Elapsed.TotalSeconds;
            stopped = true;
        }

        return stopped;
    }

    /// <summary>Whether the search has had its moment to wind up after a stop, and must now cut every corner.</summary>
    public bool IsOverdue() => ShouldStop() && Elapsed.TotalSeconds > stoppedAt + TimeToWindUp;

    /// <summary>
    /// Stops the search this much early, by a third of its time at the most, for work that must follow it.
    /// </summary>
    public void Reserve(double seconds) => reserved = Math.Min(seconds, limit / 3);

    /// <summary>A control for one step of the search, which stops no later than this one.</summary>
    public SearchControl Within(double seconds) =>
        new(
            Math.Min(SecondsLeft, seconds) is var left && double.IsFinite(left)
                ? TimeSpan.FromSeconds(Math.Max(left, 0))
                : Timeout.InfiniteTimeSpan,
            progress,
            cancellation,
            clock
        );

    /// <summary>Passes on at most twenty reports a second.</summary>
    public void Report(string stage, double fraction)
    {
        if (progress is null)
        {
            return;
        }

        var now = Elapsed.TotalSeconds;
        var due = Volatile.Read(ref nextReport);
        if (now >= due && Interlocked.CompareExchange(ref nextReport, now + ReportInterval, due) == due)
        {
            progress.Report(new SolveProgress(stage, Math.Clamp(fraction, 0, 1)));
        }
    }
}
