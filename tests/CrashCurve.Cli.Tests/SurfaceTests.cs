using System.Text.Json;
using CrashCurve.Cli.Commands;

namespace CrashCurve.Cli.Tests;

/// <summary>
/// Users' scripts rely on the commands, options and JSON fields, so a change to them must show in review.
/// </summary>
public class SurfaceTests : YardTests
{
    private static readonly Subcommand[] Commands = new Tool().Subcommands;

    [Fact]
    public void The_commands_and_options_are_those_in_the_snapshot() =>
        AssertSnapshot(
            "commands.txt",
            Commands.SelectMany(command =>
                command
                    .Syntax.Options.Select(option => $"{command.Name} FILE {Help.LabelOf(option)}")
                    .Order(StringComparer.Ordinal)
            )
        );

    [Fact]
    public void The_json_fields_are_those_in_the_snapshot() => AssertSnapshot("json-fields.txt", Fields());

    [Fact]
    public void The_manual_names_every_option_and_every_json_field()
    {
        var (options, fields) = (
            File.ReadAllText(Repository.PathOf("docs/command-line.md")),
            File.ReadAllText(Repository.PathOf("docs/json.md"))
        );

        Assert.All(Commands.SelectMany(command => command.OptionNames), name =>
            Assert.Matches($"`{name}[ `]", options)
        );
        Assert.All(Fields(), field =>
            Assert.Contains($"`{field.Split(' ', '.')[^1]}`", fields, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void The_help_lists_every_option_and_its_examples_parse()
    {
        foreach (var command in Commands)
        {
            var help = Outcome.Of(command.Name, "--help").Done().Output;

            Assert.Equal(help, Outcome.Of("help", command.Name).Output);
            Assert.All(command.OptionNames, name => Assert.Contains(name, help, StringComparison.Ordinal));
            Assert.All(command.Examples, example =>
                Assert.Empty(command.Syntax.Parse($"{command.Name} {example}").Errors)
            );
            Assert.Contains(
                $"crashcurve {command.Name} ",
                Outcome.Of("--help").Done().Output,
                StringComparison.Ordinal
            );
        }
    }

    private static void AssertSnapshot(string name, IEnumerable<string> lines)
    {
        var path = Repository.PathOf($"tests/CrashCurve.Cli.Tests/Snapshots/{name}");
        var actual = string.Concat(lines.Select(line => line + "\n"));
        if (Environment.GetEnvironmentVariable("UPDATE_SNAPSHOTS") == "1")
        {
            File.WriteAllText(path, actual);
        }

        var expected = File.ReadAllText(path);
        Assert.True(
            expected == actual,
            $"{name} differs. If that is meant, run the tests with UPDATE_SNAPSHOTS=1. Added: "
                + $"{string.Join(", ", actual.Split('\n').Except(expected.Split('\n')))}. "
                + $"Removed: {string.Join(", ", expected.Split('\n').Except(actual.Split('\n')))}."
        );
    }

    private static IEnumerable<string> PathsIn(JsonElement element, string path) =>
        element.ValueKind switch
        {
            JsonValueKind.Object => element
                .EnumerateObject()
                .SelectMany(field => PathsIn(field.Value, $"{path}.{field.Name}")),
            JsonValueKind.Array when element.GetArrayLength() > 0 => PathsIn(element[0], path),
            _ => [path],
        };

    private List<string> Fields()
    {
        const string Everything = "--format json --start 2027-03-01 --due 9 --penalty 1 --method nsga2 --generations 5";
        var written = Folder.PathOf("plan.xml");
        return
        [
            .. PathsIn(Solve(Everything).Json, "solve"),
            .. PathsIn(Plan(Everything + " --output", written).Json, "plan"),
            .. PathsIn(Outcome.For("check", Yard, "--format json").Json, "check")
                .Union(PathsIn(Outcome.For("check", written, "--format json").Json, "check"))
                .Where(field => field != "check.columns"),
            .. PathsIn(Solve(Everything + " --uncertainty 90%,130% --confidence 80%").Json, "solve")
                .Except(PathsIn(Solve(Everything).Json, "solve")),
            .. PathsIn(
                    Plan(Everything + " --uncertainty 90%,130% --confidence 80% --deadline 12 --budget 20000").Json,
                    "plan"
                )
                .Except(PathsIn(Plan(Everything).Json, "plan")),
            .. PathsIn(
                RiskTests
                    .OfClinic("--format json --start 2027-03-01 --deadline 150 --budget 2000000 --milestone G=60")
                    .Json,
                "risk"
            ),
            .. ResourceFields("solve"),
            .. ResourceFields("plan"),
            .. ResourceFields("check"),
        ];
    }

    /// <summary>Those that resources add. Within two of them, the names are the user's.</summary>
    private IEnumerable<string> ResourceFields(string command)
    {
        var lifts = Folder.Write("lifts.csv", Sites.TwoLifts);
        return PathsIn(Outcome.For(command, lifts, "--format json --limit Crane=1").Json, command)
            .Select(field => field.Replace(".Crane", "", StringComparison.Ordinal))
            .Except(PathsIn(Outcome.For(command, Yard, "--format json").Json, command));
    }
}
