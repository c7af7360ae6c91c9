using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CrashCurve.Genetic.Genes;
using CrashCurve.Running;

namespace CrashCurve.Genetic.Kernels;

/// <summary>Evaluates 4 to 32 schedules at once, one in each lane, and crosses 4 to 32 genes at once.</summary>
/// <typeparam name="TSimd">The operations of one width.</typeparam>
/// <typeparam name="TVector">Its vector.</typeparam>
/// <typeparam name="T">A time or a gene: <see cref="short"/> or <see cref="int"/>.</typeparam>
internal sealed unsafe class VectorKernel<TSimd, TVector, T> : Kernel
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
    where T : unmanaged
{
    private readonly AlignedBytes scratch;

    /// <summary>
    /// For each gene of a draw, the bit that is its coin, within its lane's piece of the random word.
    /// </summary>
    private readonly TVector* coinBits;

    /// <summary>The batch's summed premiums in four vectors, and what they tie up in four more.</summary>
    private readonly TVector* sums;

    /// <summary>The <see cref="Scheduling.Registers"/>, and then the projects' ends.</summary>
    private readonly TVector* times;

    /// <summary>The batch, gene by gene.</summary>
    private readonly TVector* genes;

    /// <summary>The batch's chromosomes.</summary>
    private readonly byte** rows;

    public VectorKernel(Genome genome, Chromosomes chromosomes)
        : base(genome, chromosomes)
    {
        int coinCount = GenesPerDraw / Lanes,
            timeCount = genome.RegisterCount + 1,
            geneCount = genome.ChromosomeBytes / sizeof(T);
        scratch = new AlignedBytes(
            ((coinCount + 8L + timeCount + geneCount) * sizeof(TVector)) + (Lanes * sizeof(byte*))
        );
        coinBits = (TVector*)scratch.Start;
        sums = coinBits + coinCount;
        times = sums + 8;
        genes = times + timeCount;
        rows = (byte**)(genes + geneCount);
        for (var gene = 0; gene < GenesPerDraw; gene++)
        {
            ((T*)coinBits)[gene] = Lane.From<T>(1 << (gene / LanesPerWord));
        }
    }

    private static int Lanes => sizeof(TVector) / sizeof(T);

    private static int LanesPerWord => sizeof(ulong) / sizeof(T);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Cross(int mother, int father, int daughter, int son, ref RandomStream random)
    {
        TVector* hers = (TVector*)Chromosomes.At(mother),
            his = (TVector*)Chromosomes.At(father);
        TVector* first = (TVector*)Chromosomes.At(daughter),
            second = (TVector*)Chromosomes.At(son);
        var left = Genome.Genes.Length;
        while (left > 0)
        {
            var coins = TSimd.Fill(random.NextBits());
            for (var bits = coinBits; bits < sums && left > 0; bits++, left -= Lanes, hers++, his++)
            {
                var swapped = TSimd.And(TSimd.Xor(*hers, *his), TSimd.Equal<T>(TSimd.And(coins, *bits), *bits));
                *first++ = TSimd.Xor(*hers, swapped);
                *second++ = TSimd.Xor(*his, swapped);
            }
        }

        GC.KeepAlive(scratch);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(Span<Member> members)
    {
        var ends = times + Genome.RegisterCount;
        for (var first = 0; first < members.Length; first += Lanes)
        {
            // Spare lanes repeat the first schedule, so that every lane's genes are valid.
            var count = Math.Min(Lanes, members.Length - first);
            for (var lane = 0; lane < Lanes; lane++)
            {
                rows[lane] = Chromosomes.At(members[lane < count ? first + lane : first].Slot);
            }

            Transposition.ToGenes(
                rows,
                Genome.Genes.Length,
                (Vector128<T>*)genes,
                sizeof(TVector) / sizeof(Vector128<T>)
            );
            VectorTimes<TSimd, TVector, T>.Run(Genome, genes, times, ends);
            VectorPremiums<TSimd, TVector, T>.Add(Genome, genes, times, ends, sums);
            for (uint lane = 0, words = (uint)sizeof(TVector) / sizeof(double); lane < count; lane++)
            {
                var sum = (double*)sums + (lane % (uint)LanesPerWord * words) + (lane / (uint)LanesPerWord);
                ref var member = ref members[first + (int)lane];
                member.Duration = Lane.Read((T*)ends + lane);
                member.Cost = Total(member.Duration, sum[0], sum[4 * words]);
            }
        }

        GC.KeepAlive(scratch);
    }
}
