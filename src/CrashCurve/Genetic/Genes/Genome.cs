using CrashCurve.Scheduling;

namespace CrashCurve.Genetic.Genes;

/// <summary>
/// A project as the kernels read it. Activities are steps in topological order, and each one that offers a choice
/// of durations has a gene. Immutable.
/// </summary>
internal sealed class Genome
{
    public Genome(Pricing pricing)
    {
        var network = pricing.Network;
        var table = pricing.Modes;
        Pricing = pricing;
        IsNarrow = network.Horizon <= short.MaxValue;
        Steps = new Step[network.Count];
        Bonds = new Bond[network.LinkCount];
        var genes = new Gene[network.Count];
        var registers = new Registers(network, keepsStarts: pricing.Costs.InterestRate > 0);
        int geneCount = 0,
            bondCount = 0;
        for (var step = 0; step < Steps.Length; step++)
        {
            var activity = network.Order[step];
            var intoStart = AddBonds(activity, entersFinish: false);
            var intoFinish = AddBonds(activity, entersFinish: true);
            int start = registers.Write(2 * activity),
                finish = registers.Write((2 * activity) + 1),
                offers = table.CountOf(activity);
            Steps[step] = new Step(
                table.First[activity],
                offers,
                network.NotBefore[activity],
                intoStart,
                intoFinish,
                start,
                finish
            );
            if (offers > 1)
            {
                genes[geneCount++] = new Gene(
                    activity,
                    start,
                    table.First[activity],
                    offers,
                    Cheapest(table.PremiumsOf(activity))
                );
            }
        }

        RegisterCount = registers.Count;
        Genes = new Gene[geneCount];
        Array.Copy(genes, Genes, geneCount);
        var lines =
            ((geneCount * (IsNarrow ? sizeof(short) : sizeof(int))) + AlignedBytes.Line - 1) / AlignedBytes.Line;
        ChromosomeBytes = Math.Max(1, lines) * AlignedBytes.Line;
        Tables = new ShuffleTables(this);
        BaseCosts = new double[pricing.Horizon + 1];
        for (var duration = pricing.Floor; duration < BaseCosts.Length; duration++)
        {
            BaseCosts[duration] = pricing.BaseCost(duration);
        }

        int AddBonds(int activity, bool entersFinish)
        {
            var before = bondCount;
            foreach (var link in network.LinksInto(activity))
            {
                if (link.EntersFinish == entersFinish)
                {
                    // A lead as long as the horizon never binds. Cut to that, every sum stays within ± the horizon.
                    Bonds[bondCount++] = new Bond(
                        registers.Read(link.Event),
                        (int)Math.Max(link.Lag, -network.Horizon)
                    );
                }
            }

            return bondCount - before;
        }
    }

    public Pricing Pricing { get; }

    /// <summary>Whether times and genes fit 16 bits; they take 32 otherwise.</summary>
    public bool IsNarrow { get; }

    /// <summary>Whole cache lines, so that vectors never cross from one chromosome into the next.</summary>
    public int ChromosomeBytes { get; }

    public Step[] Steps { get; }

    /// <summary>For each step in turn, the links into its start and then those into its finish.</summary>
    public Bond[] Bonds { get; }

    /// <summary>In the order of the steps.</summary>
    public Gene[] Genes { get; }

    public ShuffleTables Tables { get; }

    /// <summary>How many times a kernel holds at once: see <see cref="Registers"/>.</summary>
    public int RegisterCount { get; }

    /// <summary><see cref="Pricing.BaseCost"/> at each duration that a schedule can have.</summary>
    public double[] BaseCosts { get; }

    /// <summary>Writes a chromosome as one mode for each activity. Those without a gene are left as they are.</summary>
    public void Decode(Chromosomes chromosomes, int slot, Span<int> modes)
    {
        for (var gene = 0; gene < Genes.Length; gene++)
        {
            modes[Genes[gene].Activity] = chromosomes[slot, gene];
        }
    }

    private static int Cheapest(ReadOnlySpan<double> premiums)
    {
        var cheapest = 0;
        for (var mode = 1; mode < premiums.Length; mode++)
        {
            cheapest = premiums[mode] < premiums[cheapest] ? mode : cheapest;
        }

        return cheapest;
    }

    /// <summary>
    /// One activity of the forward pass. <c>Row</c> is where its offers begin in the <see cref="ModeTable"/>;
    /// <c>Start</c> and <c>Finish</c> are registers.
    /// </summary>
    internal readonly record struct Step(
        int Row,
        int Offers,
        int NotBefore,
        int LinksIntoStart,
        int LinksIntoFinish,
        int Start,
        int Finish
    );

    /// <summary>A link, from the register that holds its predecessor's linked end.</summary>
    internal readonly record struct Bond(int From, int Lag);

    /// <summary>
    /// An activity that offers a choice. Its shortest mode is 0. <c>Start</c> is a register, kept only for interest.
    /// </summary>
    internal readonly record struct Gene(int Activity, int Start, int Row, int Offers, int CheapestMode);
}
