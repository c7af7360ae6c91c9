namespace CrashCurve.Studies;

/// <summary>Shares one time limit between a search and the simulation of its plan.</summary>
internal static class RiskTime
{
    private const double ShareForSearch = 0.9;

    public static TimeSpan ForSearch(TimeSpan limit) =>
        limit > TimeSpan.Zero ? AtLeastATick(limit * ShareForSearch) : limit;

    /// <summary>What the search has left.</summary>
    public static TimeSpan After(Front front, TimeSpan limit) =>
        limit > TimeSpan.Zero ? AtLeastATick(limit - front.Statistics.Elapsed) : limit;

    private static TimeSpan AtLeastATick(TimeSpan time) => TimeSpan.FromTicks(Math.Max(time.Ticks, 1));
}
