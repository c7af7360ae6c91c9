using System.Runtime.CompilerServices;
using CrashCurve.Genetic.Genes;
using CrashCurve.Running;

namespace CrashCurve.Genetic.Selection;

/// <summary>
/// The parents, shortest first, and room for their offspring. Tournaments may run on many threads at once.
/// </summary>
internal sealed class Population
{
    /// <summary>Enough bits for a position among parents and offspring.</summary>
    private const int PositionBits = 20;

    /// <summary>Marks a member that does not survive. It has every bit that a standing can have.</summary>
    private const long NoStanding = long.MaxValue;

    private readonly int size;
    private readonly bool dropsTwins;
    private readonly MemberSort byDuration;
    private readonly NonDominatedSort fronts;

    /// <summary>The parents, then entries whose slots are free. Every slot is in it exactly once.</summary>
    private readonly Member[] members;
    private readonly Member[] merged;
    private readonly long[] standings;
    private readonly long[] lastFront;
    private int parents;

    /// <param name="size">npop.</param>
    /// <param name="slots">npop, plus the offspring of one generation.</param>
    /// <param name="constraints">The deadline and the budget.</param>
    /// <param name="dropsTwins">See <c>Tuning.DropsTwins</c>. There may then be fewer parents than npop.</param>
    public Population(int size, int slots, Constraints constraints, bool dropsTwins)
    {
        this.size = size;
        this.dropsTwins = dropsTwins;
        byDuration = new MemberSort(slots);
        fronts = new NonDominatedSort(slots, constraints);
        members = new Member[slots];
        merged = new Member[slots];
        standings = new long[slots];
        lastFront = new long[slots];
        for (var slot = 0; slot < slots; slot++)
        {
            members[slot].Slot = slot;
        }
    }

    public ReadOnlySpan<Member> Parents => members.AsSpan(0, parents);

    /// <summary>Members with free slots, to be bred and evaluated in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Member> Offspring(int count) => members.AsSpan(parents, count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SlotOf(int parent) => members[parent].Slot;

    /// <summary>The crowded tournament between any two parents. Returns the winner's position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Tournament(ref RandomStream random) => Tournament(0, parents, random.NextBits());

    /// <summary>The same, between two parents at most <paramref name="reach"/> places from another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TournamentNear(int parent, int reach, ref RandomStream random)
    {
        var first = Math.Max(0, parent - reach);
        return Tournament(first, Math.Min(parents, parent + reach + 1) - first, random.NextBits());
    }

    /// <summary>
    /// Merges the parents with their offspring, and keeps the best fronts; of the last, the least crowded members.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Survive(int offspring)
    {
        var all = merged.AsSpan(0, parents + offspring);
        byDuration.Sort(members.AsSpan(0, all.Length), all);
        var rivals = dropsTwins ? all[..DropTwins(all)] : all;
        var frontCount = fronts.Sort(rivals, size);

        // Not Span.Fill, which a new process would run unoptimised.
        foreach (ref var standing in standings.AsSpan(0, rivals.Length))
        {
            standing = NoStanding;
        }

        for (int rank = 0, room = size; rank < frontCount && room > 0; rank++)
        {
            var front = fronts.Front(rank);
            Crowding.Measure(rivals, front, rank, standings);
            if (front.Length > room)
            {
                Thin(front, room);
            }

            room -= front.Length;
        }

        KeepThoseWithAStanding(rivals);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Tournament(int first, int count, ulong bits)
    {
        int one = first + RandomStream.Below((uint)bits, count),
            other = first + RandomStream.Below((uint)(bits >> 32), count);
        return one + ((other - one) & (int)((standings[other] - standings[one]) >> 63));
    }

    /// <summary>
    /// Closes up the distinct members and counts them. The others' slots go behind that many in <see cref="members"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int DropTwins(Span<Member> sorted)
    {
        var free = members.AsSpan(0, sorted.Length);
        var previous = sorted[0];
        var kept = 1;
        for (var position = 1; position < sorted.Length; position++)
        {
            // Each goes to both places, and only one of the two moves on: cheaper than a branch that is hard to
            // predict.
            var member = sorted[position];
            sorted[kept] = member;
            free[free.Length - 1 - position + kept].Slot = member.Slot;
            kept += (member.Duration > previous.Duration) | (member.Cost > previous.Cost) ? 1 : 0;
            previous = member;
        }

        return kept;
    }

    /// <summary>Takes the standing from all but the least crowded. Of equals, the shorter stay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Thin(ReadOnlySpan<int> front, int room)
    {
        for (var index = 0; index < front.Length; index++)
        {
            lastFront[index] = Distinct(front[index]);
        }

        var worstKept = Crowding.ValueAt(lastFront.AsSpan(0, front.Length), room - 1);
        foreach (var position in front)
        {
            standings[position] |= ((worstKept - Distinct(position)) >> 63) & NoStanding;
        }

        long Distinct(int position) => ((long)(uint)standings[position] << PositionBits) + position;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepThoseWithAStanding(ReadOnlySpan<Member> rivals)
    {
        var places = members.AsSpan(0, rivals.Length);
        var standingOf = standings.AsSpan(0, rivals.Length);
        var kept = 0;
        for (var position = 0; position < rivals.Length; position++)
        {
            var standing = standingOf[position];
            places[kept] = rivals[position];
            places[places.Length - 1 - position + kept].Slot = rivals[position].Slot;
            standingOf[kept] = standing;
            kept += standing != NoStanding ? 1 : 0;
        }

        parents = kept;
    }
}
