namespace CrashCurve.Cli.Tests.Resources;

/// <summary>What is shown of resources where nothing is levelled.</summary>
public class PeakTests : YardTests
{
    private string Crane => Folder.Write("crane.xer", Sites.OneCrane().Bytes());

    private string Lifts => Folder.Write("lifts.csv", Sites.TwoLifts);

    [Fact]
    public void A_plan_that_newly_exceeds_a_limit_of_the_file_says_so_with_the_remedy()
    {
        string[] files = [Folder.Write("options.csv", Sites.FasterA), "-o", Folder.PathOf("plan.xlsx")];
        var fast = Outcome.For("plan", Crane, "--pick fastest --options", files).Done();

        Assert.Contains(
            "warning: The plan newly exceeds a limit in the file: Tower crane (peak 2, limit 1). "
                + "To keep it, add --limit \"Tower crane=1\", or --level",
            fast.Error
        );
        Assert.Matches(@"Resource +Limit +As it stands +The plan\n[- ]+\nTower crane +1 +1 +2, over\n\n", fast.Output);
        Assert.Equal("Tower crane|1|No|1|2|The plan", Workbooks.Rows(files[2], "Resources")[^1]);
        Assert.DoesNotContain("exceeds", Outcome.For("plan", Crane, "--options", files).Done().Error);
    }

    [Fact]
    public void The_JSON_has_every_resource_and_each_activitys_needs()
    {
        var options = Folder.Write("options.csv", Sites.FasterA);
        var plan = Outcome.For("plan", Crane, "--pick fastest --format json --options", options).Json;

        Assert.Equal(
            """{"name": "Tower crane", "limit": 1, "kept": false, "fileLimit": 1, "asItStands": """
                + """{"peak": 1, "overLimit": false}, "planned": {"peak": 2, "overLimit": true}}""",
            plan.GetProperty("resources")[0].GetRawText()
        );
        Assert.Equal(
            ["{}", """{"Tower crane": 1}""", """{"Tower crane": 1}"""],
            plan.GetProperty("activities").EnumerateArray().Select(item => item.GetProperty("needs").GetRawText())
        );
        Assert.False(plan.TryGetProperty("levelled", out _));
    }

    [Fact]
    public void Check_says_whether_a_limit_is_exceeded_and_levels_nothing()
    {
        var over = Outcome.For("check", Lifts, "--limit crane=1 --start 2027-03-01").Done();

        Assert.Contains("As it stands: 4 working days (2027-03-04) for 200, but over the limit of Crane", over.Output);
        Assert.Matches(@"Crane +1 +2 +2027-03-01\n\n1 limit is exceeded: Crane \(peak 2, limit 1\)\.\n", over.Output);
        Assert.Contains("No resource limit is exceeded.", Outcome.For("check", Lifts, "--limit Crane=2").Lines);
        Assert.Contains("No resource limit is exceeded.", Outcome.For("check", Crane).Lines);
        Assert.DoesNotContain("exceeded", Outcome.For("check", Lifts).Done().Output);
    }

    [Fact]
    public void Check_does_not_say_that_its_float_follows_the_crews() =>
        Assert.DoesNotContain("follow the crews", Outcome.For("check", Lifts, "--limit Crane=1").Done().Output);

    [Fact]
    public void An_excess_that_begins_on_a_day_off_has_that_date()
    {
        // A keeps the pump over the weekend, and C takes it on the Saturday.
        var site = new XerBuilder()
            .Task("A", 8)
            .Task("B", 5)
            .Task("C", 2, "clndr_id=7")
            .Link("B", "C")
            .WithResource("Pump", 1, "A", "C");

        var check = Outcome.For("check", Folder.Write("site.xer", site.Bytes())).Done();

        Assert.Matches(@"Pump +1 +2 +2027-03-06\n", check.Output);
    }

    [Fact]
    public void Check_keeps_the_limits_that_were_given_apart_from_the_files_own()
    {
        var site = Folder.Write("site.xer", Sites.OneCrane().WithResource("Pump", 1, "A", "C").Bytes());
        var lines = Outcome.For("check", site, "--limit", "Tower crane=1").Lines;

        Assert.Contains("No limit that was given is exceeded.", lines);
        Assert.Matches(@"(?m)^1 limit of the file is exceeded: Pump \(peak 2, limit 1\)\.", string.Join('\n', lines));
    }

    [Fact]
    public void A_terminal_gets_the_resources_that_matter_and_a_file_all_that_are_in_use()
    {
        var site = Sites.OneCrane().Task("Sign", 0).WithResource("Idle", 1, "Sign");
        foreach (var number in Enumerable.Range(10, 30))
        {
            site.WithResource($"Gang {number}", number == 33 ? 1 : 5, "A", "C");
        }

        var path = Folder.Write("many.xer", site.Bytes());
        var shown = Outcome.OnTerminal(100, "check", path).Done().Output;
        var whole = Outcome.For("check", path).Done().Output;

        Assert.Matches(@"-\nGang 33 .*\nTower crane .*\n(Gang .*\n){10}\nShowing 12 of 31 resources in use", shown);
        Assert.Matches(@"-\nGang 33 .*\nTower crane .*\n(Gang .*\n){29}\n", whole);
        Assert.DoesNotContain("Idle", whole);
    }

    [Fact]
    public void A_name_may_hold_spaces_and_equals_signs()
    {
        var table = Folder.Write("odd.csv", "id,duration,resources\nA,2,Crane h=40 m[2]\n");
        var check = Outcome.For("check", table, "--format json --limit", "Crane h=40 m = 1.5").Json;

        Assert.Equal(1.5, check.GetProperty("resources")[0].Number("limit"));
    }

    [Fact]
    public void Keeping_its_work_makes_a_shortened_activity_need_more()
    {
        var table = Folder.Write("gang.csv", "id,duration,crash_duration,extra_cost,resources\nA,4,2,10,Gang[3]\n");
        double Peak(string choice) =>
            Outcome
                .For("plan", table, $"--pick fastest --format json --crash-with {choice}")
                .Json.GetProperty("resources")[0]
                .GetProperty("planned")
                .Number("peak");

        Assert.Equal((3, 6), (Peak("hours"), Peak("crew")));
    }

    [Theory]
    [InlineData("solve", "--limit Crane", "--limit cannot be 'Crane'")]
    [InlineData("solve", "--limit =2", "--limit cannot be '=2'")]
    [InlineData("solve", "--limit Crane=1,5", "with a decimal point")]
    [InlineData("solve", "--limit Crane=-1", "--limit must be from 0")]
    [InlineData("check", "--limit Crate=1", "none is called Crate. It has Crane, Hoist.")]
    [InlineData("plan", "--limit Crane=1 --limit Crane=2", "--limit is given more than once for Crane")]
    [InlineData("plan", "--limit Crane=1 --limit crane=2", "--limit must be given once")]
    [InlineData("plan", "--level", "--level must be left out")]
    [InlineData("plan", "--crash-with nights", "Give hours or crew")]
    [InlineData("solve", "--limit Crane=1 --method nsga2", "--method must be auto")]
    [InlineData("solve", "--limit Crane=1 --timing free --interest 1%", "--timing must be left out")]
    [InlineData("solve", "--limit Crane=1 --uncertainty 90%,130% --confidence 80%", "--confidence must be left out")]
    [InlineData("risk", "--limit Crane=1 --uncertainty 90%,130%", "does not pass a delay on through a crew")]
    public void A_wrong_limit_is_refused_under_its_options_name(string command, string options, string message) =>
        Outcome.For(command, Lifts, options).Fails(2, message);

    [Fact]
    public void Crash_with_is_refused_without_resources() => Solve("--crash-with crew").Fails(2, "means nothing");
}
