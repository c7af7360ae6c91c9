using CrashCurve.Model;

namespace CrashCurve.Scheduling;

/// <summary>
/// Gives each start and finish a place in a vector pass's scratch space, and takes it back after its last link has read
/// it. A batch's times then stay in the processor's nearest cache, however large the project is.
/// </summary>
internal sealed class Registers
{
    /// <summary>Takes the times that nothing reads.</summary>
    public const int Unread = 0;

    private readonly int[] readers;
    private readonly int[] places;
    private readonly Stack<int> free = new();

    /// <param name="network">Its events are numbered as in <see cref="IncomingLink.Event"/>.</param>
    /// <param name="keepsStarts">Whether starts are read after the forward pass, as interest does.</param>
    public Registers(Network network, bool keepsStarts)
    {
        readers = new int[2 * network.Count];
        places = new int[2 * network.Count];
        for (var activity = 0; activity < network.Count; activity++)
        {
            if (keepsStarts)
            {
                readers[2 * activity]++;
            }

            foreach (var link in network.LinksInto(activity))
            {
                readers[link.Event]++;
            }
        }
    }

    public int Count { get; private set; } = Unread + 1;

    /// <summary>A step must do all of its reading before it writes.</summary>
    public int Write(int @event) =>
        places[@event] =
            readers[@event] == 0 ? Unread
            : free.Count > 0 ? free.Pop()
            : Count++;

    public int Read(int @event)
    {
        if (--readers[@event] == 0)
        {
            free.Push(places[@event]);
        }

        return places[@event];
    }
}
