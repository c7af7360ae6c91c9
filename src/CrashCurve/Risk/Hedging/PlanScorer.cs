using System.Runtime.CompilerServices;
using CrashCurve.Risk.Drawing;
using CrashCurve.Risk.Passes;

namespace CrashCurve.Risk.Hedging;

/// <summary>
/// Scores a plan on the search's runs, and estimates what each change would do from the window alone. For one thread.
/// </summary>
internal sealed class PlanScorer
{
    private const int Buckets = 1024;

    private readonly SearchSample sample;
    private readonly TickNetwork network;
    private readonly TickPass pass;
    private readonly TickFloats floats;
    private readonly int[] finishes;
    private readonly int[] ranks = new int[Buckets + 1];
    private readonly int[] windowRuns;
    private readonly DrawBlock[] window;

    /// <summary>By block of the window: a row for each activity.</summary>
    private readonly AlignedRows<int>[] slack;

    private long windowSum;

    public PlanScorer(SearchSample sample, TickNetwork network, RiskModel model)
    {
        this.sample = sample;
        this.network = network;
        pass = new TickPass(network);
        floats = new TickFloats(pass);
        finishes = new int[sample.Runs];
        windowRuns = new int[sample.WindowRuns];
        window = [.. Enumerable.Range(0, sample.WindowRuns / DrawBlock.Size).Select(_ => new DrawBlock(model))];
        slack = [.. window.Select(_ => new AlignedRows<int>(network.Order.Length))];
    }

    public void Choose(int activity, int mode) => pass.Lengths[activity] = network.LengthOf(activity, mode);

    /// <summary>The mean finish of the window, in periods.</summary>
    public double Score()
    {
        for (var block = 0; block < sample.Blocks.Length; block++)
        {
            pass.Run(sample.Blocks[block]);
            pass.Finishes.CopyTo(finishes, block * DrawBlock.Size);
        }

        FindWindow();
        return Mean(windowSum);
    }

    /// <summary>Prepares the estimates below, for the plan that was scored last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Analyse()
    {
        for (var block = 0; block < window.Length; block++)
        {
            window[block].Gather(sample.Blocks, windowRuns.AsSpan(block * DrawBlock.Size));
            pass.Run(window[block], keepsTimes: true);
            floats.Run();
            for (var activity = 0; activity < pass.Lengths.Length; activity++)
            {
                floats.SlackOf(activity, slack[block].Row(activity));
            }
        }
    }

    /// <summary>The periods that a longer mode would add to the score.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LossWith(int activity, int mode)
    {
        var now = pass.Lengths[activity];
        var then = network.LengthOf(activity, mode);
        long sum = 0;
        for (var block = 0; block < window.Length; block++)
        {
            var row = slack[block].Row(activity);
            sum += RunRows.Overrun(
                row,
                then.Planned - now.Planned,
                then.PerExcess - now.PerExcess,
                window[block].ExcessOf(activity)
            );
        }

        return Mean(sum);
    }

    /// <summary>The most that each own day taken off an activity can take off the score.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LeverageOf(int activity)
    {
        var day = pass.Lengths[activity].PerDelay;
        long sum = 0;
        for (var block = 0; block < window.Length; block++)
        {
            sum += RunRows.Overrun(slack[block].Row(activity), (int)day, day, window[block].ExcessOf(activity));
        }

        return Mean(sum);
    }

    /// <summary>The periods that a shorter mode would take off the score. Other paths may limit that.</summary>
    public double GainWith(int activity, int mode)
    {
        var now = pass.Lengths[activity];
        Choose(activity, mode);
        long sum = 0;
        foreach (var block in window)
        {
            pass.Run(block);
            foreach (var finish in pass.Finishes)
            {
                sum += finish;
            }
        }

        pass.Lengths[activity] = now;
        return Mean(windowSum - sum);
    }

    private double Mean(long ticks) => ticks / ((double)windowRuns.Length * network.TicksPerPeriod);

    /// <summary>
    /// Ranks the runs by counting them into narrow buckets, as a sort would take longer than the pass.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindWindow()
    {
        var least = finishes.Min();
        var shift = Math.Max(int.Log2(finishes.Max() - least) + 1 - int.Log2(Buckets), 0);
        Array.Clear(ranks);
        foreach (var finish in finishes)
        {
            ranks[((finish - least) >> shift) + 1]++;
        }

        for (var bucket = 1; bucket < Buckets; bucket++)
        {
            ranks[bucket] += ranks[bucket - 1];
        }

        // In the order of the runs, so that gathering them reads each block once.
        windowSum = 0;
        var taken = 0;
        for (var run = 0; run < finishes.Length; run++)
        {
            var place = ranks[(finishes[run] - least) >> shift]++ - sample.WindowStart;
            if ((uint)place < (uint)windowRuns.Length)
            {
                windowRuns[taken++] = run;
                windowSum += finishes[run];
            }
        }
    }
}
