using CrashCurve.Genetic;
using CrashCurve.Genetic.Genes;
using CrashCurve.Running;
using CrashCurve.Scheduling;

namespace CrashCurve.Tests.Genetic;

public sealed class MutationTests
{
    private const int Genes = 20,
        Mutants = 40_000,
        Start = 2;

    [Theory]
    [InlineData(1e-30)]
    [InlineData(0.01)]
    [InlineData(0.3)]
    [InlineData(1)]
    public void Each_gene_takes_each_other_duration_at_the_rate_given_that_one_gene_does(double rate)
    {
        var (outcomes, unchanged) = Mutate(rate);
        var chance = rate < 1e-9 ? 1.0 / Genes : rate / (1 - Math.Pow(1 - rate, Genes));
        var expected = Mutants * chance / 3;
        Assert.Equal(0, unchanged);
        Assert.All(outcomes, counts =>
            Assert.All([0, 1, 3], mode => Assert.Equal(expected, counts[mode], 4.5 * Math.Sqrt(expected)))
        );
    }

    [Fact]
    public void A_rate_of_zero_changes_nothing() => Assert.Equal(Mutants, Mutate(0).Unchanged);

    private static (int[][] Outcomes, int Unchanged) Mutate(double rate)
    {
        var genome = new Genome(new Pricing(GeneticCases.Chain(Genes, 1, 4), new CostOptions()));
        var (pool, mutation, random) = (new Chromosomes(genome, 1), new Mutation(genome, rate), new RandomStream(3));
        var outcomes = genome.Genes.Select(gene => new int[gene.Offers]).ToArray();
        var unchanged = 0;
        for (var mutant = 0; mutant < Mutants; mutant++)
        {
            for (var gene = 0; gene < Genes; gene++)
            {
                pool[0, gene] = Start;
            }

            mutation.Apply(pool, 0, ref random);
            unchanged += Enumerable.Range(0, Genes).All(gene => pool[0, gene] == Start) ? 1 : 0;
            for (var gene = 0; gene < Genes; gene++)
            {
                outcomes[gene][pool[0, gene]]++;
            }
        }

        return (outcomes, unchanged);
    }
}
