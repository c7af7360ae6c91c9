using CrashCurve.Genetic.Genes;
using CrashCurve.Genetic.Selection;
using CrashCurve.Running;

namespace CrashCurve.Tests.Genetic;

/// <summary>
/// Holds the fast steps to the definitions in Deb, Pratap, Agarwal and Meyarivan 2002, written out plainly.
/// </summary>
public sealed class SelectionTests
{
    private static readonly Constraints None = new(int.MaxValue, double.PositiveInfinity, 1, 1);

    [Fact]
    public void The_fast_sort_finds_the_fronts_of_the_definition()
    {
        for (var seed = 0; seed < 1000; seed++)
        {
            var (members, limits) = RandomCase(new Random(seed));
            var sorted = new Member[members.Length];
            new MemberSort(members.Length).Sort(members, sorted);
            Assert.Equal(members.Select(Point).Order(), sorted.Select(Point));

            var sort = new NonDominatedSort(members.Length, limits);
            var count = sort.Sort(sorted, sorted.Length);
            Assert.Equal(
                FrontsByDefinition(sorted, limits).Select(front => front.Select(Slot)),
                Enumerable.Range(0, count).Select(rank => sort.Front(rank).ToArray().Select(at => sorted[at].Slot))
            );
        }
    }

    [Fact]
    public void The_best_fronts_survive_and_of_the_last_the_least_crowded()
    {
        for (var seed = 0; seed < 500; seed++)
        {
            var random = new Random(seed);
            var (members, limits) = RandomCase(random);
            var size = random.Next(1, members.Length + 1);
            var population = Survivors(members, size, limits);

            var distinct = members.DistinctBy(Point).OrderBy(Point).ToArray();
            var expected = FrontsByDefinition(distinct, limits)
                .SelectMany(front => front.Index().OrderByDescending(entry => CrowdingByDefinition(front, entry.Index)))
                .Take(size);
            Assert.Equal(
                expected.Select(entry => Point(entry.Item)).Order(),
                population.Parents.ToArray().Select(Point)
            );

            // No chromosome is lost or shared, and each survivor still has its own.
            var parents = population.Parents.ToArray();
            Assert.All(parents, parent => Assert.Equal(Point(members[parent.Slot]), Point(parent)));
            var free = population.Offspring(members.Length - parents.Length).ToArray();
            Assert.Equal(members.Select(Slot), parents.Concat(free).Select(Slot).Order());
        }
    }

    [Fact]
    public void A_tournament_prefers_the_better_front_and_then_the_less_crowded()
    {
        // From best to worst: the two ends, the roomy (2, 50), the crowded (1, 90), and the dominated (10, 20).
        (int Duration, double Cost)[] points = [(0, 100), (1, 90), (2, 50), (9, 0), (10, 20)];
        var population = Survivors(
            [.. points.Select(point => new Member { Duration = point.Duration, Cost = point.Cost })],
            points.Length,
            None
        );
        var (random, wins) = (new RandomStream(1), new int[points.Length]);
        for (var round = 0; round < 25_000; round++)
        {
            wins[population.Tournament(ref random)]++;
            Assert.InRange(population.TournamentNear(4, 1, ref random), 3, 4);
        }

        // Of the 25 ordered pairs, the k-th worst wins 2k − 1; the ends share their 7 and 9.
        Assert.Equal([8, 3, 5, 8, 1], wins.Select(count => (int)Math.Round(count / 1000.0)));
    }

    private static (int, double) Point(Member member) => (member.Duration, member.Cost);

    private static int Slot(Member member) => member.Slot;

    private static Population Survivors(Member[] members, int size, Constraints limits)
    {
        var population = new Population(size, members.Length, limits, dropsTwins: true);
        var offspring = population.Offspring(members.Length);
        for (var index = 0; index < members.Length; index++)
        {
            (offspring[index].Duration, offspring[index].Cost) = Point(members[index]);
        }

        population.Survive(members.Length);
        return population;
    }

    /// <summary>Narrow ranges give ties and twins, and a cost that rises with the duration gives many fronts.</summary>
    private static (Member[] Members, Constraints Limits) RandomCase(Random random)
    {
        var (durations, costs) = (
            random.GetItems([1, 4, 40, 1_000_000], 1)[0],
            random.GetItems([1, 5, 60, 100_000], 1)[0]
        );
        var slope = random.Next(-2, 3) * (double)costs / durations;
        Member[] members =
        [
            .. Enumerable
                .Range(0, random.Next(1, 130))
                .Select(slot =>
                {
                    var duration = random.Next(durations);
                    return new Member
                    {
                        Duration = duration,
                        Cost = Math.Round(slope * duration) + random.Next(costs),
                        Slot = slot,
                    };
                }),
        ];
        var pivot = members[random.Next(members.Length)];
        var deadline = random.Next(3) == 0 ? pivot.Duration : None.Deadline;
        return (
            members,
            new Constraints(deadline, random.Next(3) == 0 ? pivot.Cost : None.CostCeiling, durations, costs)
        );
    }

    private static List<Member[]> FrontsByDefinition(Member[] members, Constraints limits)
    {
        double Violation(Member member) =>
            (Math.Max(0, member.Duration - limits.Deadline) / limits.DurationSpan)
            + (Math.Max(0, member.Cost - limits.CostCeiling) / limits.CostSpan);
        bool Dominates(Member one, Member other) =>
            Violation(one) > 0 || Violation(other) > 0
                ? Violation(one) < Violation(other)
                : one.Duration <= other.Duration && one.Cost <= other.Cost && Point(one) != Point(other);

        List<Member[]> fronts = [];
        for (var rest = members; rest.Length > 0; rest = [.. rest.ExceptBy(fronts[^1].Select(Slot), Slot)])
        {
            fronts.Add([.. rest.Where(member => !rest.Any(other => Dominates(other, member)))]);
        }

        return fronts;
    }

    /// <summary>In single precision, as the search compares it.</summary>
    private static float CrowdingByDefinition(Member[] front, int index)
    {
        double Side(Func<Member, double> of) =>
            of(front[^1]) == of(front[0])
                ? 0
                : Math.Abs((of(front[index + 1]) - of(front[index - 1])) / (of(front[^1]) - of(front[0])));
        return index == 0 || index == front.Length - 1
            ? float.PositiveInfinity
            : (float)(Side(member => member.Duration) + Side(member => member.Cost));
    }
}
