using CrashCurve.Resources.Breeding;
using CrashCurve.Resources.Passes;
using CrashCurve.Resources.Plans;
using CrashCurve.Resources.Relaxing;
using CrashCurve.Resources.Work;
using CrashCurve.Running;

namespace CrashCurve.Resources.Rounds;

/// <summary>
/// The jobs of each round that look for plans. The weights of its colonies for the front add up to 1.
/// </summary>
internal sealed class FindingJobs(Standings standings, RandomStream random)
{
    private const double NormalWeight = 0.1;
    private const double ChainWeight = 0.15;

    /// <summary>In a counted round: of the time left, for an engine and then for levelling its plans.</summary>
    private const double ShareForAChain = 0.1;

    private readonly Workload work = standings.Work;
    private readonly int normalWithoutLimits = SerialPass
        .For(standings.Work)
        .Unlimited(standings.Work.Normal, new long[standings.Work.Count])
        .Duration;
    private RandomStream random = random;

    /// <summary>An engine that is cut short does worse than the colonies would in its time.</summary>
    private bool areChainsTooSlow;

    /// <param name="open">At least one.</param>
    /// <param name="passes">What a weight of 1 stands for.</param>
    /// <param name="width">The threads to keep busy: a goal with more than one's share gets several colonies.</param>
    public IEnumerable<RoundJob> Next(List<OpenRun> open, long passes, int width)
    {
        foreach (var (goal, share) in Goals.Choose(standings, open, Math.Max(GoalsFor(passes), width), ref random))
        {
            var copies = (int)Math.Ceiling((share * width) - 1e-9);
            for (var copy = 0; copy < copies; copy++)
            {
                yield return ColonyFor(goal, share / copies);
            }
        }

        // One from each half of the shelf.
        var plans = standings.Shelf.Plans;
        for (var half = 0; half < Math.Min(plans.Count, 2) && work.HasChoices && !areChainsTooSlow; half++)
        {
            var known = plans[((half * plans.Count) + random.Next(plans.Count)) / 2];
            yield return new RoundJob(ChainWeight, (shelf, allowance) => CrashChains(known, shelf, allowance));
        }

        // Without choices or dates to keep, the search for the front levels the schedule as it stands already.
        if (work.HasChoices || standings.Problem.Options is { HasMilestones: true } or { HasDeadline: true })
        {
            yield return Levelling() with
            {
                Weight = NormalWeight,
            };
        }
    }

    /// <summary>For the shortest schedule at normal durations.</summary>
    public RoundJob Levelling() =>
        ColonyFor(new Goal(normalWithoutLimits, 1) { IsNormal = true, Enough = double.PositiveInfinity }, 1);

    /// <summary>
    /// More effort goes both to more goals and to longer runs. A large project gains most from many short ones.
    /// </summary>
    private int GoalsFor(long passes) => (int)Math.Max(Math.Sqrt(passes) / 8, Math.Min(passes / 24, work.Count / 20));

    private RoundJob ColonyFor(Goal goal, double weight)
    {
        var own = new RandomStream(random.NextBits());
        return new RoundJob(weight, (shelf, allowance) =>
        {
            new Colony(work, goal, shelf, own).Run(allowance);
            return null;
        });
    }

    private Action CrashChains(LevelledPlan known, PlanShelf shelf, Allowance allowance)
    {
        var searching = allowance.Step(ShareForAChain);
        var chained = new LinksOnly(standings, CrewChains.ProjectOf(work, known), threads: 1, searching);
        new PlanMaker(work, shelf, allowance.Control).TryEach(
            chained.Choices(),
            known.Starts,
            allowance.Step(ShareForAChain)
        );
        return () => areChainsTooSlow |= searching.HasStopped;
    }
}
