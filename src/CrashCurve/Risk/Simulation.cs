using CrashCurve.Risk.Drawing;
using CrashCurve.Risk.Passes;
using CrashCurve.Running;
using CrashCurve.Scheduling;

namespace CrashCurve.Risk;

/// <summary>
/// Runs plans through one series of draws, the same for each plan. It holds one block of draws for each thread, so its
/// memory does not grow with activities times runs. One caller at a time.
/// </summary>
internal sealed class Simulation
{
    /// <summary>The blocks are dealt in turn into this many shares, however many threads take them.</summary>
    public const int Shares = 16;

    private const long WorkWorthAThread = 2_000_000;
    private const int CostOfCalendars = 100;

    /// <summary>Done even after a stop, as it takes only a moment. So are the first two blocks.</summary>
    private const long LeastWork = 5_000_000;

    private readonly int seed;
    private readonly int fewestBlocks;
    private readonly DrawPurpose purpose;
    private readonly (Sampler Sampler, DrawBlock Draws, BlockScheduler Scheduler)?[] tools;

    /// <exception cref="InvalidProjectException">A run could last too long to count.</exception>
    public Simulation(
        Pricing pricing,
        SolveOptions options,
        DrawPurpose purpose = DrawPurpose.Measuring,
        int lastWait = 0
    )
    {
        this.purpose = purpose;
        seed = options.Seed;
        Pricing = pricing;
        Model = new RiskModel(pricing.Project, options.Risk);
        Network = new TickNetwork(pricing, Model, lastWait);
        Targets = DateTarget.Of(pricing.Project, options.Commitments);
        Runs = Model.IsCertain ? 1 : options.Risk.Simulations;
        var workPerRun = (long)pricing.Network.Count * (pricing.Project.Clock is null ? 1 : CostOfCalendars);
        var threads = Runs * workPerRun < WorkWorthAThread ? 1 : options.Threads ?? Environment.ProcessorCount;
        tools = new (Sampler, DrawBlock, BlockScheduler)?[Math.Min(threads, Shares)];
        fewestBlocks = (int)Math.Max(LeastWork / workPerRun / DrawBlock.Size, 2);
    }

    /// <summary>Looks at a block that has been scheduled in detail. A share's blocks come in order.</summary>
    public delegate void Observer(int share, int firstRun, ulong runs, DrawBlock draws, BlockScheduler results);

    public Pricing Pricing { get; }

    public RiskModel Model { get; }

    public TickNetwork Network { get; }

    public List<DateTarget> Targets { get; }

    /// <summary>Those that were asked for.</summary>
    public int Runs { get; }

    /// <summary>Each run's finish under one plan or, once it is out of time, those of the first runs.</summary>
    public RunFinishes Run(
        int[] modes,
        HeldTimes? held = null,
        Observer? observer = null,
        Func<bool>? isOutOfTime = null
    ) => Run(modes, held, new RunFinishes(new double[Runs], new int[Runs]), without: -1, observer, isOutOfTime);

    /// <summary>The same runs, or the first of them, had one risk not happened.</summary>
    public RunFinishes Without(int risk, int[] modes, HeldTimes? held, RunFinishes with, Func<bool> isOutOfTime) =>
        Run(modes, held, new RunFinishes([.. with.Times], [.. with.LastDays]), risk, observer: null, isOutOfTime);

    private RunFinishes Run(
        int[] modes,
        HeldTimes? held,
        RunFinishes finishes,
        int without,
        Observer? observer,
        Func<bool>? isOutOfTime
    )
    {
        var queue = new BlockQueue(DrawBlock.CountFor(finishes.Runs), fewestBlocks, isOutOfTime);
        var leavesTriangles = observer is null && Pricing.Project.Clock is null;
        void RunBlock(int block, Sampler sampler, DrawBlock draws, BlockScheduler scheduler)
        {
            var first = block * DrawBlock.Size;
            var count = Math.Min(finishes.Runs - first, DrawBlock.Size);
            sampler.Fill(draws, block, without, leavesTriangles);
            var runs =
                (ulong.MaxValue >> (DrawBlock.Size - count)) & (without < 0 ? ulong.MaxValue : draws.Strikes[without]);
            scheduler.Run(draws, runs, inDetail: observer is not null);
            finishes.Take(scheduler, first, runs);
            if (observer is not null)
            {
                queue.AwaitTurnOf(block);
                observer(block % Shares, first, runs, draws, scheduler);
            }
        }

        Workers.Run(tools.Length, tools.Length, (worker, _) =>
        {
            var (sampler, draws, scheduler) = tools[worker] ??= NewTools();
            scheduler.Load(modes, held);
            while (queue.Take() is { } block)
            {
                try
                {
                    RunBlock(block, sampler, draws, scheduler);
                }
                finally
                {
                    // Even after a failure, or the other threads would wait for ever.
                    queue.Finish(block);
                }
            }
        });
        return finishes.First(Math.Min(queue.Taken * DrawBlock.Size, finishes.Runs));
    }

    private (Sampler, DrawBlock, BlockScheduler) NewTools()
    {
        var uniforms = new Uniforms(seed, purpose);
        BlockScheduler scheduler = Pricing.Project.Clock is null
            ? new PeriodScheduler(Network, Model, uniforms, Targets)
            : new CalendarScheduler(Pricing, Model, Targets);
        return (new Sampler(Model, uniforms), new DrawBlock(Model), scheduler);
    }
}
