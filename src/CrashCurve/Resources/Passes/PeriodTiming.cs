using System.Runtime.CompilerServices;
using CrashCurve.Calendars;
using CrashCurve.Model;
using CrashCurve.Scheduling;

namespace CrashCurve.Resources.Passes;

/// <summary>The links in whole periods.</summary>
internal struct PeriodTiming : ITiming
{
    private readonly TimeRules rules;
    private readonly IncomingLink[][] forwardLinks;
    private readonly IncomingLink[][] mirroredLinks;
    private readonly long[] notBefore;
    private readonly long[] mirroredNotBefore;

    /// <summary>By event, as <see cref="IncomingLink"/> numbers them.</summary>
    private readonly long[] times;
    private IncomingLink[][] links;
    private long[] ready;
    private long last;

    public PeriodTiming(Pricing pricing)
    {
        var network = pricing.Network;
        var nodes = Enumerable.Range(0, network.Count);
        rules = pricing.Time;
        forwardLinks = [.. nodes.Select(node => network.LinksInto(node).ToArray())];
        var mirrored = pricing.Project.Links.ToLookup(
            link => link.Predecessor.Index,
            link => new IncomingLink(
                (2 * link.Successor.Index) + (link.EntersFinish ? 0 : 1),
                link.Lag,
                !link.LeavesFinish
            )
        );
        mirroredLinks = [.. nodes.Select(node => mirrored[node].ToArray())];
        notBefore = [.. network.NotBefore.Select(time => (long)time)];
        mirroredNotBefore = new long[network.Count];
        times = new long[2 * network.Count];
        links = forwardLinks;
        ready = notBefore;
    }

    public readonly Finish Finish
    {
        get
        {
            long late = 0;
            foreach (var (activity, time) in rules.LatestFinishes)
            {
                late += Math.Max(times[(2 * activity) + 1] - time, 0);
            }

            var duration = rules.FinishAt < 0 ? last : times[(2 * rules.FinishAt) + 1];
            return new Finish(
                int.CreateSaturating(duration),
                int.CreateSaturating(late),
                last > Limits.Horizon ? 1 : 0
            );
        }
    }

    public readonly long EndOf(int duration) => duration;

    public void BeginForward()
    {
        links = forwardLinks;
        ready = notBefore;
        last = 0;
    }

    public void BeginBackward(long end, int duration)
    {
        links = mirroredLinks;
        ready = mirroredNotBefore;
        if (rules.FinishAt >= 0)
        {
            ready[rules.FinishAt] = end - duration;
        }

        foreach (var (activity, time) in rules.LatestFinishes)
        {
            ready[activity] = Math.Max(end - Math.Max(time, 0), activity == rules.FinishAt ? end - duration : 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Interval Earliest(int node, long length)
    {
        var start = ready[node];
        foreach (var link in links[node])
        {
            // Written without branches, which the processor could not predict here.
            var bound = times[link.Event] + link.Lag - (length * Unsafe.BitCast<bool, byte>(link.EntersFinish));
            start -= (start - bound) & ((start - bound) >> 63);
        }

        return new Interval(start, start + length);
    }

    public readonly Interval From(int node, long length, long time) => new(time, time + length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(int node, Interval span)
    {
        times[2 * node] = span.Start;
        times[(2 * node) + 1] = span.Finish;
        last -= (last - span.Finish) & ((last - span.Finish) >> 63);
    }
}
