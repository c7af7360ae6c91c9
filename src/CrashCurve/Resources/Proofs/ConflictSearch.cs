using CrashCurve.Resources.Passes;
using CrashCurve.Resources.Plans;
using CrashCurve.Resources.Work;

namespace CrashCurve.Resources.Proofs;

/// <summary>
/// Proves the whole front of a small project, in periods or on the clock. It tries every choice of options that could
/// beat the shelf. Where their earliest dates pass a limit, some two of the nodes at fault must follow each other, and
/// it tries every such pair (Bartusch, Möhring and Radermacher 1988).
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
    private readonly int[] competitors;

    /// <summary>By node and then row.</summary>
    private readonly long[][] needs;
    private readonly long[] notBefore;
    private readonly List<(int First, int Then)> pairs = [];

    /// <summary>Work that cannot wait might be pushed on by a predecessor that does, which is not tried.</summary>
    private bool hasLeftOut;

    public ConflictSearch(Standings standings, PlanShelf shelf, Allowance allowance)
    {
        this.standings = standings;
        this.shelf = shelf;
        this.allowance = allowance;
        work = standings.Work;
        pass = SerialPass.For(work);
        maker = new PlanMaker(work, shelf);
        choosers = [.. work.Choosers.OrderByDescending(IsUnruly).ThenByDescending(work.StakeOf)];
        unruly = choosers.Count(IsUnruly);
        choice = [.. work.Fastest];
        competitors = [.. Enumerable.Range(0, work.Count).Where(work.Competes)];
        needs = [.. Enumerable.Range(0, work.Count).Select(node => NeedsOf([.. work.OptionsOf(node)]))];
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
        var leastNeeds = needs[node];
        var least = work.Options[work.Cheapest[node]].Premium;
        for (var option = work.First[node + 1] - 1; option >= work.First[node]; option--)
        {
            // The last one tried is the shortest, which is what the levels above expect.
            choice[node] = option;
            needs[node] = NeedsOf([option]);
            Choose(depth + 1, premium - least + work.Options[option].Premium);
        }

        needs[node] = leastNeeds;
    }

    /// <summary>Whether some order beats the shelf. Once every node has chosen, each that does is kept.</summary>
    private bool Resolve(double premium, bool isChosen)
    {
        if (!CanWin(premium))
        {
            return false;
        }

        if (FirstConflict() is not { } conflict)
        {
            if (isChosen)
            {
                maker.Keep(choice, notBefore);
            }

            return true;
        }

        foreach (var (first, then) in PairsOf(conflict))
        {
            pairs.Add((first, then));
            var wins = Resolve(premium, isChosen);
            pairs.RemoveAt(pairs.Count - 1);
            if (wins && !isChosen)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Those that delay least come first.</summary>
    private List<(int First, int Then)> PairsOf(List<int> conflict)
    {
        List<(int First, int Then)> found = [];
        foreach (var then in conflict)
        {
            if (!work.Graph.MayWait[then])
            {
                hasLeftOut |= CanBePushed(then);
                continue;
            }

            foreach (var first in conflict.Where(first => first != then))
            {
                found.Add((first, then));
            }
        }

        long DelayOf((int First, int Then) pair) => pass.Finishes[pair.First] - pass.Starts[pair.Then];
        found.Sort((one, other) => DelayOf(one).CompareTo(DelayOf(other)));
        return found;
    }

    /// <summary>Finds the earliest dates that keep the pairs, and says whether those can beat the shelf.</summary>
    private bool CanWin(double premium)
    {
        Array.Clear(notBefore);
        for (var passes = 0; !allowance.IsSpent(); passes++)
        {
            allowance.Spend(1);
            var (duration, lateness) = pass.Unlimited(choice, notBefore);
            duration = Math.Max(duration, int.CreateSaturating(standings.Floor.Shortest));
            var isBeaten = shelf.By(duration)?.Premium <= premium + standings.Tolerance;

            // In whole periods, pairs that are still pushing after so many passes push each other for ever.
            var isLoop = !work.IsOnClock && passes > pairs.Count;
            if (lateness > 0 || duration > standings.Longest || isBeaten || isLoop)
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

    /// <summary>As few nodes as pass a limit together, at the first moment that any do; null if none do.</summary>
    private List<int>? FirstConflict()
    {
        var first = (Time: long.MaxValue, Row: -1);
        foreach (var node in competitors)
        {
            var time = pass.Starts[node];
            for (var row = 0; row < work.Rows.Length && time < first.Time; row++)
            {
                first = needs[node][row] > 0 && InUse(row, time) > work.Capacities[row] ? (time, row) : first;
            }
        }

        if (first.Row < 0)
        {
            return null;
        }

        List<int> conflict = [];
        var left = work.Capacities[first.Row];
        foreach (
            var node in competitors
                .Where(node => IsRunning(node, first.Time))
                .OrderByDescending(node => needs[node][first.Row])
        )
        {
            if (left >= 0)
            {
                conflict.Add(node);
                left -= needs[node][first.Row];
            }
        }

        return conflict;
    }

    private long InUse(int row, long time)
    {
        long units = 0;
        foreach (var node in competitors)
        {
            units += IsRunning(node, time) ? needs[node][row] : 0;
        }

        return units;
    }

    private bool IsRunning(int node, long time) => pass.Starts[node] <= time && time < pass.Finishes[node];

    /// <summary>By row: the least that any of some options needs.</summary>
    private long[] NeedsOf(int[] options) =>
        [
            .. Enumerable
                .Range(0, work.Rows.Length)
                .Select(row => options.Min(option => work.Options[option].UnitsOf(row))),
        ];

    private bool CanBePushed(int node)
    {
        var canMove = new bool[work.Count];
        foreach (var next in work.Graph.Order)
        {
            canMove[next] =
                work.Graph.MayWait[next]
                || work.Graph.Before[next].Any(before => canMove[before] || work.HasChoice(before));
        }

        return canMove[node];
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
