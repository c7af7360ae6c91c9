using System.Numerics;
using System.Runtime.CompilerServices;

namespace CrashCurve.Resources.Breeding;

/// <summary>One plan in a colony, as its options and the lists that make it in either direction.</summary>
internal sealed class Specimen(int nodes)
{
    /// <summary>By node: its place in the backward list. Padded to whole vectors.</summary>
    private readonly int[] places = new int[nodes + Vector<int>.Count - 1];

    public int[] ForwardList { get; } = new int[nodes];

    public int[] BackwardList { get; } = new int[nodes];

    public int[] Choice { get; } = new int[nodes];

    public Fitness Fitness { get; set; }

    public int[] List(bool isForward) => isForward ? ForwardList : BackwardList;

    /// <summary>Makes it ready for <see cref="DistanceTo"/>, once its lists are final.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void NotePlaces()
    {
        for (var place = 0; place < BackwardList.Length; place++)
        {
            places[BackwardList[place]] = place;
        }
    }

    /// <summary>How many places all nodes stand apart in the two plans.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long DistanceTo(Specimen other)
    {
        var total = Vector<int>.Zero;
        for (var at = 0; at < nodes; at += Vector<int>.Count)
        {
            total += Vector.Abs(new Vector<int>(places, at) - new Vector<int>(other.places, at));
        }

        return Vector.Sum(Vector.WidenLower(total) + Vector.WidenUpper(total));
    }
}
