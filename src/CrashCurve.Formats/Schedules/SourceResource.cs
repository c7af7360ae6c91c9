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
}

/// <summary>Units of a resource on an activity's remaining work.</summary>
/// <param name="Resource">What is assigned.</param>
/// <param name="Units">Zero if it has no work left, and NaN if the file's number cannot be read.</param>
/// <param name="Dates">The program's dates for that work; null if it has none.</param>
/// <param name="Place">Where the file has it.</param>
internal sealed record SourceAssignment(SourceResource Resource, double Units, Interval? Dates, string Place);
