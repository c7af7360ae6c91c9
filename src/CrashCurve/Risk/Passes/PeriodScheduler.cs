using System.Numerics;
using System.Runtime.CompilerServices;
using CrashCurve.Risk.Drawing;
using CrashCurve.Scheduling;

namespace CrashCurve.Risk.Passes;

/// <summary>Schedules a project in periods, with vectors across the runs.</summary>
internal sealed class PeriodScheduler(TickNetwork network, RiskModel model, Uniforms uniforms, List<DateTarget> targets)
    : BlockScheduler(network.Order.Length, targets.Count)
{
    private readonly TickPass pass = new(network);
    private TickFloats? floats;
    private int heldEnd;

    public override void Load(int[] modes, HeldTimes? held)
    {
        heldEnd = held?.End ?? 0;
        for (var activity = 0; activity < modes.Length; activity++)
        {
            pass.Lengths[activity] = network.LengthOf(activity, modes[activity]);
            pass.NotBefore[activity] = network.TicksOf(
                Math.Max(network.NotBefore[activity], held?.Starts[activity] ?? 0)
            );
        }

        pass.Durations.DrawTriangles(model, uniforms);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Run(DrawBlock draws, ulong runs, bool inDetail)
    {
        pass.Run(draws, keepsTimes: inDetail);
        var earliest = new Vector<int>(network.TicksOf(heldEnd));
        var period = new Vector<double>(network.TicksPerPeriod);
        for (var run = 0; run < DrawBlock.Size; run += Vector<int>.Count)
        {
            Vector.Widen(Vector.Max(new Vector<int>(pass.Finishes, run), earliest), out var lower, out var upper);
            (Vector.ConvertToDouble(lower) / period).CopyTo(Times, run);
            (Vector.ConvertToDouble(upper) / period).CopyTo(Times, run + Vector<double>.Count);
        }

        if (inDetail)
        {
            AddDetail();
        }
    }

    private void AddDetail()
    {
        floats ??= new TickFloats(pass);
        floats.Run();
        for (var activity = 0; activity < Critical.Length; activity++)
        {
            Critical[activity] = floats.CriticalRunsOf(activity);
        }

        foreach (var (index, target) in targets.Index())
        {
            var finishes = pass.TimesOf((2 * target.Activity!.Index) + 1);
            var due = (long)target.Due.Time * network.TicksPerPeriod;
            Met[index] = 0;
            for (var run = 0; run < DrawBlock.Size; run++)
            {
                Met[index] |= finishes[run] <= due ? 1UL << run : 0;
            }
        }
    }
}
