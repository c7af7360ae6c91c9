using System.Collections.Immutable;
using CrashCurve.Calendars;
using CrashCurve.Model;

namespace CrashCurve.Scheduling;

/// <summary>
/// The units of one resource that a schedule has in use over time. This is the plain check of a limit. Immutable.
/// </summary>
internal sealed class ResourceLoad
{
    /// <summary>Each holds until the next. Times are instants on calendars, and otherwise periods.</summary>
    private readonly List<(long Time, long Parts)> steps = [];
    private readonly WorkingDays? days;
    private readonly long peak;

    private ResourceLoad(Resource resource, long? limit, List<(long Time, long Parts)> changes, WorkingDays? days)
    {
        Resource = resource;
        this.days = days;
        changes.Sort();
        long inUse = 0;
        foreach (var (index, (time, change)) in changes.Index())
        {
            inUse += change;
            if (index + 1 == changes.Count || changes[index + 1].Time > time)
            {
                steps.Add((time, inUse));
                peak = Math.Max(peak, inUse);
            }
        }

        IsKept = limit is not null;
        Limit = limit is { } parts ? Units.Of(parts) : resource.Limit;
        IsOverLimit = peak > (limit ?? (resource.Limit is { } own ? Units.Parts(own) : null));
    }

    public Resource Resource { get; }

    /// <summary>The most units in use at once.</summary>
    public double Peak => Units.Of(peak);

    /// <summary>The limit that the options set or, failing that, the project's own.</summary>
    public double? Limit { get; }

    /// <summary>Whether the options set it.</summary>
    public bool IsKept { get; }

    public bool IsOverLimit { get; }

    /// <summary>One for each resource, in the evaluator's last schedule.</summary>
    public static ImmutableArray<ResourceLoad> Of(Pricing pricing, ReadOnlySpan<int> modes, Evaluator evaluator)
    {
        if (pricing.Resources is not { } rules)
        {
            return [];
        }

        var resources = pricing.Project.Resources;
        var changes = resources.Select(_ => new List<(long, long)>()).ToArray();
        for (var activity = 0; activity < modes.Length; activity++)
        {
            foreach (var (resource, parts) in rules.NeedsOf(activity, modes[activity]))
            {
                var (start, finish) = evaluator.WorkingSpanOf(activity);
                changes[resource.Index].AddRange((start, parts), (finish, -parts));
            }
        }

        var days = evaluator.OnTheClock is null ? null : pricing.Project.Clock!.Days;
        return [.. resources.Select(each => new ResourceLoad(each, rules.LimitOf(each), changes[each.Index], days))];
    }

    /// <summary>The most <see cref="Units.Parts"/> in use from one time until another.</summary>
    public long MostBetween(long from, long until)
    {
        var first = Math.Max(~steps.BinarySearch((from, long.MaxValue)) - 1, 0);
        return steps.Skip(first).TakeWhile(step => step.Time < until).Select(step => step.Parts).DefaultIfEmpty().Max();
    }

    /// <summary>The most units in use in each period: each step holds until the next, and the last is zero.</summary>
    public List<(int Period, double Units)> ByPeriod()
    {
        if (steps.Count == 0)
        {
            return [];
        }

        var origin = PeriodOf(steps[0].Time);
        var highest = new long[PeriodOf(steps[^1].Time - 1) - origin + 2];
        foreach (var ((from, parts), (until, _)) in steps.Zip(steps.Skip(1)))
        {
            for (var period = PeriodOf(from); period <= PeriodOf(until - 1); period++)
            {
                highest[period - origin] = Math.Max(highest[period - origin], parts);
            }
        }

        return
        [
            .. Enumerable
                .Range(0, highest.Length)
                .Where(index => index == 0 || highest[index] != highest[index - 1])
                .Select(index => (origin + index, Units.Of(highest[index]))),
        ];
    }

    /// <summary>Time off counts with the working day before it.</summary>
    private int PeriodOf(long time) => days is null ? (int)time : Math.Max(days.TimeOf(time + 1) - 1, 0);
}
