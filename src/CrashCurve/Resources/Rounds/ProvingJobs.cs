using CrashCurve.Proving;
using CrashCurve.Resources.Passes;
using CrashCurve.Resources.Plans;
using CrashCurve.Resources.Proofs;
using CrashCurve.Resources.Work;
using CrashCurve.Running;
using CrashCurve.Searching;

namespace CrashCurve.Resources.Rounds;

/// <summary>
/// The jobs of each round that look for proofs. They gain weight as the colonies run out of things to find.
/// </summary>
internal sealed class ProvingJobs(Standings standings, Handover handover, RandomStream random)
{
    private const double LeastWeight = 0.15;
    private const double WeightAfterSuccess = 1.5;
    private const double MostWeight = 10;

    /// <summary>About the time that placing a node takes, in the prover's measure.</summary>
    private const double EffortOfANode = 2e-8;

    /// <summary>With less than this for each open run, only some of them are asked about.</summary>
    private const double UsefulEffort = 0.02;

    private readonly Workload work = standings.Work;
    private readonly SearchPlan plan = standings.Problem.Options.Plan;
    private RandomStream random = random;

    /// <summary>Whether the prover's last round settled anything.</summary>
    private bool hasProverSucceeded;

    /// <param name="open">At least one.</param>
    /// <param name="passes">What a weight of 1 stands for.</param>
    /// <param name="isStalled">Whether the last round found no plan.</param>
    public List<RoundJob> Next(List<OpenRun> open, long passes, bool isStalled)
    {
        // A colony seldom finds more after as many passes as the cube of the nodes.
        var exhaustion = isStalled ? passes / (open.Count * Math.Pow(work.Count, 3)) : 0;
        var weight = Math.Clamp(exhaustion, LeastWeight, MostWeight);
        var jobs = Questions(open, passes, hasProverSucceeded ? Math.Max(weight, WeightAfterSuccess) : weight);
        if (ConflictSearch.Suits(work, plan.NodesForConflicts))
        {
            jobs.Add(new RoundJob(jobs.Count > 0 ? LeastWeight : weight, ProveAll));
        }

        return jobs;
    }

    private Action? ProveAll(PlanShelf shelf, Allowance allowance) =>
        new ConflictSearch(standings, shelf, allowance).Proves() ? standings.TakeAsProven : null;

    private List<RoundJob> Questions(List<OpenRun> open, long passes, double weight)
    {
        var effort = EffortOf(passes);
        if (
            !handover.IsAvailable
            || !ProverQuestion.Suits(work)
            || effort * Math.Max(weight, 1) < plan.EffortBeforeProver
        )
        {
            return [];
        }

        hasProverSucceeded = false;
        var count = (int)Math.Clamp(Math.Sqrt(weight * effort / UsefulEffort * open.Count), 1, open.Count);
        var asked = open.OrderBy(_ => random.NextBits()).Take(count);
        return [.. asked.Select(run => new RoundJob(weight / count, (shelf, allowance) => Ask(run, shelf, allowance)))];
    }

    private double EffortOf(long passes) => passes * work.Count * EffortOfANode;

    private Action Ask(OpenRun run, PlanShelf shelf, Allowance allowance)
    {
        var question = new ProverQuestion(standings, run);
        var effort = allowance.IsTimed ? float.MaxValue : EffortOf(allowance.Passes);
        var proof = handover.Solve(question.Model, effort, allowance.Control);
        question.Offer(proof, new PlanMaker(work, shelf, allowance.Control));
        return () =>
        {
            hasProverSucceeded |= proof.IsComplete;
            question.Bound(proof, standings.Floor);
        };
    }
}
