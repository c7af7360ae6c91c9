using CrashCurve.Risk.Drawing;
using CrashCurve.Scheduling;

namespace CrashCurve.Risk.Passes;

/// <summary>
/// The steps of a forward pass, laid out in the order in which it reads them, with the place of each time that it
/// stores. A place is where a row begins among the pass's times. Immutable.
/// </summary>
internal sealed class TickRoute
{
    /// <summary>The place of a start that is not stored.</summary>
    public const int Nowhere = -1;

    /// <param name="network">The network.</param>
    /// <param name="places">By event: 2a is the start of activity a, and 2a + 1 its finish.</param>
    private TickRoute(TickNetwork network, int[] places)
    {
        Steps = new TickStep[network.Order.Length];
        List<TickBound> bounds = [];
        foreach (var (position, activity) in network.Order.Index())
        {
            var firstBound = bounds.Count;
            foreach (var link in network.Links[activity])
            {
                bounds.Add(new TickBound(places[link.Event], link.Lag, link.EntersFinish));
            }

            var start = places[2 * activity];
            var finish = places[(2 * activity) + 1];
            Steps[position] = new TickStep(
                activity,
                firstBound,
                bounds.Count,
                start,
                finish,
                network.IsEnding[activity]
            );
        }

        Bounds = [.. bounds];
    }

    public TickStep[] Steps { get; }

    /// <summary>The links into each step, one step after another.</summary>
    public TickBound[] Bounds { get; }

    /// <summary>Every event has the row of its own number.</summary>
    public static TickRoute KeepingAll(TickNetwork network) =>
        new(network, [.. Enumerable.Range(0, 2 * network.Order.Length).Select(row => row * DrawBlock.Size)]);

    /// <summary>
    /// A row is used again once its last link has read it, so that even a large network stays in the nearest caches.
    /// </summary>
    public static TickRoute ReusingRows(TickNetwork network)
    {
        var registers = new Registers(network.InPeriods, keepsStarts: false);
        var places = new int[2 * network.Order.Length];
        foreach (var activity in network.Order)
        {
            foreach (var link in network.Links[activity])
            {
                registers.Read(link.Event);
            }

            var startRow = registers.Write(2 * activity);
            var finishRow = registers.Write((2 * activity) + 1);
            places[2 * activity] = startRow == Registers.Unread ? Nowhere : startRow * DrawBlock.Size;
            places[(2 * activity) + 1] = finishRow * DrawBlock.Size;
        }

        return new TickRoute(network, places);
    }
}
