using CrashCurve.Benchmarks.Cases;
using CrashCurve.Formats;

namespace CrashCurve.Benchmarks.Calendars;

/// <summary>The front on several calendars, beside a CP-SAT sweep: one thread each, in one run.</summary>
internal static class CalendarBenchmark
{
    private static readonly SolveOptions OneThread = new() { Threads = 1, TimeLimit = Timeout.InfiniteTimeSpan };

    /// <summary>
    /// Runs each NAME.xer with its NAME.options.csv, and returns whether the sweep agrees as far as it got.
    /// </summary>
    public static bool Run(string folder, string[] names, double limit)
    {
        if (names.FirstOrDefault(name => !File.Exists(Path.Combine(folder, name + ".xer"))) is { } unknown)
        {
            Console.Error.WriteLine($"{folder} has no {unknown}.xer.");
            return false;
        }

        var allAgree = true;
        Console.WriteLine(
            "| Schedule | Activities | Points | CrashCurve, ms | CP-SAT, s | Its points | Ratio | Fronts |"
        );
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: | --- |");
        foreach (var path in Directory.GetFiles(folder, "*.xer").OrderBy(path => new FileInfo(path).Length))
        {
            var name = Path.GetFileNameWithoutExtension(path);
            if (names.Length > 0 && !names.Contains(name))
            {
                continue;
            }

            var project = ProjectReader
                .Read(Open(path), new ReadOptions { Options = Open(Path.ChangeExtension(path, ".options.csv")) })
                .Project;
            var front = Solver.Solve(project, OneThread);
            var seconds = Timing.Warm(() => Solver.Solve(project, OneThread));

            // The solver loads its native code on a first call, which is not its to pay for.
            new CalendarSweep(project).Run(0.01);
            var sweep = new CalendarSweep(project);
            var isDone = sweep.Run(limit);

            // The last point of an unfinished sweep may yet be matched by a shorter plan.
            var settled = isDone ? sweep.Points : [.. sweep.Points.Skip(1)];
            var ours = Point.Of(front);
            var agree =
                front.Status == FrontStatus.Optimal
                && Point.Agree(isDone ? ours : [.. ours.TakeLast(settled.Count)], settled);
            allAgree &= agree;
            var verdict =
                !agree ? "DIFFER"
                : settled.Count == 0 ? "none to compare"
                : "agree";
            var over = isDone ? "" : "over ";
            Console.WriteLine(
                $"| {name} | {project.Activities.Length} | {ours.Count} | {1000 * seconds:N1} "
                    + $"| {over}{sweep.Seconds:N2} "
                    + $"| {settled.Count} | {over}{sweep.Seconds / seconds:N0} | {verdict} |"
            );
        }

        return allAgree;
    }

    private static InputFile Open(string path) => new(path, File.ReadAllBytes(path));
}
