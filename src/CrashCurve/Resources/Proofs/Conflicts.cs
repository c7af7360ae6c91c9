using CrashCurve.Resources.Passes;
using CrashCurve.Resources.Work;

namespace CrashCurve.Resources.Proofs;

/// <summary>Finds nodes that exceed a limit together in a pass which heeded none.</summary>
internal sealed class Conflicts
{
    private readonly SerialPass pass;
    private readonly Workload work;
    private readonly int[] competitors;

    /// <summary>
    /// By node and then row: the least that any of its options needs, and what it counts as needing now.
    /// </summary>
    private readonly long[][] least;
    private readonly long[][] needs;

    public Conflicts(SerialPass pass)
    {
        this.pass = pass;
        work = pass.Work;
        var nodes = Enumerable.Range(0, work.Count);
        var rows = Enumerable.Range(0, work.Capacities.Length);
        long LeastOf(int node, int row) => work.OptionsOf(node).Min(option => work.Options[option].UnitsOf(row));
        competitors = [.. nodes.Where(work.Competes)];
        least = [.. nodes.Select(node => rows.Select(row => LeastOf(node, row)).ToArray())];
        needs = [.. least.Select(units => units.ToArray())];
    }

    public void Choose(int node, int option)
    {
        for (var row = 0; row < needs[node].Length; row++)
        {
            needs[node][row] = work.Options[option].UnitsOf(row);
        }
    }

    /// <summary>Takes back a node's choice.</summary>
    public void Open(int node) => least[node].CopyTo(needs[node], 0);

    /// <summary>
    /// As few nodes as exceed a limit together; null if none do. Of several, those that take most to part.
    /// </summary>
    public List<int>? Worst()
    {
        List<int>? worst = null;
        double worstScore = 0;
        foreach (var node in competitors)
        {
            for (var row = 0; row < work.Capacities.Length; row++)
            {
                if (
                    needs[node][row] > 0
                    && At(pass.Starts[node], row) is { } conflict
                    && ScoreOf(conflict) is var score
                    && score > worstScore
                )
                {
                    (worst, worstScore) = (conflict, score);
                }
            }
        }

        return worst;
    }

    /// <summary>The ways to part them, those that delay least first.</summary>
    public List<(int First, int Then)> PairsOf(List<int> conflict)
    {
        List<(int First, int Then)> pairs = [];
        foreach (var first in conflict)
        {
            pairs.AddRange(conflict.Where(then => then != first).Select(then => (first, then)));
        }

        long DelayOf((int First, int Then) pair) => pass.Finishes[pair.First] - pass.Starts[pair.Then];
        pairs.Sort((one, other) => DelayOf(one).CompareTo(DelayOf(other)));
        return pairs;
    }

    /// <summary>A long overlap is likely to end a branch, and few nodes make few branches.</summary>
    private double ScoreOf(List<int> conflict)
    {
        var overlap = conflict.Min(node => pass.Finishes[node]) - conflict.Max(node => pass.Starts[node]);
        return overlap / Math.Pow(conflict.Count, 4);
    }

    private List<int>? At(long time, int row)
    {
        var left = work.Capacities[row];
        foreach (var node in competitors)
        {
            left -= IsRunning(node, time) ? needs[node][row] : 0;
        }

        if (left >= 0)
        {
            return null;
        }

        // The smallest needs go, as long as the rest still exceed the limit.
        var conflict = competitors.Where(node => IsRunning(node, time)).ToList();
        conflict.Sort((one, other) => needs[other][row].CompareTo(needs[one][row]));
        while (left + needs[conflict[^1]][row] < 0)
        {
            left += needs[conflict[^1]][row];
            conflict.RemoveAt(conflict.Count - 1);
        }

        return conflict;
    }

    private bool IsRunning(int node, long time) => pass.Starts[node] <= time && time < pass.Finishes[node];
}
