using System.CommandLine;
using CrashCurve.Benchmarks.Cases;
using CrashCurve.OrTools;

namespace CrashCurve.Benchmarks.Resources;

/// <summary>
/// Fronts under resource limits, with and without OR-Tools, beside plain CP-SAT on the same time and threads.
/// </summary>
internal static class ResourceBenchmark
{
    private const double SecondsForOneMode = 5;
    private const double SecondsForModes = 30;

    public static Command Command()
    {
        var sets = new Argument<string[]>("sets")
        {
            Description = "Beginnings of names, such as j120 or modes-j50. Without the folder, tables are generated.",
            DefaultValueFactory = _ => ["j30", "j60", "j120", "modes-j20", "modes-j50"],
        };
        var folder = new Option<string>("--folder")
        {
            Description = "Where the tables and their index.csv are.",
            DefaultValueFactory = _ => "../shared/resources",
        };
        var threads = new Option<int>("--threads") { DefaultValueFactory = _ => Environment.ProcessorCount };
        var command = new Command("resources", "Race CP-SAT under resource limits.") { sets, folder, threads };
        command.SetAction(parsed =>
            Run(parsed.GetValue(folder)!, parsed.GetValue(sets)!, parsed.GetValue(threads)) ? 0 : 1
        );
        return command;
    }

    /// <summary>Returns whether every set was found, and no one beat a front that we call proven.</summary>
    private static bool Run(string folder, string[] names, int threads)
    {
        List<(string Name, List<LimitedTable> Tables)> sets = Directory.Exists(folder)
            ? [.. names.Select(name => (name, LimitedTable.In(folder, name).ToList()))]
            : [("seeded-120", Seeded(120, modes: 1, count: 6)), ("seeded-50", Seeded(50, modes: 3, count: 2))];
        if (sets.Find(set => set.Tables.Count == 0).Name is { } unknown)
        {
            Console.Error.WriteLine($"No table in {folder} begins with {unknown}.");
            return false;
        }

        // The solver loads its native code on a first call, which is nobody's to pay for.
        new PlainCpSat(sets[0].Tables[0], threads).Run(0.01, hasModes: false);
        Console.WriteLine("| Set | Tables | With OR-Tools | Proven | Without | Proven | Plain CP-SAT | Proven |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
        var isSound = true;
        foreach (var (name, tables) in sets)
        {
            var races = tables.ConvertAll(table => Race(table, threads));
            var columns = Enumerable
                .Range(0, 3)
                .Select(runner =>
                    $"{races.Average(race => race[runner].Gap):P2} | {races.Count(race => race[runner].IsProven)}"
                );
            Console.WriteLine($"| {name} | {tables.Count} | {string.Join(" | ", columns)} |");
            isSound &= !races.Exists(race => race[..2].Any(ours => ours.IsProven && ours.IsBeaten));
        }

        return isSound;
    }

    private static List<LimitedTable> Seeded(int activities, int modes, int count) =>
        [.. Enumerable.Range(1, count).Select(seed => LimitedTable.Seeded(activities, modes, seed))];

    /// <summary>Each gap is to the known front or, where there is none, to the best of the three.</summary>
    private static (double Gap, bool IsProven, bool IsBeaten)[] Race(LimitedTable table, int threads)
    {
        var seconds = table.HasModes ? SecondsForModes : SecondsForOneMode;
        (List<Point> Front, bool IsProven) Ours(Prover? prover)
        {
            var options = new SolveOptions
            {
                Resources = table.Resources,
                Threads = threads,
                Prover = prover,
            };
            var front = Solver.Solve(table.Project, options with { TimeLimit = TimeSpan.FromSeconds(seconds) });
            return (Point.Of(front), front.Status == FrontStatus.Optimal);
        }

        (List<Point> Front, bool IsProven)[] results =
        [
            Ours(new CpSatProver()),
            Ours(null),
            new PlainCpSat(table, threads).Run(seconds, table.HasModes),
        ];
        var best = Point.Undominated(results.SelectMany(result => result.Front).Concat(table.Known));
        var known = table.Known.Count > 0 ? table.Known : best;
        double GapOf(List<Point> front) =>
            table.HasModes || front.Count == 0
                ? Point.Compare(front, known).MeanGap
                : (front[0].Duration / (double)known[0].Duration) - 1;

        Console.Error.WriteLine(
            $"{table.Name}: {string.Join(", ", results.Select(result => $"{GapOf(result.Front):P2}"))}"
        );
        return [.. results.Select(result => (GapOf(result.Front), result.IsProven, !Point.Agree(result.Front, best)))];
    }
}
