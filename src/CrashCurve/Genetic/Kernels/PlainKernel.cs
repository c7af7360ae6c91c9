using System.Runtime.CompilerServices;
using CrashCurve.Genetic.Genes;
using CrashCurve.Running;

namespace CrashCurve.Genetic.Kernels;

/// <summary>One schedule at a time, for processors without vector instructions.</summary>
internal class PlainKernel(Genome genome, Chromosomes chromosomes) : Kernel(genome, chromosomes)
{
    private readonly int[] times = new int[genome.RegisterCount];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Cross(int mother, int father, int daughter, int son, ref RandomStream random)
    {
        var pool = Chromosomes;
        var narrow = Genome.IsNarrow;
        ulong coins = 0;
        for (var gene = 0; gene < Genome.Genes.Length; gene++)
        {
            var place = gene % GenesPerDraw;
            if (place == 0)
            {
                coins = random.NextBits();
            }

            // The bit that this gene's lane sees when a vector is filled with copies of the word.
            var bit = narrow ? ((place & 3) << 4) + (place >> 2) : ((place & 1) << 5) + (place >> 1);
            var swapped = (pool[mother, gene] ^ pool[father, gene]) & -(int)((coins >> bit) & 1);
            pool[daughter, gene] = pool[mother, gene] ^ swapped;
            pool[son, gene] = pool[father, gene] ^ swapped;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(Span<Member> members)
    {
        var genes = Genome.Genes;
        var offered = Genome.Pricing.Modes.Premiums;
        foreach (ref var member in members)
        {
            member.Duration = ForwardPass(member.Slot);
            double premiums = 0,
                tiedUp = 0;
            for (var gene = 0; gene < genes.Length; gene++)
            {
                var premium = offered[genes[gene].Row + Chromosomes[member.Slot, gene]];
                premiums += premium;
                tiedUp += premium * (member.Duration - times[genes[gene].Start]);
            }

            member.Cost = Total(member.Duration, premiums, tiedUp);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ForwardPass(int slot)
    {
        var bonds = Genome.Bonds;
        var offered = Genome.Pricing.Modes.Durations;
        int end = 0,
            gene = 0,
            bond = 0;
        foreach (var step in Genome.Steps)
        {
            var duration = offered[step.Row + (step.Offers > 1 ? Chromosomes[slot, gene++] : 0)];
            var start = step.NotBefore;
            for (var link = 0; link < step.LinksIntoStart + step.LinksIntoFinish; link++, bond++)
            {
                start = Math.Max(
                    start,
                    times[bonds[bond].From] + bonds[bond].Lag - (link < step.LinksIntoStart ? 0 : duration)
                );
            }

            times[step.Start] = start;
            times[step.Finish] = start + duration;
            end = Math.Max(end, start + duration);
        }

        return end;
    }
}
