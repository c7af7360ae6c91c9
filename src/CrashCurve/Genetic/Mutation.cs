using System.Runtime.CompilerServices;
using CrashCurve.Genetic.Genes;
using CrashCurve.Running;

namespace CrashCurve.Genetic;

/// <summary>
/// Random-reset mutation: each gene, with the same chance, takes another of its durations. The gaps between such genes
/// are geometric, so they are drawn instead of a number for every gene. Immutable.
/// </summary>
internal sealed class Mutation
{
    private const double Ln2 = 0.6931471805599453;
    private const double LeastRate = 1e-12;

    private readonly Genome.Gene[] genes;
    private readonly bool isOff;

    /// <summary>1 / ln(1 − rate).</summary>
    private readonly double gapScale;

    /// <summary>The chance that no gene would be reset.</summary>
    private readonly double untouched = 1;

    public Mutation(Genome genome, double rate)
    {
        genes = genome.Genes;
        isOff = rate == 0 || genes.Length == 0;
        var spared = 1 - Math.Max(rate, LeastRate);
        gapScale = spared > 0 ? 1 / Log(spared) : 0;
        for (var gene = 0; gene < genes.Length && untouched > LeastRate; gene++)
        {
            untouched *= spared;
        }
    }

    /// <summary>
    /// Resets at least one gene, since a plain copy would waste an evaluation; none if the rate is 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Apply(Chromosomes chromosomes, int slot, ref RandomStream random)
    {
        if (isOff)
        {
            return;
        }

        var last = genes.Length - 1;
        var gene = Math.Min(last, Gap(untouched + ((1 - untouched) * random.NextFraction())));
        do
        {
            var other = random.Next(genes[gene].Offers - 1);
            chromosomes[slot, (int)gene] = other + (other >= chromosomes[slot, (int)gene] ? 1 : 0);
            gene += 1 + Gap(random.NextFraction());
        } while (gene <= last);
    }

    /// <summary>
    /// The natural logarithm, to nine digits. <see cref="Math.Log(double)"/> differs between systems in its last bit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Log(double value)
    {
        // value = near · 2^exponent with near between √½ and √2, and ln(near) = 2 artanh(z).
        const long RootOfHalf = 0x3FE6A09E667F3BCD;
        var bits = BitConverter.DoubleToInt64Bits(value);
        var exponent = (bits - RootOfHalf) >> 52;
        var near = BitConverter.Int64BitsToDouble(bits - (exponent << 52));
        var z = (near - 1) / (near + 1);
        var square = z * z;
        return (exponent * Ln2)
            + (z * (2 + (square * ((2.0 / 3) + (square * (0.4 + (square * ((2.0 / 7) + (square * (2.0 / 9))))))))));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Gap(double fraction) => double.ConvertToIntegerNative<long>(Log(fraction) * gapScale);
}
