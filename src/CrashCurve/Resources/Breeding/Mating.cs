using System.Runtime.CompilerServices;
using CrashCurve.Resources.Work;
using CrashCurve.Running;

namespace CrashCurve.Resources.Breeding;

/// <summary>
/// Makes a child's list for one direction, and its options. Each step keeps the links. For one thread.
/// </summary>
internal sealed class Mating(Workload work, bool mayChoose, RandomStream random)
{
    /// <summary>
    /// The chances of a first move in the list, or change of an option, and then of each further one.
    /// </summary>
    private const double MoveChance = 0.5;
    private const double ChangeChance = 0.6;

    private readonly bool[] isTaken = new bool[work.Count];
    private RandomStream random = random;

    /// <summary>Two-point crossover (Hartmann 1998), and then mutation.</summary>
    public void Make(Specimen child, Specimen father, Specimen mother, bool isForward)
    {
        var one = random.Next(work.Count + 1);
        var other = random.Next(work.Count + 1);
        Array.Clear(isTaken);
        Inherit(child, father, isForward, 0, Math.Min(one, other));
        Inherit(child, mother, isForward, Math.Min(one, other), Math.Max(one, other));
        Inherit(child, father, isForward, Math.Max(one, other), work.Count);
        while (random.NextFraction() < MoveChance)
        {
            Move(child.List(isForward), isForward);
        }

        while (mayChoose && random.NextFraction() < ChangeChance)
        {
            var node = work.Choosers[random.Next(work.Choosers.Length)];
            child.Choice[node] = work.OtherOption(node, child.Choice[node], ref random);
        }
    }

    /// <summary>
    /// Fills some places with the nodes that are still missing, in a parent's order and with its options.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Inherit(Specimen child, Specimen parent, bool isForward, int place, int end)
    {
        var list = child.List(isForward);
        var inherited = parent.List(isForward);
        for (var next = 0; place < end; next++)
        {
            var node = inherited[next];
            if (!isTaken[node])
            {
                isTaken[node] = true;
                list[place++] = node;
                child.Choice[node] = parent.Choice[node];
            }
        }
    }

    /// <summary>Moves one node up or down the list, but not past one that it is linked to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(int[] list, bool isForward)
    {
        var place = random.Next(list.Length);
        var node = list[place];
        var step = random.Next(2) == 0 ? 1 : -1;
        var linked = step > 0 == isForward ? work.Graph.After[node] : work.Graph.Before[node];
        var room = 0;
        for (
            var next = place + step;
            next >= 0 && next < list.Length && !linked.AsSpan().Contains(list[next]);
            next += step
        )
        {
            room++;
        }

        for (var moves = random.Next(room + 1); moves > 0; moves--)
        {
            list[place] = list[place + step];
            place += step;
        }

        list[place] = node;
    }
}
