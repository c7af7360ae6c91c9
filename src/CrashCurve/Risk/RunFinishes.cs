using System.Runtime.CompilerServices;
using CrashCurve.Risk.Drawing;
using CrashCurve.Risk.Passes;

namespace CrashCurve.Risk;

/// <summary>When each run finishes.</summary>
/// <param name="Times">In periods, unrounded.</param>
/// <param name="LastDays">On calendars, the last day of work; otherwise 0.</param>
internal sealed record RunFinishes(double[] Times, int[] LastDays)
{
    public int Runs => Times.Length;

    public static int PeriodOf(double time) => (int)Math.Ceiling(time);

    /// <summary>The position, in rising order, of the least value that so large a share of runs stays within.</summary>
    public static int RankOf(double share, int runs) =>
        Math.Clamp((int)Math.Ceiling((share * runs) - 1e-7) - 1, 0, runs - 1);

    /// <summary>
    /// Sorts only the runs in the right one of many equal spans, as sorting all takes longer than simulating.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double TimeAt(double share)
    {
        const int Spans = 256;
        var (least, most) = Extremes();
        var scale = most > least ? (Spans - 1) / (most - least) : 0;
        int SpanOf(double time) => double.ConvertToIntegerNative<int>((time - least) * scale);

        var counts = new int[Spans];
        foreach (var time in Times)
        {
            counts[SpanOf(time)]++;
        }

        var rank = RankOf(share, Times.Length);
        var span = 0;
        while (rank >= counts[span])
        {
            rank -= counts[span++];
        }

        var near = new double[counts[span]];
        var taken = 0;
        foreach (var time in Times)
        {
            if (SpanOf(time) == span)
            {
                near[taken++] = time;
            }
        }

        Array.Sort(near);
        return near[rank];
    }

    public int LastDayAt(double share) =>
        LastDays[0] == 0 ? 0 : LastDays.Order().ElementAt(RankOf(share, LastDays.Length));

    /// <summary>The share of runs that have finished by the end of a period.</summary>
    public double ShareBy(int period) => Times.Count(time => time <= period) / (double)Times.Length;

    public RunFinishes First(int runs) => runs == Runs ? this : new(Times[..runs], LastDays[..runs]);

    public void Take(BlockScheduler block, int firstRun, ulong runs)
    {
        if (runs == ulong.MaxValue)
        {
            block.Times.CopyTo(Times, firstRun);
            block.LastDays.CopyTo(LastDays, firstRun);
            return;
        }

        for (var run = 0; run < DrawBlock.Size; run++)
        {
            if (DrawBlock.Has(runs, run))
            {
                Times[firstRun + run] = block.Times[run];
                LastDays[firstRun + run] = block.LastDays[run];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Least, double Most) Extremes()
    {
        var least = Times[0];
        var most = least;
        foreach (var time in Times)
        {
            least = double.MinNative(least, time);
            most = double.MaxNative(most, time);
        }

        return (least, most);
    }
}
