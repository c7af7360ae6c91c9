using System.Runtime.CompilerServices;
using CrashCurve.Resources.Work;

namespace CrashCurve.Resources.Passes;

/// <summary>Makes the lists that passes take, from times. For one thread.</summary>
internal sealed class ListSorter
{
    private const int PositionBits = 20;

    private readonly WorkGraph graph;
    private readonly long[] keys;
    private readonly long[] packed;
    private readonly int[] counts;
    private readonly int[] reversed;

    /// <summary>By node: which work that cannot wait it leads to first. Null if all work can wait.</summary>
    private readonly long[]? tiers;

    public ListSorter(Workload work)
    {
        graph = work.Graph;
        keys = new long[work.Count];
        packed = new long[work.Count];
        counts = new int[(8 * work.Count) + 64];
        reversed = new int[work.Count];
        tiers = TiersOf(work);
    }

    /// <summary>A list for a forward pass, as close to the order of these times as the links allow.</summary>
    public int[] ByTime(long[] times)
    {
        var list = new int[keys.Length];
        times.CopyTo(keys, 0);
        KeepLinks(graph.Order, graph.Before);
        Sort(graph.Order, list, isForward: true);
        return list;
    }

    /// <summary>The list for a pass the other way: what ended last comes first, and so gives no later end.</summary>
    /// <param name="pass">It has just been run.</param>
    /// <param name="list">The one that it took.</param>
    /// <param name="turned">Gets the result.</param>
    /// <param name="isForward">Whether that is for a forward pass.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Turn(SerialPass pass, int[] list, int[] turned, bool isForward)
    {
        var finishes = pass.Finishes;
        for (var node = 0; node < keys.Length; node++)
        {
            keys[node] = -finishes[node];
        }

        list.CopyTo(reversed, 0);
        Array.Reverse(reversed);
        if (!graph.IsInSequence)
        {
            KeepLinks(reversed, isForward ? graph.Before : graph.After);
        }

        Sort(reversed, turned, isForward);
    }

    /// <summary>
    /// Work that cannot wait must find its place free, so it goes first with all that leads to it, the soonest first.
    /// </summary>
    private static long[]? TiersOf(Workload work)
    {
        var graph = work.Graph;
        var fixedNodes = graph.Order.Where(node => !graph.MayWait[node] && work.Competes(node)).ToList();
        if (fixedNodes.Count == 0)
        {
            return null;
        }

        var offers = work.Pricing.Time.Offers!;
        var tiers = new long[graph.Count];
        Array.Fill(tiers, fixedNodes.Count);
        var soonestFirst = fixedNodes.OrderBy(node =>
            offers.Earliest[offers.TaskOf(graph.ActivityOf[node]).Index].Start
        );
        foreach (var (tier, node) in soonestFirst.Index())
        {
            tiers[node] = tier;
        }

        foreach (var node in graph.Order.Reverse())
        {
            tiers[node] = graph.After[node].Select(next => tiers[next]).Append(tiers[node]).Min();
        }

        return tiers;
    }

    /// <summary>
    /// Raises each key to those of the nodes that must come before it, so that sorting keeps the links.
    /// </summary>
    private void KeepLinks(int[] list, int[][] before)
    {
        foreach (var node in list)
        {
            foreach (var earlier in before[node])
            {
                keys[node] = Math.Max(keys[node], keys[earlier]);
            }
        }
    }

    private void Sort(int[] list, int[] sorted, bool isForward)
    {
        SortByKeys(list, sorted);
        if (isForward && tiers is not null)
        {
            tiers.CopyTo(keys, 0);
            sorted.CopyTo(reversed, 0);
            SortByKeys(reversed, sorted);
        }
    }

    /// <summary>Ties keep their order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortByKeys(int[] list, int[] sorted)
    {
        var least = keys.Min();
        var range = keys.Max() - least;
        if (range + 1 >= counts.Length)
        {
            for (var position = 0; position < list.Length; position++)
            {
                packed[position] = ((keys[list[position]] - least) << PositionBits) + position;
            }

            Array.Sort(packed);
            for (var position = 0; position < list.Length; position++)
            {
                sorted[position] = list[packed[position] & ((1 << PositionBits) - 1)];
            }

            return;
        }

        var places = counts.AsSpan(0, (int)range + 2);
        places.Clear();
        foreach (var key in keys)
        {
            places[(int)(key - least) + 1]++;
        }

        var total = 0;
        foreach (ref var place in places)
        {
            total += place;
            place = total;
        }

        foreach (var node in list)
        {
            sorted[places[(int)(keys[node] - least)]++] = node;
        }
    }
}
