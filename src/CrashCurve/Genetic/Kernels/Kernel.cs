using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CrashCurve.Genetic.Genes;
using CrashCurve.Running;

namespace CrashCurve.Genetic.Kernels;

/// <summary>
/// The two steps that touch every gene. All kernels give the same bits: each schedule's premiums are added in gene
/// order, and no multiplication is fused with an addition. An instance has scratch space, so it serves one thread.
/// </summary>
internal abstract class Kernel(Genome genome, Chromosomes chromosomes)
{
    /// <summary>Crossover draws one random word for this many genes.</summary>
    protected const int GenesPerDraw = 64;

    public static int WidestBits =>
        !BitConverter.IsLittleEndian ? 0
        : Vector512.IsHardwareAccelerated ? 512
        : Vector256.IsHardwareAccelerated ? 256
        : Vector128.IsHardwareAccelerated && Transposition.IsSupported ? 128
        : 0;

    protected Genome Genome { get; } = genome;

    protected Chromosomes Chromosomes { get; } = chromosomes;

    protected double InterestRate { get; } = genome.Pricing.Costs.InterestRate;

    public static Kernel Create(Genome genome, Chromosomes chromosomes, int vectorBits) =>
        vectorBits switch
        {
            _ when !EvaluatorKernel.CanBeSpared(genome.Pricing.Time) => new EvaluatorKernel(genome, chromosomes),
            512 => Create<Simd512, Vector512<byte>>(genome, chromosomes),
            256 => Create<Simd256, Vector256<byte>>(genome, chromosomes),
            128 => Create<Simd128, Vector128<byte>>(genome, chromosomes),
            _ => new PlainKernel(genome, chromosomes),
        };

    /// <summary>
    /// Uniform crossover: a fair coin for each gene says whether the parents swap it. The arguments are slots.
    /// </summary>
    public abstract void Cross(int mother, int father, int daughter, int son, ref RandomStream random);

    /// <summary>Sets each member's duration and cost from the chromosome in its slot.</summary>
    public abstract void Evaluate(Span<Member> members);

    /// <param name="duration">T.</param>
    /// <param name="premiums">Their sum.</param>
    /// <param name="tiedUp">The sum of each premium times the periods from its activity's start to T.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected double Total(int duration, double premiums, double tiedUp) =>
        Genome.BaseCosts[duration] + (premiums + (tiedUp * InterestRate));

    private static Kernel Create<TSimd, TVector>(Genome genome, Chromosomes chromosomes)
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged =>
        genome.IsNarrow
            ? new VectorKernel<TSimd, TVector, short>(genome, chromosomes)
            : new VectorKernel<TSimd, TVector, int>(genome, chromosomes);
}
