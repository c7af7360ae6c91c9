namespace CrashCurve.Studies;

/// <summary>
/// Shares one time limit between a search and what is then asked of its plan: its risk, or more resources.
/// </summary>
internal static class PlanTime
{
    private const double ShareForSearch = 0.85;

    public static TimeSpan ForSearch(TimeSpan limit) =>
        limit > TimeSpan.Zero ? AtLeastATick(limit * ShareForSearch) : limit;

    /// <summary>The part that is kept back from the search.</summary>
    public static TimeSpan KeptBack(TimeSpan limit) => limit > TimeSpan.Zero ? limit * (1 - ShareForSearch) : limit;

    /// <summary>What the search has left.</summary>
    public static TimeSpan After(Front front, TimeSpan limit) =>
        limit > TimeSpan.Zero ? AtLeastATick(limit - front.Statistics.Elapsed) : limit;

    private static TimeSpan AtLeastATick(TimeSpan time) => TimeSpan.FromTicks(Math.Max(time.Ticks, 1));
}
