using System.Runtime.CompilerServices;
using CrashCurve.Running;

namespace CrashCurve.Resources.Breeding;

/// <summary>
/// A colony's members. Of any that are near each other only the fittest stays, which keeps them varied.
/// </summary>
internal sealed class Herd
{
    private static readonly Fitness Crowded = new(long.MaxValue, 0);

    private readonly List<Specimen> members = [];
    private int worst;

    public int Count => members.Count;

    public void Add(Specimen member)
    {
        members.Add(member);
        FindWorst();
    }

    /// <summary>The mean distance from each member to the next.</summary>
    public double Spread() =>
        members.Zip(members.Skip(1), (one, next) => (double)one.DistanceTo(next)).DefaultIfEmpty().Average();

    /// <summary>The fitter of two.</summary>
    public Specimen Pick(ref RandomStream random)
    {
        var one = members[random.Next(Count)];
        var other = members[random.Next(Count)];
        return other.Fitness.IsBetterThan(one.Fitness) ? other : one;
    }

    /// <summary>A tie is let in, so that the herd can drift among equals.</summary>
    public bool MayAdmit(Fitness fitness) => !members[worst].Fitness.IsBetterThan(fitness);

    /// <summary>Gives a child the place of a member within a distance of it, or else of the worst.</summary>
    /// <returns>The one that is left over, to be used again.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Specimen Admit(Specimen child, double nearness)
    {
        foreach (var member in members)
        {
            if (member.Fitness.IsBetterThan(child.Fitness) && child.DistanceTo(member) <= nearness)
            {
                return child;
            }
        }

        var place = worst;
        for (var index = 0; index < members.Count; index++)
        {
            if (!members[index].Fitness.IsBetterThan(child.Fitness) && child.DistanceTo(members[index]) <= nearness)
            {
                members[index].Fitness = Crowded;
                place = index;
            }
        }

        var replaced = members[place];
        members[place] = child;
        FindWorst();
        return replaced;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindWorst()
    {
        for (var index = 0; index < members.Count; index++)
        {
            worst = members[worst].Fitness.IsBetterThan(members[index].Fitness) ? index : worst;
        }
    }
}
