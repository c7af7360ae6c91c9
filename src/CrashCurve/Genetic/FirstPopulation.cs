using System.Runtime.CompilerServices;
using CrashCurve.Genetic.Genes;
using CrashCurve.Running;

namespace CrashCurve.Genetic;

/// <summary>
/// The chromosomes that a run starts from. Uniformly random ones all have about the same middling duration and cost,
/// and the ends of the front then take longest to find; so each one here leans, by its own amount, towards one of the
/// ends.
/// </summary>
internal static class FirstPopulation
{
    /// <summary>
    /// The members that are the same in every run: all crashed, all cheapest, and the schedule as it stands.
    /// </summary>
    public const int Crashed = 0,
        Cheapest = 1,
        Normal = 2;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Draw(
        Genome genome,
        Chromosomes chromosomes,
        int slot,
        int number,
        bool spread,
        ref RandomStream random
    )
    {
        var genes = genome.Genes;
        var normalModes = genome.Pricing.Modes.NormalModes;
        var lean =
            !spread ? 0
            : number <= Normal ? 1L << 32
            : (uint)random.NextBits();
        var towardsCheapest = number % 2 == Cheapest;
        for (var gene = 0; gene < genes.Length; gene++)
        {
            var bits = random.NextBits();
            var any = RandomStream.Below((uint)bits, genes[gene].Offers);
            var end =
                number == Normal ? normalModes[genes[gene].Activity]
                : towardsCheapest ? genes[gene].CheapestMode
                : 0;
            chromosomes[slot, gene] = any + ((end - any) & (int)(((long)(bits >> 32) - lean) >> 63));
        }
    }
}
