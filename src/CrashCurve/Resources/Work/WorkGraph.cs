using CrashCurve.Model;
using CrashCurve.Scheduling;

namespace CrashCurve.Resources.Work;

/// <summary>
/// What has to be placed, and what must be placed before what. A node is an activity or, on the clock, a task, since
/// gates have dates too. Immutable.
/// </summary>
internal sealed class WorkGraph
{
    public WorkGraph(Pricing pricing)
    {
        var network = pricing.Network;
        var offers = pricing.Time.IsWholePeriods ? null : pricing.Time.Offers;
        if (offers is null)
        {
            ActivityOf = [.. Enumerable.Range(0, network.Count)];
            Order = network.Order;
            Before = [.. ActivityOf.Select(node => network.LinksInto(node).ToArray()).Select(Predecessors)];
            IsInSequence = pricing.Project.Links.All(link => link is { Type: LinkType.FinishToStart, Lag: >= 0 });
        }
        else
        {
            var graph = offers.Graph;
            ActivityOf = offers.ActivityOf;
            Order = [.. graph.Order.Select(task => task.Index)];
            Before = [.. graph.Tasks.Select(task => graph.Into(task).Select(link => link.Predecessor.Index).ToArray())];
        }

        var successors = Order
            .SelectMany(node => Before[node], (node, before) => (before, node))
            .ToLookup(link => link.before, link => link.node);
        After = [.. Enumerable.Range(0, Count).Select(node => successors[node].ToArray())];
        MayWait = [.. ActivityOf.Select(activity => activity >= 0 && pricing.Time.Waits!.MayWait(activity))];
    }

    public int Count => Order.Length;

    /// <summary>−1 for a gate that is no activity.</summary>
    public int[] ActivityOf { get; }

    /// <summary>Every node, each after all of its predecessors.</summary>
    public int[] Order { get; }

    public int[][] Before { get; }

    public int[][] After { get; }

    public bool[] MayWait { get; }

    /// <summary>
    /// Whether no node can start before a predecessor finishes, so that an order by time keeps the links.
    /// </summary>
    public bool IsInSequence { get; }

    private static int[] Predecessors(IncomingLink[] links) => [.. links.Select(link => link.Predecessor).Distinct()];
}
