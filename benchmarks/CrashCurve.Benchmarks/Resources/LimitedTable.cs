using System.Globalization;
using System.Text.RegularExpressions;
using CrashCurve.Benchmarks.Cases;
using CrashCurve.Formats;

namespace CrashCurve.Benchmarks.Resources;

/// <summary>A project with resource limits, and the best front that is known for it; empty if none is.</summary>
internal sealed partial record LimitedTable(string Name, Project Project, ResourceOptions Resources, List<Point> Known)
{
    public bool HasModes => Project.Activities.Any(activity => activity.Listed.Length > 1);

    /// <summary>
    /// Those that a folder's index.csv lists, as table,options,lower_bound,best_known, by their beginning.
    /// </summary>
    public static IEnumerable<LimitedTable> In(string folder, string set) =>
        from line in File.ReadLines(Path.Combine(folder, "index.csv")).Skip(1)
        let cells = line.Split(',')
        where cells[0].StartsWith(set, StringComparison.Ordinal)
        select Read(Path.Combine(folder, cells[0]), limits: cells[1], shortest: cells[3]);

    /// <summary>Each activity follows one or two of the last twenty, and a shorter mode costs and needs more.</summary>
    public static LimitedTable Seeded(int activities, int modes, int seed)
    {
        var random = new Random(seed);
        string[] names = ["R1", "R2", "R3"];
        var builder = new ProjectBuilder();
        Array.ForEach(names, name => builder.AddResource(name, limit: random.Next(18, 30)));
        for (var index = 0; index < activities; index++)
        {
            var id = $"A{index}";
            var durations = Enumerable.Range(0, modes).Select(_ => random.Next(1, 11)).Order().ToList();
            var costs = durations.Select(_ => modes == 1 ? 0 : 100.0 * random.Next(1, 11)).OrderDescending();
            builder.AddActivityWithModes(id, durations.Zip(costs, (duration, cost) => new Mode(duration, cost)));
            foreach (var name in names)
            {
                foreach (var (mode, units) in durations.Select(_ => random.Next(11)).OrderDescending().Index())
                {
                    builder.AddNeed(id, name, units, mode + 1);
                }
            }

            for (var links = index < 3 ? 0 : random.Next(1, 3); links > 0; links--)
            {
                builder.AddLink($"A{random.Next(Math.Max(index - 20, 0), index)}", id);
            }
        }

        return new LimitedTable(
            $"seeded-{activities}-{seed}",
            builder.Build(),
            new ResourceOptions { Level = true },
            []
        );
    }

    private static LimitedTable Read(string path, string limits, string shortest)
    {
        static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);
        var project = ProjectReader
            .Read(new InputFile(path + ".csv", File.ReadAllBytes(path + ".csv")), new ReadOptions())
            .Project;
        var named = Limit()
            .Matches(limits)
            .ToDictionary(match => match.Groups[1].Value, match => (double)Whole(match.Groups[2].Value));
        List<Point> known =
            shortest.Length > 0
                ? [new Point(Whole(shortest), 0)]
                :
                [
                    .. File.ReadLines(path + ".front.csv")
                        .Skip(1)
                        .Select(line => line.Split(','))
                        .Select(cells => new Point(Whole(cells[0]), Whole(cells[1]))),
                ];
        return new LimitedTable(Path.GetFileName(path), project, new ResourceOptions { Limits = named }, known);
    }

    [GeneratedRegex(@"--limit (\w+)=(\d+)")]
    private static partial Regex Limit();
}
