using System.Runtime.CompilerServices;
using CrashCurve.Genetic.Selection;
using CrashCurve.Running;

namespace CrashCurve.Genetic;

/// <summary>One run of NSGA-II. All of its memory is taken here, so that a generation allocates nothing.</summary>
internal sealed class Nsga2Run : IDisposable
{
    private readonly int number;
    private readonly RandomStream random;
    private readonly SearchControl control;
    private readonly Population population;
    private readonly Breeder breeder;

    public Nsga2Run(SharedSetup setup, int number, SearchControl control)
    {
        this.number = number;
        this.control = control;
        random = new RandomStream((ulong)setup.Problem.Options.Seed).Branch(number);
        Archive = new Archive(setup.Problem, setup.Genome, setup.Tuning.ArchiveBytes);
        Log = new ConvergenceLog(setup, Archive.Cells.Length, number);
        population = new Population(
            setup.Options.Population,
            setup.Slots,
            Constraints.Of(setup.Problem),
            setup.Tuning.DropsTwins
        );
        breeder = new Breeder(setup, population, control);
    }

    public Archive Archive { get; }

    public ConvergenceLog Log { get; }

    public long Evaluations { get; private set; }

    /// <summary>The last one bred; 0 is the first population.</summary>
    public int Generation { get; private set; } = -1;

    /// <summary>One turn of the paper's Fig. 8. It must not be called again once the search has been stopped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void NextGeneration()
    {
        Generation++;

        // Crowded tournaments, uniform crossover, random-reset mutation, evaluation.
        var offspring = breeder.Breed(random.Branch(Generation), first: Generation == 0);
        Evaluations += offspring.Length;
        Archive.Offer(offspring, breeder.Chromosomes, number);
        Log.Record(Generation, Archive);

        // Parents and offspring merged, non-dominated sorting, crowding distance.
        if (!control.HasStopped)
        {
            population.Survive(offspring.Length);
        }
    }

    public void Dispose() => breeder.Dispose();
}
