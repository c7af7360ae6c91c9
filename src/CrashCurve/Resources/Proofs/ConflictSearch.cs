using CrashCurve.Resources.Passes;
using CrashCurve.Resources.Plans;
using CrashCurve.Resources.Work;

namespace CrashCurve.Resources.Proofs;

/// <summary>
/// Proves the whole front of a small project, in periods or on the clock. It tries every choice of options that could
/// beat the shelf. Where their earliest dates exceed a limit, some two of the nodes at fault must follow each other,
/// and it tries every such pair (Bartusch, Möhring and Radermacher 1988).
/// </summary>
internal sealed class ConflictSearch
{
    private const double MostChoices = 1e12;

    private readonly Standings standings;
    private readonly Workload work;
    private readonly PlanShelf shelf;
    private readonly Allowance allowance;
    private readonly SerialPass pass;
    private readonly PlanMaker maker;

    /// <summary>The nodes with a choice. The first few can make other dates earlier by taking longer.</summary>
    private readonly int[] choosers;
    private readonly int unruly;
    private readonly int[] choice;
    private readonly Conflicts conflicts;
    private readonly bool[] canBePushed;
    private readonly long[] notBefore;
    private readonly List<(int First, int Then)> pairs = [];
    private readonly List<(int First, int Then)> tried = [];

    /// <summary>Work that cannot wait might be pushed on by a predecessor that does, which is not tried.</summary>
    private bool hasLeftOut;

    public ConflictSearch(Standings standings, PlanShelf shelf, Allowance allowance)
    {
        this.standings = standings;
        this.shelf = shelf;
        this.allowance = allowance;
        work = standings.Work;
        pass = SerialPass.For(work);
        maker = new PlanMaker(work, shelf, allowance.Control);
        choosers = [.. work.Choosers.OrderByDescending(IsUnruly).ThenByDescending(work.StakeOf)];
        unruly = choosers.Count(IsUnruly);
        choice = [.. work.Fastest];
        conflicts = new Conflicts(pass);
        canBePushed = new bool[work.Count];
        foreach (var node in work.Graph.Order)
        {
            canBePushed[node] = work
                .Graph.Before[node]
                .Any(before => canBePushed[before] || work.Graph.MayWait[before] || work.HasChoice(before));
        }

        notBefore = new long[work.Count];
    }

    public static bool Suits(Workload work, int mostNodes) =>
        work.Count <= mostNodes
        && work.Choosers.Aggregate(1.0, (count, node) => count * work.OptionsOf(node).Count()) <= MostChoices;

    /// <summary>Whether no plan is left that beats the shelf within the deadline.</summary>
    public bool Proves()
    {
        Choose(0, work.LeastPremium);
        return !allowance.IsSpent() && !hasLeftOut;
    }

    /// <summary>
    /// The nodes that have not chosen yet count at their shortest, their cheapest and their least needs.
    /// </summary>
    private void Choose(int depth, double premium)
    {
        var isLast = depth == choosers.Length;
        if (allowance.IsSpent() || (depth >= unruly && !Resolve(premium, isLast)) || isLast)
        {
            return;
        }

        var node = choosers[depth];
        var least = work.Options[work.Cheapest[node]].Premium;
        for (var option = work.First[node + 1] - 1; option >= work.First[node]; option--)
        {
            // The last one tried is the shortest, which is what the levels above expect.
            choice[node] = option;
            conflicts.Choose(node, option);
            Choose(depth + 1, premium - least + work.Options[option].Premium);
        }

        conflicts.Open(node);
    }

    /// <summary>Whether some order beats the shelf. Once every node has chosen, each that does is kept.</summary>
    private bool Resolve(double premium, bool isChosen)
    {
        if (!CanWin(premium))
        {
            return false;
        }

        if (conflicts.Worst() is not { } conflict)
        {
            if (isChosen)
            {
                maker.Keep(choice, notBefore);
            }

            return true;
        }

        // Every plan that has a pair is tried under that pair, so the later branches need not add it again.
        var triedBefore = tried.Count;
        var wins = false;
        foreach (var pair in conflicts.PairsOf(conflict).Where(pair => !tried.Contains(pair)))
        {
            if (!work.Graph.MayWait[pair.Then])
            {
                hasLeftOut |= canBePushed[pair.Then];
                continue;
            }

            pairs.Add(pair);
            wins |= Resolve(premium, isChosen);
            pairs.RemoveAt(pairs.Count - 1);
            tried.Add(pair);
            if (wins && !isChosen)
            {
                break;
            }
        }

        tried.RemoveRange(triedBefore, tried.Count - triedBefore);
        return wins;
    }

    /// <summary>Finds the earliest dates that keep the pairs, and says whether those can beat the shelf.</summary>
    private bool CanWin(double premium)
    {
        Array.Clear(notBefore);
        for (var passes = 0; !allowance.IsSpent(); passes++)
        {
            allowance.Spend(1);
            var finish = pass.Unlimited(choice, notBefore);
            var duration = Math.Max(finish.Duration, int.CreateSaturating(standings.Floor.Shortest));
            var isBeaten = shelf.By(duration)?.Premium <= premium + standings.Tolerance;

            // In whole periods, pairs that are still pushing after so many passes push each other for ever.
            var isLoop = !work.IsOnClock && passes > pairs.Count;
            if (!finish.IsAllowed || duration > standings.Longest || isBeaten || isLoop)
            {
                return false;
            }

            var isSettled = true;
            foreach (var (first, then) in pairs)
            {
                isSettled &= pass.Finishes[first] <= pass.Starts[then];
                notBefore[then] = Math.Max(notBefore[then], pass.Finishes[first]);
            }

            if (isSettled)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Longer work starts sooner where its finish is held, and makes a lead in percent longer.</summary>
    private bool IsUnruly(int node)
    {
        if (!work.IsOnClock)
        {
            return work.Pricing.Network.LinksInto(node).ToArray().Any(link => link.EntersFinish);
        }

        var graph = work.Pricing.Time.Offers!.Graph;
        var task = graph.Tasks[node];
        return graph.HasHeldFinish(task) || graph.OutOf(task).Exists(link => link.Share < 0);
    }
}
