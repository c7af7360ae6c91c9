using System.CommandLine;
using CrashCurve.Benchmarks;
using CrashCurve.Benchmarks.Calendars;
using CrashCurve.Benchmarks.Cases;
using CrashCurve.Benchmarks.Genetic;
using CrashCurve.Benchmarks.Interest;
using CrashCurve.Benchmarks.Resources;
using CrashCurve.Benchmarks.Risk;
using CrashCurve.Benchmarks.Sweeps;

var names = new Argument<string[]>("tables")
{
    Description = "Names such as sonmez63, or of seeded tables such as ladder-1000-1.",
    Arity = ArgumentArity.ZeroOrMore,
};
var folder = new Option<string>("--folder")
{
    Description = "Where the tables and known fronts are.",
    DefaultValueFactory = _ => "../shared/bench",
};
var seconds = new Option<double>("--time-limit")
{
    Description = "Seconds for each table.",
    DefaultValueFactory = _ => 30,
};
var threads = new Option<int?>("--threads") { Description = "All processors by default." };
var limit = new Option<double>("--sweep-limit")
{
    Description = "Seconds that a sweep may take.",
    DefaultValueFactory = _ => 600,
};
var tool = new Option<string?>("--tool") { Description = "An installed crashcurve, to time as a whole process." };
List<Case> Cases(ParseResult parsed) =>
    Suites.Of(
        parsed.GetValue(names) ?? [],
        parsed.GetResult(folder) is { Implicit: false } ? parsed.GetValue(folder) : null
    );

var fronts = new Command("fronts", "Solve each table once, and compare with its known front.")
{
    names,
    folder,
    seconds,
    threads,
};
fronts.SetAction(parsed =>
    FrontsBenchmark.Run(Cases(parsed), parsed.GetValue(seconds), parsed.GetValue(threads)) ? 0 : 1
);

var sweep = new Command(
    "sweep",
    "Race OR-Tools on the tables without options; on the two largest tangles only if named."
)
{
    names,
    folder,
    limit,
    tool,
};
sweep.SetAction(parsed =>
{
    var named = parsed.GetValue(names) is { Length: > 0 };
    var cases = Cases(parsed)
        .FindAll(item => !item.Name.Contains('.') && (named || item.Name is not ("tangle600" or "tangle1000")));
    return SweepBenchmark.Run(cases, parsed.GetValue(limit), parsed.GetValue(tool)) ? 0 : 1;
});

var timedTool = new Argument<string>("tool") { Description = "An installed crashcurve." };
var growth = new Command("growth", "Time the tool on seeded tables of 2,000 and 20,000 activities.") { timedTool };
growth.SetAction(parsed => GrowthBenchmark.Run(parsed.GetValue(timedTool)!));

var schedules = new Option<string>("--folder")
{
    Description = "Where the schedules and their options are.",
    DefaultValueFactory = _ => "../shared/calendars",
};
var calendars = new Command("calendars", "Race CP-SAT on schedules with several calendars.")
{
    names,
    schedules,
    limit,
};
calendars.SetAction(parsed =>
    CalendarBenchmark.Run(parsed.GetValue(schedules)!, parsed.GetValue(names) ?? [], parsed.GetValue(limit)) ? 0 : 1
);

Command Genetic(string name, string description, Action<string> run)
{
    var command = new Command(name, description) { folder };
    command.SetAction(parsed => run(parsed.GetValue(folder)!));
    return command;
}

Command[] commands =
[
    fronts,
    sweep,
    growth,
    calendars,
    InterestBenchmark.Command(),
    RiskBenchmark.Command(),
    ResourceBenchmark.Command(),
    Genetic("pagmo", "Race NSGA-II against pagmo's. It needs g++ and libpagmo-dev.", Nsga2Benchmark.AgainstPagmo),
    Genetic("widths", "Time NSGA-II at each vector width.", Nsga2Benchmark.VectorWidths),
    Genetic("defaults", "Hold NSGA-II's defaults against other settings.", Nsga2Benchmark.Defaults),
];
var root = new RootCommand("CrashCurve's benchmarks.");
Array.ForEach(commands, root.Subcommands.Add);
return root.Parse(args).Invoke();
