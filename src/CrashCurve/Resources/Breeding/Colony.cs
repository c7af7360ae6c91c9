using CrashCurve.Resources.Passes;
using CrashCurve.Resources.Plans;
using CrashCurve.Resources.Work;
using CrashCurve.Running;

namespace CrashCurve.Resources.Breeding;

/// <summary>
/// One run of the genetic search for one goal. Every child is passed backward and then forward, which packs it, and
/// members must stand far apart at first and ever less so. Every forward pass is offered to the shelf.
/// </summary>
internal sealed class Colony
{
    /// <summary>How far apart members must stand at first and at last, as shares of the founders' spread.</summary>
    private const double FirstNearness = 0.55;
    private const double LastNearness = 0.02;

    /// <summary>
    /// Steering is drawn anew for each child, with any chance and up to this share of the goal's period price.
    /// </summary>
    private const double MostPriceShare = 0.4;
    private const double MostFounderNoise = 0.5;
    private const int MostMembers = 250;

    private readonly Workload work;
    private readonly Goal goal;
    private readonly PlanShelf shelf;
    private readonly SerialPass pass;
    private readonly ListSorter sorter;
    private readonly Mating mating;
    private readonly Herd herd = new();
    private readonly bool mayChoose;
    private RandomStream random;
    private bool isDone;

    public Colony(Workload work, Goal goal, PlanShelf shelf, RandomStream random)
    {
        this.work = work;
        this.goal = goal;
        this.shelf = shelf;
        this.random = random;
        mayChoose = work.HasChoices && !goal.IsNormal;
        pass = SerialPass.For(work, this.random.NextBits());
        sorter = new ListSorter(work);
        mating = new Mating(work, mayChoose, random.Branch(0));
    }

    public void Run(Allowance allowance)
    {
        var size = (int)Math.Clamp(Math.Sqrt(allowance.Passes) / 9, 3, MostMembers);
        var known = KnownPlans(size);
        while (herd.Count < size && !isDone && (herd.Count == 0 || !allowance.IsSpent()))
        {
            herd.Add(Founder(known, allowance));
        }

        var spread = herd.Spread();
        var child = new Specimen(work.Count);
        while (!isDone && !allowance.IsSpent())
        {
            var isForward = random.Next(2) == 0;
            mating.Make(child, herd.Pick(ref random), herd.Pick(ref random), isForward);
            Grow(child, isForward, allowance);
            if (herd.MayAdmit(child.Fitness))
            {
                Complete(child);
                child = herd.Admit(child, spread * double.Lerp(FirstNearness, LastNearness, allowance.ShareSpent));
            }
        }
    }

    /// <summary>The plans to start from: those nearest to the goal.</summary>
    private List<LevelledPlan> KnownPlans(int size) =>
        goal.IsNormal
            ? [.. new[] { shelf.Normal }.OfType<LevelledPlan>()]
            :
            [
                .. shelf
                    .Plans.OrderBy(plan => Math.Abs(plan.Duration - goal.Duration - 0.25))
                    .Take(Math.Max(size / 8, 2)),
            ];

    /// <summary>A known plan or, once those are in, its options in the order of latest starts, blurred.</summary>
    private Specimen Founder(List<LevelledPlan> known, Allowance allowance)
    {
        var founder = new Specimen(work.Count);
        var model = known.Count > 0 ? known[herd.Count % known.Count] : null;
        (model?.Choice ?? (mayChoose ? work.Fastest : work.Normal)).CopyTo(founder.Choice, 0);
        var times = herd.Count < known.Count ? model!.Starts : Blurred(pass.LatestStarts(founder.Choice));
        sorter.ByTime(times).CopyTo(founder.ForwardList, 0);
        Grow(founder, isForward: true, allowance);
        Complete(founder);
        return founder;
    }

    private long[] Blurred(long[] times)
    {
        var noise = (times.Max() - times.Min()) * MostFounderNoise * random.NextFraction();
        return Array.ConvertAll(times, time => time + (long)(noise * random.NextFraction()));
    }

    /// <summary>Takes a child from its list for one direction to a packed plan.</summary>
    private void Grow(Specimen child, bool isForward, Allowance allowance)
    {
        var steering = mayChoose
            ? new Steering(random.NextFraction(), goal.PeriodPrice * MostPriceShare * random.NextFraction())
            : default;
        if (isForward)
        {
            shelf.Offer(pass, child.Choice, pass.Forward(child.ForwardList, child.Choice));
            sorter.Turn(pass, child.ForwardList, child.BackwardList, isForward: false);
        }

        // Counted back from a duration far out of reach, all work would seem late.
        var duration = shelf.Plans.Count > 0 ? Math.Max(goal.Duration, shelf.Plans[0].Duration - 1) : goal.Duration;
        pass.Backward(child.BackwardList, child.Choice, duration, isForward ? steering : default);
        sorter.Turn(pass, child.BackwardList, child.ForwardList, isForward: true);
        var result = pass.Forward(child.ForwardList, child.Choice, steering);
        shelf.Offer(pass, child.Choice, result);
        child.Fitness = goal.FitnessOf(result);
        isDone |= child.Fitness.Faults == 0 && result.Duration <= goal.Duration && result.Price <= goal.Enough;
        allowance.Spend(isForward ? 3 : 2);
    }

    /// <summary>Readies the child that was last grown to be a parent.</summary>
    private void Complete(Specimen child)
    {
        sorter.Turn(pass, child.ForwardList, child.BackwardList, isForward: false);
        child.NotePlaces();
    }
}
