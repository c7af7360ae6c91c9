using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CrashCurve.Risk.Drawing;

namespace CrashCurve.Risk.Passes;

/// <summary>The forward pass for all runs of a block at once. For one thread.</summary>
internal sealed class TickPass(TickNetwork network)
{
    /// <summary>Durations are made for this many steps at a time, whose rows fit the nearest cache.</summary>
    private const int Batch = 16;

    private readonly AlignedRows<int> durationRows = new(Batch);
    private readonly AlignedRows<int> times = new(2 * network.Order.Length);
    private TickRoute? keepingAll;
    private TickRoute? reusingRows;

    public TickNetwork Network => network;

    public TickDurations Durations { get; } = new(network.Order.Length);

    /// <inheritdoc cref="TickDurations.Lengths"/>
    public TickLength[] Lengths => Durations.Lengths;

    /// <summary>The first tick at which each activity may start.</summary>
    public int[] NotBefore { get; } = Array.ConvertAll(network.NotBefore, period => network.TicksOf(period));

    /// <summary>The project's finish in each run.</summary>
    public int[] Finishes { get; } = new int[DrawBlock.Size];

    /// <summary>After a run that keeps its times: 2a is the start of activity a, and 2a + 1 its finish.</summary>
    public Span<int> TimesOf(int linkedEnd) => times.Row(linkedEnd);

    /// <param name="draws">The block.</param>
    /// <param name="keepsTimes">Whether every start and finish is wanted, and not only the project's.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(DrawBlock draws, bool keepsTimes = false)
    {
        var route = keepsTimes
            ? keepingAll ??= TickRoute.KeepingAll(network)
            : reusingRows ??= TickRoute.ReusingRows(network);
        RunRows.Set(Finishes, 0);
        for (var first = 0; first < route.Steps.Length; first += Batch)
        {
            var steps = route.Steps.AsSpan(first, Math.Min(Batch, route.Steps.Length - first));
            Durations.Fill(steps, draws, durationRows.All);
            if (Vector512.IsHardwareAccelerated)
            {
                Place<WideRunTicks>(steps, route.Bounds, run: 0);
                continue;
            }

            for (var run = 0; run < DrawBlock.Size; run += RunTicks.Count)
            {
                Place<RunTicks>(steps, route.Bounds, run);
            }
        }
    }

    /// <summary>Places some steps in as many runs as fit the registers, from this one on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Place<TTicks>(ReadOnlySpan<TickStep> steps, TickBound[] bounds, int run)
        where TTicks : struct, IRunTicks<TTicks>
    {
        var rows = times.All[run..];
        var durations = durationRows.All[run..];
        var last = TTicks.Load(Finishes, (nuint)run);
        nuint durationPlace = 0;
        foreach (ref readonly var step in steps)
        {
            var duration = TTicks.Load(durations, durationPlace);
            durationPlace += DrawBlock.Size;
            var start = TTicks.Of(NotBefore[step.Activity]);
            for (var index = step.FirstBound; index < step.BoundsEnd; index++)
            {
                ref readonly var link = ref bounds[index];
                var linked = TTicks.Load(rows, (uint)link.Place);
                if (link.EntersFinish)
                {
                    start = TTicks.Max(start, linked + TTicks.Of(link.Lag) - duration);
                }
                else if (link.Lag != 0)
                {
                    start = TTicks.Max(start, linked + TTicks.Of(link.Lag));
                }
                else
                {
                    start = TTicks.Max(start, linked);
                }
            }

            var finish = start + duration;
            finish.Store(rows, (uint)step.Finish);
            if (step.Start != TickRoute.Nowhere)
            {
                start.Store(rows, (uint)step.Start);
            }

            if (step.IsEnding)
            {
                last = TTicks.Max(last, finish);
            }
        }

        last.Store(Finishes, (nuint)run);
    }
}
