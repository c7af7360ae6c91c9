using CrashCurve.Formats.Input;
using CrashCurve.Formats.Tables;
using CrashCurve.Formats.Tables.Layout;

namespace CrashCurve.Formats.Tests.Tables;

public sealed class OptionsTests : IDisposable
{
    private const string Schedule = "id,name,predecessors,duration,cost\nA,Dig,,6,2000\nB,Pour,A,5,0";
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("id,crash duration,crash cost\nA,4,2600\nB,,\nPhase 1,,")]
    [InlineData("Activity;Max reduction;Extra cost\na;2;600")]
    [InlineData("Name,Shortest duration,Cost per day saved\nDig,4 days,300")]
    [InlineData("id,duration1,cost1\nA,4,2600\nB,0,0")]
    [InlineData("id,mode,duration,cost\nA,1,4,2600")]
    [InlineData("No.,Activity,Normal duration,Crash duration,Slope\n1,A,6,4,300")]
    public void Options_in_any_form_join_by_id(string options)
    {
        var file = Join(options);
        Assert.Equal("A 4=2600 *6=2000 | B *5=0 <A", file.Spelt());
        Assert.Empty(file.Warnings);
    }

    [Theory]
    [InlineData(
        "id,duration,crash duration,extra cost\nA,8,4,1200",
        "A 4=2600 *6=2000",
        "8 periods here, but 6 in the schedule"
    )]
    [InlineData("id,duration,crash duration,extra cost\nA,9,7,1200", "A *6=2000", "9 periods here")]
    [InlineData(
        "id,normal cost,crash duration,crash cost\nA,100,4,700",
        "A 4=700 *6=100",
        "replaces the schedule's 2,000"
    )]
    [InlineData("id,name,crash duration,extra cost\nA,Excavate,4,600", "A 4=2600 *6=2000", "same activity")]
    [InlineData("id,crash duration,extra cost\nA,,", "A *6=2000", "No activity got crash options")]
    public void Options_that_differ_from_the_schedule_are_a_warning(string options, string first, string warning)
    {
        var file = Join(options);
        Assert.StartsWith($"{first} |", file.Spelt());
        Assert.Contains(warning, file.WarningText());
    }

    [Theory]
    [InlineData("X,,4,600", "options.csv, row 2: There are options for \"X\"")]
    [InlineData("A,,7,600", "options.csv, row 2: Activity A has a crash duration of 7")]
    [InlineData("A,,4,600\nA,,3,900", "here and in row 2")]
    [InlineData("A,Pour,4,600", "ids seem to have changed")]
    public void Options_that_fit_no_activity_are_refused(string rows, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<InputException>(() => Join($"id,name,crash duration,extra cost\n{rows}")).Message
        );

    [Fact]
    public void Custom_fields_are_options_except_on_a_fixed_activity()
    {
        var file = WithFields(
            new()
            {
                ["Crash Duration"] = "4",
                ["Crash Cost"] = "2600.5",
                ["Cost3"] = "7",
                ["Owner"] = "Kim",
            }
        );
        Assert.Equal("A 4=2600.5 *6=2000 | B *6=2000", file.Spelt());
        Assert.Contains("task B: The options of activity B were not used, because it is complete.", file.WarningText());
    }

    [Fact]
    public void A_lone_custom_field_does_not_stop_the_schedule_from_being_read()
    {
        var file = WithFields(new() { ["Extra cost"] = "600" });
        Assert.Equal("A *6=2000 | B *6=2000", file.Spelt());
        Assert.Contains("ignored: \"Extra cost\"", file.WarningText());
    }

    [Fact]
    public void A_crash_duration_that_progress_has_overtaken_is_a_warning()
    {
        var file = WithFields(new() { ["Crash duration"] = "8", ["Extra cost"] = "600" });
        Assert.Equal("A *6=2000 | B *6=2000", file.Spelt());
        Assert.Contains("less time left", file.WarningText());
    }

    private static ProjectFile WithFields(Dictionary<string, string> fields)
    {
        var draft = new ProjectDraft
        {
            Path = "schedule",
            Format = "schedule",
            Period = "working day",
        };
        draft.Activities.Add(
            new()
            {
                Id = "A",
                Place = "task A",
                Normal = new(6, 2000),
                Fields = fields,
            }
        );
        draft.Activities.Add(
            new()
            {
                Id = "B",
                Place = "task B",
                Normal = new(6, 2000),
                Fields = fields,
                FixedBecause = "it is complete",
            }
        );
        CustomFields.Join(new ReadContext(draft, new()));
        return new ProjectFile(draft);
    }

    private ProjectFile Join(string options) =>
        Typed.Read(Schedule, new() { Options = Inputs.Open(folder.Write("options.csv", options)) });

    [Theory]
    [InlineData("id,Max reduction (%),Extra cost (%)\n*,20,10", "A 8=110 *10=100")]
    [InlineData("id,Crash duration %,Extra cost per day\nA,70,5", "A 7=115 *10=100")]
    [InlineData("id,Crash duration,Max reduction (%),Extra cost,Extra cost (%)\nA,9,10,7,7", "A 9=107 *10=100")]
    public void A_header_in_percent_gives_a_rule_unless_it_restates_another(string options, string project) =>
        Assert.Equal(
            project,
            Typed
                .Read(
                    "id,duration,cost\nA,10,100",
                    new() { Options = new InputFile("options", System.Text.Encoding.UTF8.GetBytes(options)) }
                )
                .Spelt()
        );
}
