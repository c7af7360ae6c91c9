using CrashCurve.Proving;
using CrashCurve.Resources.Passes;
using CrashCurve.Resources.Plans;
using CrashCurve.Running;

namespace CrashCurve.Resources.Rounds;

/// <summary>
/// Runs ever longer rounds of jobs until nothing is open. Their effort is counted, so that they give the same result
/// with any number of threads, until the time limit is near: then the jobs share out the time that is left.
/// </summary>
internal sealed class LevellingRounds(Standings standings, Handover handover, SearchControl control)
{
    private const int FirstNodes = 100_000;
    private const int FewestFirstPasses = 10;
    private const int MostFirstPasses = 1000;
    private const int Growth = 3;

    /// <summary>The threads that a counted round is made for, however many there are.</summary>
    private const int CountedWidth = 2;

    /// <summary>
    /// A colony does best in one long run, so a counted round must leave the timed one this many times itself.
    /// </summary>
    private const double RoomForTheLast = 3;

    /// <summary>If nothing within the limits is found, another search looks for what comes closest.</summary>
    private const double SecondsForNearest = 5;

    /// <summary>The evaluator's check of the limits takes about as long as this many of its passes.</summary>
    private const int SlowerPricing = 100;

    /// <summary>Of all the jobs of a round together, for guessing how long it takes.</summary>
    private const double UsualWeight = 1.5;

    private readonly FindingJobs finding = new(
        standings,
        new RandomStream((ulong)standings.Problem.Options.Seed).Branch(0)
    );
    private readonly ProvingJobs proving = new(
        standings,
        handover,
        new RandomStream((ulong)standings.Problem.Options.Seed).Branch(1)
    );
    private readonly int threads = Math.Min(standings.Problem.Threads, Environment.ProcessorCount);

    /// <summary>With all threads at work, as of the last round.</summary>
    private double passesASecond = double.PositiveInfinity;

    public long Passes { get; private set; }

    /// <summary>Whether another run may give another result.</summary>
    public bool HasHeededTheClock { get; private set; }

    public void Run()
    {
        var problem = standings.Problem;
        double passes = Math.Clamp(FirstNodes / standings.Work.Count, FewestFirstPasses, MostFirstPasses);
        Run([finding.Levelling()], passes, isTimed: false);
        var isStalled = false;
        for (var round = 0; round < problem.Options.Plan.LevellingRounds && standings.Open() is [_, ..] open; round++)
        {
            var pricing = problem.SecondsToPrice(SlowerPricing * standings.Shelf.Plans.Count);
            control.Reserve(standings.HasPlanWithinLimits ? pricing : SecondsForNearest);
            if (control.ShouldStop())
            {
                return;
            }

            var affordable = control.SecondsToSearch * passesASecond / UsualWeight;
            var isTimed = round > 0 && affordable < passes * (1 + RoomForTheLast);
            var effort = (long)(isTimed ? affordable : passes);
            var before = standings.Shelf.Additions;
            var proofs = proving.Next(open, effort, isStalled);
            var width = isTimed ? Math.Max(threads - proofs.Count(job => job.Weight >= 1), 1) : CountedWidth;
            Run([.. finding.Next(open, effort, width), .. proofs], effort, isTimed);
            isStalled = standings.Shelf.Additions == before;
            passes *= isTimed ? 1 : Growth;
        }
    }

    private void Run(List<RoundJob> round, double passes, bool isTimed)
    {
        // In a timed round, no job can use more than one thread's time.
        round =
        [
            .. round
                .Select(job => isTimed ? job with { Weight = Math.Min(job.Weight, 1) } : job)
                .OrderByDescending(job => job.Weight),
        ];
        var secondsOfAWeight = control.SecondsToSearch * threads / round.Sum(job => job.Weight);
        var results = new JobResult?[round.Count];
        Workers.Run(round.Count, threads, (_, index) =>
        {
            var job = round[index];
            var own = isTimed
                ? control.Within(Math.Min(job.Weight * secondsOfAWeight, control.SecondsToSearch))
                : control;
            var allowance = new Allowance((long)Math.Max(passes * job.Weight, 1), standings.Work.Count, own, isTimed);
            results[index] = control.ShouldStop() ? null : Run(job, allowance);
        });

        // Bounds come last, as some say that nothing beats the merged shelf.
        var done = results.OfType<JobResult>().ToList();
        done.ForEach(result => standings.Shelf.Merge(result.Shelf));
        done.ForEach(result => result.Bound?.Invoke());
        HasHeededTheClock |= done.Exists(result => result.Allowance.HasHeededTheClock);

        var counted = done.FindAll(result => result.Allowance.Spent > 0);
        var spent = counted.Sum(result => result.Allowance.Spent);
        Passes += spent;
        passesASecond = spent > 0 ? threads * spent / counted.Sum(result => result.Seconds) : passesASecond;
    }

    private JobResult Run(RoundJob job, Allowance allowance)
    {
        var started = control.Elapsed.TotalSeconds;
        control.Report("Levelling the resources", started / (started + Math.Max(control.SecondsLeft, 1e-3)));
        var shelf = standings.Shelf.Copy();
        var bound = job.Run(shelf, allowance);
        return new JobResult(shelf, bound, allowance, control.Elapsed.TotalSeconds - started);
    }

    private sealed record JobResult(PlanShelf Shelf, Action? Bound, Allowance Allowance, double Seconds);
}
