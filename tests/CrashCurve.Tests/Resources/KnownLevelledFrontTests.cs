using System.Globalization;
using CrashCurve.Formats;

namespace CrashCurve.Tests.Resources;

/// <summary>Tables of PSPLIB, in counted rounds and without CP-SAT.</summary>
public class KnownLevelledFrontTests
{
    [Theory]
    [InlineData("j3013_1", 58, 19, 18, 19, 17)]
    [InlineData("j605_1", 76, 15, 18, 17, 16)]
    public void The_shortest_duration_is_found(string name, int known, params int[] limits) =>
        Assert.Equal(known, Assert.Single(Solve(name, limits).Points).Duration);

    /// <summary>The first one's cheapest point is missed by a search that always puts the duration first.</summary>
    [Theory]
    [InlineData("modes-j205_7", 14, 14)]
    [InlineData("modes-j2039_1", 22, 23)]
    public void The_front_is_the_known_one(string name, params int[] limits)
    {
        var known = File.ReadLines(Repository.Shared($"resources/{name}.front.csv")).Skip(1);

        Assert.Equal(
            known,
            Solve(name, limits)
                .Points.Select(point =>
                    string.Create(CultureInfo.InvariantCulture, $"{point.Duration},{point.Cost.Total}")
                )
        );
    }

    private static Front Solve(string name, int[] limits)
    {
        var project = ProjectReader
            .Read(Inputs.Open(Repository.Shared($"resources/{name}.csv")), new ReadOptions())
            .Project;
        var named = limits.Index().ToDictionary(limit => $"R{limit.Index + 1}", limit => (double)limit.Item);
        return Solver.Solve(
            project,
            new SolveOptions
            {
                Resources = new() { Limits = named },
                Plan = new() { LevellingRounds = 6 },
                TimeLimit = Timeout.InfiniteTimeSpan,
            }
        );
    }
}
