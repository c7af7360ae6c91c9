using CrashCurve.Proving;
using CrashCurve.Resources.Breeding;
using CrashCurve.Resources.Passes;
using CrashCurve.Resources.Plans;
using CrashCurve.Resources.Proofs;
using CrashCurve.Resources.Relaxing;
using CrashCurve.Resources.Work;
using CrashCurve.Running;

namespace CrashCurve.Resources.Rounds;

/// <summary>Decides what each round tries. The weights of its colonies for the front add up to 1.</summary>
internal sealed class RoundJobs(Standings standings, Handover handover)
{
    /// <summary>Of all the jobs of a round together.</summary>
    public const double UsualWeight = 1.5;

    private const double ShareForShorter = 0.25;
    private const double NormalWeight = 0.1;
    private const double ConflictWeight = 0.3;
    private const double ChainWeight = 0.15;

    /// <summary>The prover has more while it closes runs, or the colonies find nothing in a small project.</summary>
    private const double MostProverWeight = 1.5;
    private const int MostNodesOfSmall = 70;
    private const double LeastProverWeight = 0.15;

    /// <summary>About the time that placing a node takes, in the prover's measure.</summary>
    private const double EffortOfANode = 2e-8;
    private const double LeastProverEffort = 0.02;

    private readonly Workload work = standings.Work;
    private RandomStream random = new((ulong)standings.Problem.Options.Seed);

    /// <summary>Whether the prover's last round settled anything.</summary>
    private bool hasProverClosed;

    /// <param name="open">At least one.</param>
    /// <param name="passes">What a weight of 1 stands for.</param>
    /// <param name="width">The fewest colonies.</param>
    /// <param name="isStalled">Whether the last round found no plan.</param>
    public List<RoundJob> Next(List<OpenRun> open, long passes, int width, bool isStalled)
    {
        List<RoundJob> jobs = [.. Colonies(open, passes, width), .. Chains(), .. Questions(open, passes, isStalled)];
        if (ConflictSearch.Suits(work))
        {
            jobs.Add(new RoundJob(isStalled ? 1 : ConflictWeight, ProveAll));
        }

        // Without choices or milestones, the search for the front levels the schedule as it stands already.
        if (work.HasChoices || standings.Problem.Options is { HasMilestones: true } or { HasDeadline: true })
        {
            jobs.Add(Levelling() with { Weight = NormalWeight });
        }

        return jobs;
    }

    /// <summary>For the shortest schedule at normal durations.</summary>
    public RoundJob Levelling()
    {
        var unlimited = SerialPass.For(work).Unlimited(work.Normal, new long[work.Count]).Duration;
        return ColonyFor(new Goal(unlimited, 1) { IsNormal = true, Enough = double.PositiveInfinity }, 1);
    }

    private IEnumerable<RoundJob> Colonies(List<OpenRun> open, long passes, int width)
    {
        var cheaper = Goals.Cheaper(standings, open, (int)Math.Max(Math.Sqrt(passes) / 8, width), ref random);
        var shorter = Goals.Shorter(standings, open, isAlone: cheaper.Count == 0);
        var share = shorter is null ? 0 : Math.Max(ShareForShorter, 1.0 / (cheaper.Count + 1));
        var goals = cheaper.ConvertAll(goal => (Goal: goal, Weight: (1 - share) / cheaper.Count));
        if (shorter is not null)
        {
            goals.Add((shorter, share));
        }

        foreach (var (goal, weight) in goals)
        {
            var copies = (int)Math.Ceiling((weight * width) - 1e-9);
            for (var copy = 0; copy < copies; copy++)
            {
                yield return ColonyFor(goal, weight / copies);
            }
        }
    }

    private RoundJob ColonyFor(Goal goal, double weight)
    {
        var own = new RandomStream(random.NextBits());
        return new RoundJob(weight, (shelf, allowance) =>
        {
            new Colony(work, goal, shelf, own).Run(allowance);
            return null;
        });
    }

    /// <summary>One from each half of the shelf.</summary>
    private IEnumerable<RoundJob> Chains()
    {
        var plans = standings.Shelf.Plans;
        for (var half = 0; half < Math.Min(plans.Count, 2) && work.HasChoices; half++)
        {
            var plan = plans[((half * plans.Count) + random.Next(plans.Count)) / 2];
            yield return new RoundJob(ChainWeight, (shelf, allowance) => CrashChains(plan, shelf, allowance));
        }
    }

    private Action? CrashChains(LevelledPlan plan, PlanShelf shelf, Allowance allowance)
    {
        var chained = new LinksOnly(standings, CrewChains.ProjectOf(work, plan), threads: 1, allowance.Step(0.1));
        var maker = new PlanMaker(work, shelf);
        var control = allowance.Step(0.1);
        foreach (var choice in chained.Choices().TakeWhile(_ => !control.ShouldStop()))
        {
            maker.Try(choice, plan.Starts);
        }

        return null;
    }

    private Action? ProveAll(PlanShelf shelf, Allowance allowance) =>
        new ConflictSearch(standings, shelf, allowance).Proves() ? standings.TakeAsProven : null;

    private List<RoundJob> Questions(List<OpenRun> open, long passes, bool isStalled)
    {
        var weight =
            hasProverClosed || (isStalled && work.Count <= MostNodesOfSmall) ? MostProverWeight : LeastProverWeight;
        var count = Math.Min(open.Count, (int)Math.Sqrt(weight * EffortOf(passes) / LeastProverEffort * open.Count));
        if (!handover.IsAvailable || !ProverQuestion.Suits(work) || EffortOf(passes) < LeastProverEffort)
        {
            return [];
        }

        hasProverClosed = false;
        var asked = open.Select(run => (Run: run, Draw: random.NextFraction()))
            .OrderBy(pair => pair.Draw)
            .Take(Math.Max(count, 1))
            .ToList();
        return asked.ConvertAll(pair => new RoundJob(weight / asked.Count, (shelf, allowance) =>
            Ask(pair.Run, shelf, allowance)
        ));
    }

    private double EffortOf(long passes) => passes * work.Count * EffortOfANode;

    private Action Ask(OpenRun run, PlanShelf shelf, Allowance allowance)
    {
        var question = new ProverQuestion(standings, run);
        var effort = allowance.IsTimed ? allowance.Control.SecondsLeft * 10 : EffortOf(allowance.Passes);
        var proof = handover.Solve(question.Model, effort, allowance.Control);
        question.Offer(proof, shelf);
        return () =>
        {
            hasProverClosed |= proof.IsComplete;
            question.Bound(proof, standings.Floor);
        };
    }
}
