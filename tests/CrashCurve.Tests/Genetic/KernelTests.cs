using CrashCurve.Genetic.Genes;
using CrashCurve.Genetic.Kernels;
using CrashCurve.Running;
using CrashCurve.Scheduling;
using CrashCurve.Tests.Support;

namespace CrashCurve.Tests.Genetic;

public sealed class KernelTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_kernel_agrees_with_the_plain_evaluator_and_with_the_others_to_the_bit(bool wide)
    {
        for (var seed = 0; seed < 400; seed++)
        {
            // The numbers of offers lie on both sides of every table lookup's limit.
            var random = new Random(seed);
            var project = GeneticCases.RandomProject(
                random,
                random.Next(1, 80),
                random.GetItems([2, 5, 9, 18, 40], 1)[0],
                wide
            );
            AssertKernelsAgree(project, RandomProjects.Costs(random, interest: seed % 2 == 0), random, narrow: !wide);
        }
    }

    [Theory]
    [InlineData(32_767, true)]
    [InlineData(32_768, false)]
    public void Times_at_the_edge_of_16_bits_and_the_longest_leads_do_not_overflow(int horizon, bool narrow)
    {
        var project = new ProjectBuilder()
            .AddActivity("A", new Mode(horizon, 10), new Mode(0, 90))
            .AddActivityWithModes("B", [new Mode(0, 70), new Mode(horizon, 5)])
            .AddActivityWithModes("C", [new Mode(1, 30), new Mode(horizon, 5)])
            .AddLink("A", "B", LinkType.StartToFinish, -1_000_000)
            .AddLink("A", "B", LinkType.FinishToStart, -40_000)
            .AddLink("A", "C", LinkType.FinishToFinish)
            .Build();
        AssertKernelsAgree(project, new CostOptions { InterestRate = 0.01 }, new Random(1), narrow);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(300)]
    public void Crossover_swaps_each_gene_on_a_fair_coin_of_its_own_at_every_width(int normalDuration)
    {
        const int Genes = 150,
            Pairs = 1000;
        var genome = new Genome(new Pricing(GeneticCases.Chain(Genes, 1, normalDuration), new CostOptions()));
        var pool = new Chromosomes(genome, 4);
        for (var gene = 0; gene < Genes; gene++)
        {
            (pool[0, gene], pool[1, gene]) = (1, 2);
        }

        List<int[]> Daughters(int bits)
        {
            var (kernel, random) = (Kernel.Create(genome, pool, bits), new RandomStream(5));
            return
            [
                .. Enumerable
                    .Range(0, Pairs)
                    .Select(_ =>
                    {
                        kernel.Cross(0, 1, 2, 3, ref random);
                        Assert.All(Enumerable.Range(0, Genes), gene =>
                            Assert.True((pool[2, gene], pool[3, gene]) is (1, 2) or (2, 1))
                        );
                        return Enumerable.Range(0, Genes).Select(gene => pool[2, gene]).ToArray();
                    }),
            ];
        }

        var daughters = Daughters(0);
        Assert.All(GeneticCases.Widths[1..], bits => Assert.Equal(daughters, Daughters(bits)));
        for (var gene = 0; gene < Genes; gene++)
        {
            Assert.InRange(daughters.Count(daughter => daughter[gene] == 2), 420, 580);
            for (var other = 0; other < gene; other++)
            {
                Assert.InRange(daughters.Count(daughter => daughter[gene] == daughter[other]), 410, 590);
            }
        }
    }

    private static void AssertKernelsAgree(Project project, CostOptions costs, Random random, bool narrow)
    {
        var problem = GeneticCases.ProblemOf(project, new SolveOptions { Costs = costs });
        var genome = new Genome(problem.Pricing);
        Assert.Equal(narrow, genome.IsNarrow);
        var slots = Enumerable.Range(0, random.Next(1, 70)).ToArray();
        random.Shuffle(slots);
        var pool = new Chromosomes(genome, slots.Length);
        foreach (var slot in slots)
        {
            for (var gene = 0; gene < genome.Genes.Length; gene++)
            {
                pool[slot, gene] = random.Next(genome.Genes[gene].Offers);
            }
        }

        Member[] Evaluate(int bits)
        {
            Member[] members = [.. slots.Select(slot => new Member { Slot = slot })];
            Kernel.Create(genome, pool, bits).Evaluate(members);
            return members;
        }

        var (plain, evaluator, modes) = (
            Evaluate(0),
            new Evaluator(problem.Pricing),
            new int[project.Activities.Length]
        );
        foreach (var member in plain)
        {
            genome.Decode(pool, member.Slot, modes);
            var expected = evaluator.Evaluate(modes);
            Assert.Equal(expected.Duration, member.Duration);
            Assert.Equal(expected.Cost.Total, member.Cost, problem.Noise);
        }

        Assert.All(GeneticCases.Widths[1..], bits => Assert.Equal(plain, Evaluate(bits)));
    }
}
