using System.Runtime.CompilerServices;
using CrashCurve.Risk.Drawing;

namespace CrashCurve.Risk.Passes;

/// <summary>
/// The backward pass for the block that a <see cref="TickPass"/> has just run, keeping its times. For one thread.
/// </summary>
internal sealed class TickFloats(TickPass forward)
{
    /// <summary>The tail of an event that does not lead to the project's finish.</summary>
    private const int NoPath = -(1 << 30);

    private readonly TickNetwork network = forward.Network;

    /// <summary>By event: the longest path from it to the project's finish.</summary>
    private readonly AlignedRows<int> tails = new(2 * forward.Lengths.Length);

    private readonly AlignedRows<int> scratch = new(2);

    private Span<int> Duration => scratch.Row(0);

    private Span<int> Path => scratch.Row(1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run()
    {
        var order = network.Order;
        foreach (var activity in order)
        {
            RunRows.Set(tails.Row(2 * activity), NoPath);
            RunRows.Set(tails.Row((2 * activity) + 1), network.IsEnding[activity] ? 0 : NoPath);
        }

        for (var position = order.Length - 1; position >= 0; position--)
        {
            var activity = order[position];
            var fromStart = tails.Row(2 * activity);
            RunRows.Subtract(Duration, forward.TimesOf((2 * activity) + 1), forward.TimesOf(2 * activity));
            RunRows.Add(Path, Duration, tails.Row((2 * activity) + 1));
            RunRows.Raise(fromStart, Path, 0);
            foreach (var link in network.Links[activity])
            {
                if (link.EntersFinish)
                {
                    RunRows.Raise(tails.Row(link.Event), fromStart, link.Lag, Duration);
                }
                else
                {
                    RunRows.Raise(tails.Row(link.Event), fromStart, link.Lag);
                }
            }
        }
    }

    /// <summary>The runs in which an activity has no float.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong CriticalRunsOf(int activity)
    {
        RunRows.Add(Path, forward.TimesOf(2 * activity), tails.Row(2 * activity));
        return RunRows.WhereEqual(Path, forward.Finishes);
    }

    /// <summary>
    /// How much longer an activity could take without moving the finish. That is more than its float where a link holds
    /// its finish, as it can then start sooner.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SlackOf(int activity, Span<int> slack)
    {
        RunRows.Set(Path, forward.NotBefore[activity]);
        foreach (var link in network.Links[activity])
        {
            if (!link.EntersFinish)
            {
                RunRows.Raise(Path, forward.TimesOf(link.Event), link.Lag);
            }
        }

        RunRows.Subtract(Duration, forward.TimesOf((2 * activity) + 1), forward.TimesOf(2 * activity));
        RunRows.Add(Path, Path, Duration);
        RunRows.Add(Path, Path, tails.Row((2 * activity) + 1));
        RunRows.Subtract(slack, forward.Finishes, Path);
    }
}
