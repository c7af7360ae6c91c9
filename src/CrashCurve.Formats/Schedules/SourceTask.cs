using CrashCurve.Calendars;
using CrashCurve.Formats.Input;
using CrashCurve.Model;
using CrashCurve.Scheduling;

namespace CrashCurve.Formats.Schedules;

/// <summary>A task, with what its file says beyond what is needed to schedule it.</summary>
internal sealed class SourceTask : ClockTask
{
    public required string Name { get; init; }

    public required string Place { get; init; }

    /// <summary>The part of its duration that is behind it.</summary>
    public long Done { get; set; }

    public double Cost { get; set; }

    /// <summary>What the file says is still to be spent; null if it does not.</summary>
    public double? CostLeft { get; set; }

    /// <summary>For a task of a plan: whether what its change costs is only assumed.</summary>
    public bool IsAssumed { get; set; }

    /// <summary>Whether only the present keeps it from starting sooner, which its file does not say.</summary>
    public bool IsHeldToThePresent { get; set; }

    /// <summary>Its earliest start without the holds that the file does not have; null if there are none.</summary>
    public long? StatedNotBefore { get; private set; }

    /// <summary>The program's own early dates for the remaining work.</summary>
    public Interval? Stored { get; set; }

    /// <summary>Why its dates might differ from the stored ones, as a sentence, if the reader knows a reason.</summary>
    public string? Doubt { get; set; }

    /// <summary>Why its duration cannot change, to follow "because", if the reader knows a reason.</summary>
    public string? FixedBecause { get; set; }

    public List<ActivityGroup> Groups { get; } = [];

    /// <summary>Its labour and plant, as the file has them.</summary>
    public List<SourceAssignment> Assignments { get; } = [];

    /// <summary>What those come to, with each resource once.</summary>
    public IReadOnlyList<(string Resource, double Units)> Needs { get; set; } = [];

    /// <summary>Custom or user fields by label, numbers being invariant.</summary>
    public Dictionary<string, string>? Fields { get; set; }

    /// <summary>The fields that hold a duration, in seconds on its own calendar.</summary>
    public Dictionary<string, long>? DurationFields { get; set; }

    /// <summary>Holds its start back to an instant of which the planning program knows nothing.</summary>
    public void HoldUnstated(long instant)
    {
        StatedNotBefore ??= NotBefore;
        StartNoEarlierThan(instant);
    }

    /// <summary>Where its links and its stated dates alone would start its work, without a levelling delay.</summary>
    public long StatedStartIn(EarlyDates dates)
    {
        long StartFor(long finish) => Calendar.Add(finish, -dates.Work[Index]);
        var bounds = dates
            .Graph.Into(this)
            .Select(link => link.EntersFinish ? StartFor(dates.BoundOf(link)) : dates.BoundOf(link))
            .Append(StatedNotBefore ?? NotBefore)
            .Append(FinishNotBefore is { } finish ? StartFor(finish) : 0);
        return Calendar.NextStart(bounds.Max());
    }
}
