using System.Collections.Immutable;
using System.Runtime.InteropServices;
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

    private ResourceLoad(Resource resource, long? limit, List<long> times, List<long> changes, WorkingDays? days)
    {
        Resource = resource;
        this.days = days;
        CollectionsMarshal.AsSpan(times).Sort(CollectionsMarshal.AsSpan(changes));
        long inUse = 0;
        for (var index = 0; index < times.Count; index++)
        {
            inUse += changes[index];
            if (index + 1 == times.Count || times[index + 1] > times[index])
            {
                steps.Add((times[index], inUse));
                peak = Math.Max(peak, inUse);
            }
        }

        IsKept = limit is not null;
        Limit = limit is { } parts ? Units.Of(parts) : resource.Limit;
        var most = limit ?? (resource.Limit is { } own ? Units.Parts(own) : null);
        FirstOver = peak > most ? steps.Find(step => step.Parts > most).Time : null;
    }

    public Resource Resource { get; }

    /// <summary>The most units in use at once, rounded up so that a limit of as many allows it.</summary>
    public double Peak => Units.Allowing(peak);

    /// <summary>The limit that the options set or, failing that, the project's own.</summary>
    public double? Limit { get; }

    /// <summary>Whether the options set it.</summary>
    public bool IsKept { get; }

    /// <summary>
    /// When it first exceeds that limit: an instant on calendars, and otherwise a period. Null if never.
    /// </summary>
    public long? FirstOver { get; }

    public bool IsOverLimit => FirstOver is not null;

    /// <summary>Whether it exceeds a limit that the options set.</summary>
    public bool BreaksLimit => IsKept && IsOverLimit;

    /// <summary>One for each resource, in the evaluator's last schedule.</summary>
    public static ImmutableArray<ResourceLoad> Of(Pricing pricing, ReadOnlySpan<int> modes, Evaluator evaluator)
    {
        if (pricing.Resources is not { } rules)
        {
            return [];
        }

        var resources = pricing.Project.Resources;
        var times = resources.Select(_ => new List<long>()).ToArray();
        var changes = resources.Select(_ => new List<long>()).ToArray();
        for (var activity = 0; activity < modes.Length; activity++)
        {
            foreach (var (resource, parts) in rules.NeedsOf(activity, modes[activity]))
            {
                var (start, finish) = evaluator.WorkingSpanOf(activity);
                times[resource.Index].AddRange(start, finish);
                changes[resource.Index].AddRange(parts, -parts);
            }
        }

        var days = evaluator.OnTheClock is null ? null : pricing.Project.Clock!.Days;
        return
        [
            .. resources.Select(each => new ResourceLoad(
                each,
                rules.LimitOf(each),
                times[each.Index],
                changes[each.Index],
                days
            )),
        ];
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

        List<(int Period, double Units)> byPeriod = [];
        long? latest = null;
        void Add(int period, long parts)
        {
            if (parts != latest)
            {
                byPeriod.Add((period, Units.Of(parts)));
                latest = parts;
            }
        }

        // Several steps may share a period, which is added once the last of them is known.
        var open = PeriodOf(steps[0].Time);
        long highest = 0;
        for (var index = 0; index + 1 < steps.Count; index++)
        {
            var (from, parts) = steps[index];
            var first = PeriodOf(from);
            var last = PeriodOf(steps[index + 1].Time - 1);
            highest = first == open ? Math.Max(highest, parts) : highest;
            if (last > open)
            {
                Add(open, highest);
                if (last > open + 1)
                {
                    Add(open + 1, parts);
                }

                open = last;
                highest = parts;
            }
        }

        Add(open, highest);
        Add(open + 1, 0);
        return byPeriod;
    }

    /// <summary>Time off counts with the working day before it.</summary>
    private int PeriodOf(long time) => days is null ? (int)time : Math.Max(days.TimeOf(time + 1) - 1, 0);
}
