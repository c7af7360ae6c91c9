using CrashCurve.Calendars;

namespace CrashCurve.Formats.Schedules;

/// <summary>Labour or plant in a planning program's file.</summary>
internal sealed class SourceResource
{
    /// <summary>What the file's assignments call it by.</summary>
    public required string Key { get; init; }

    /// <summary>The file's, until <see cref="SourceResources.MakeNamesUnique"/>.</summary>
    public required string Name { get; set; }

    public required string Place { get; init; }

    /// <summary>Primavera's resource id.</summary>
    public string? Code { get; init; }

    /// <summary>The units that there are, each for a stretch of time.</summary>
    public List<(Interval During, double Units)> Limits { get; } = [];

    /// <summary>Both programs have 0 for a limit that nobody has set.</summary>
    private List<(Interval During, double Units)> SetLimits =>
        Limits.FindAll(limit => limit.Units is > 0 and <= Model.Units.Most);

    /// <summary>The lowest that is in force in that time or, failing that, at any; null if it has none.</summary>
    public double? LimitDuring(Interval time)
    {
        var inForce = SetLimits.FindAll(limit => limit.During.Start <= time.Finish && limit.During.Finish > time.Start);
        return (inForce.Count > 0 ? inForce : SetLimits).Min(limit => (double?)limit.Units);
    }

    /// <summary>
    /// Whether it has just so many units from an instant on. A levelled plan may run to any later date.
    /// </summary>
    public bool HasForGood(double units, long from)
    {
        var coveredUntil = from;
        foreach (var (during, _) in SetLimits.Where(limit => limit.Units == units).OrderBy(limit => limit.During.Start))
        {
            // Project ends a stretch a minute before the next begins.
            coveredUntil = during.Start <= coveredUntil + 60 ? Math.Max(coveredUntil, during.Finish) : coveredUntil;
        }

        return coveredUntil >= Clock.End;
    }
}

/// <summary>Units of a resource on an activity's remaining work.</summary>
/// <param name="Resource">What is assigned.</param>
/// <param name="Units">Zero if it has no work left, and NaN if the file's number cannot be read.</param>
/// <param name="Dates">The program's dates for that work; null if it has none.</param>
/// <param name="Place">Where the file has it.</param>
internal sealed record SourceAssignment(SourceResource Resource, double Units, Interval? Dates, string Place);
