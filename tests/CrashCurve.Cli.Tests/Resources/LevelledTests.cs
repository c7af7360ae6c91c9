using System.Text.Json;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Cli.Tests.Resources;

/// <summary>What is shown under resource limits.</summary>
public class LevelledTests : YardTests
{
    private const string OneCrane = "--limit Crane=1";

    private string Lifts => Folder.Write("lifts.csv", Sites.TwoLifts);

    [Fact]
    public void The_JSON_has_both_schedules_as_they_stand_and_each_points_modes_and_waits()
    {
        var json = Outcome.For("solve", Lifts, OneCrane + " --format json").Json;
        var front = json.GetProperty("front");

        Assert.Equal((4, 200), Totals(json.GetProperty("asItStands")));
        Assert.Equal((8, 200), Totals(json.GetProperty("levelled")));
        Assert.Equal([(4, 250), (8, 200)], front.EnumerateArray().Select(Totals));
        Assert.Equal(["[1,2]", "[1,1]"], front.EnumerateArray().Select(point => $"{point.GetProperty("modes")}"));
        Assert.Equal([0, 4], front[1].GetProperty("waits").EnumerateArray().Select(wait => wait.GetInt32()).Order());
        Assert.Equal(1, json.GetProperty("options").GetProperty("limits").Number("Crane"));
    }

    [Fact]
    public void A_change_of_mode_that_keeps_the_duration_is_shown_everywhere()
    {
        const string Fastest = OneCrane + " --pick fastest";
        var workbook = Folder.PathOf("result.xlsx");

        var text = Outcome.For("plan", Lifts, Fastest + " -o", workbook).Done().Output;
        Assert.Contains("Levelled:     8 periods for 200, by waiting alone.", text);
        Assert.Contains("The plan:     4 periods for 250: 4 periods sooner, 50 more", text);
        Assert.Matches(@"From +To +Mode +Extra cost\n[- ]+\nB +Panels +change mode +4 +4 +2 +50\n", text);
        Assert.Equal("B|Panels|Change mode|0|4|4|50|2|Hoist[2]", Workbooks.Rows(workbook, "Plan")[^1]);
        Assert.Equal(
            ["mode", "1", "2"],
            Outcome.For("plan", Lifts, Fastest + " --format csv").Lines.Select(line => line.Split(',')[^1])
        );

        var front = Outcome.For("solve", Lifts, OneCrane + " --format csv -o", workbook).Lines;
        Assert.EndsWith(",wait_A,wait_B,mode_A,mode_B", front[0]);
        Assert.EndsWith(",0,0,1,2", front[1]);
        Assert.Equal(["4|B|Panels|2", "8|B|Panels|1"], Workbooks.Rows(workbook, "Modes")[^2..]);
        Assert.Contains("Resource limits|Crane 1", Workbooks.Rows(workbook, "About"));
    }

    [Fact]
    public void A_plan_says_what_waits_and_what_one_more_unit_would_gain()
    {
        var text = Outcome.For("plan", Lifts, OneCrane).Done().Output;
        var crane = Outcome
            .For("plan", Lifts, OneCrane + " --pick fastest --format json")
            .Json.GetProperty("resources")[0];

        Assert.Matches(@"Hold back 1 activity, to keep the resource limits:\n\n.*\n.*\n[AB] +\w+ +4 +4 +Crane\n", text);
        Assert.Matches(@"Crane +1 +2, over +1 +1 +finishes 4 periods sooner\n", text);
        Assert.Contains("The limit of Crane binds this plan.", text);
        Assert.Contains("follow the crews as well as the links", text);
        Assert.Contains("The plan:     8 periods for 200: the same as levelled", text);
        Assert.DoesNotContain("Change nothing", text);
        Assert.Equal(50, crane.GetProperty("oneMoreUnit").Number("saving"));
    }

    [Fact]
    public void A_schedule_that_keeps_its_limits_is_not_shown_twice()
    {
        var text = Outcome.For("plan", Lifts, "--limit Crane=2").Done().Output;

        Assert.DoesNotContain("Levelled", text);
        Assert.Contains("No resource limit was found to bind this plan.", text);
    }

    /// <summary>A is as late as possible, after D. With the most urgent work first, it would take 13 days.</summary>
    [Fact]
    public void A_schedule_that_keeps_its_limits_is_itself_what_plans_are_compared_with()
    {
        var site = new XerBuilder()
            .Task("A", 6, "cstr_type=CS_ALAP")
            .Task("B", 9)
            .Task("C", 1)
            .Task("P", 1)
            .Task("D", 2)
            .Task("E", 5)
            .Link("A", "C")
            .Link("B", "C")
            .Link("P", "D")
            .Link("D", "E")
            .WithResource("Pump", 1, "A", "D");
        var path = Folder.Write("site.xer", site.Bytes());

        var json = Outcome.For("plan", path, "--level --indirect-cost 100 --time-limit 0.000001 --format json").Json;

        Assert.Equal((10, 1000), Totals(json.GetProperty("asItStands")));
        Assert.Equal((10, 1000), Totals(json.GetProperty("levelled")));
    }

    [Fact]
    public void A_project_with_one_mode_has_an_answer_that_is_optimal_only_with_the_whole_front()
    {
        var table = Folder.Write("plain.csv", "id,predecessors,duration,resources\nA,,4,Crane\nB,,3,Crane\n");
        var outcome = Outcome.For("plan", table, OneCrane).Done();
        Assert.Contains(
            "Proven optimal: no schedule of 7 periods or less and within the resource limits",
            outcome.Output
        );
        Assert.DoesNotContain("hint", outcome.Error);

        var options = new SolveOptions
        {
            Resources = new() { Limits = new Dictionary<string, double> { ["Crane"] = 1 } },
        };
        var run = Study.Read(new InputFile("plain.csv", File.ReadAllBytes(table))).Plan(options).Run;
        var open = run with
        {
            Front = new Front(FrontStatus.Feasible, run.Front.Points, run.Front.Statistics) { ShortestBound = 6 },
        };

        Assert.True(open.Chosen!.IsProven);
        Assert.All(Samples.EveryText(open), text => Assert.DoesNotContain("optimal", text));
        Assert.EndsWith(
            "a shorter one may cost no more. Within the limits, none can take less than 6 periods.",
            ResultWording.Proof(open, open.Chosen)
        );
    }

    [Fact]
    public void No_schedule_names_the_limits_and_the_nearest() =>
        Outcome
            .For("plan", Lifts, OneCrane + " --limit Hoist=1 --deadline 7")
            .Fails(3, "No schedule meets the deadline of 7 periods and the resource limits.", "--deadline 8");

    [Fact]
    public void Milestones_that_the_limits_allow_only_one_at_a_time_are_said_to_conflict() =>
        Outcome
            .For("plan", Lifts, OneCrane + " --limit Hoist=1 --milestone A=4 --milestone B=4")
            .Fails(3, "and the resource limits", "Raise a limit, or leave some milestones out");

    [Fact]
    public void A_wait_of_a_few_hours_is_listed_and_the_written_plan_keeps_its_limit()
    {
        var site = new XerBuilder()
            .Task("Start", 0.25, "cstr_type=", "cstr_date=")
            .Task("A", 0.25)
            .Task("B", 0.25)
            .Link("Start", "A")
            .Link("Start", "B")
            .WithResource("Pump", 1, "A", "B");
        var written = Folder.PathOf("plan.xer");

        var plan = Outcome.For("plan", Folder.Write("site.xer", site.Bytes()), "--level -o", written).Done();

        Assert.Matches(@"Task [AB] +under 1 +2027-03-01 +Pump\n", plan.Output);
        Assert.Contains("No resource limit is exceeded.", Outcome.For("check", written, "--level").Lines);

        var workbook = Folder.PathOf("front.xlsx");
        Outcome.For("solve", Folder.PathOf("site.xer"), "--level -o", workbook).Done();
        Assert.Contains("No plan has a wait of a whole working day.", Workbooks.Rows(workbook, "Waits"));
    }

    [Fact]
    public void The_terminal_warns_of_what_is_approximated_under_the_limits()
    {
        var site = Sites
            .OneCrane()
            .Row("RSRCRATE", "rsrc_id=Tower crane", "max_qty_per_hr=2", "start_date=2027-03-03 00:00");
        var path = Folder.Write("site.xer", site.Bytes());

        var plan = Outcome.For("plan", path, "--level --format json");

        var note = Assert.Single(plan.Json.GetProperty("approximations").EnumerateArray()).Text("description")!;
        Assert.Contains(note, plan.Error);
        Assert.Contains(note, Outcome.For("check", path, "--level --format csv").Done().Error);
        Assert.DoesNotContain(note, Outcome.For("plan", path).Done().Error);
    }

    [Fact]
    public void Risk_is_left_out_with_a_warning()
    {
        var report = Folder.PathOf("plan.html");
        var outcome = Outcome.For("plan", Lifts, OneCrane + " --uncertainty 90%,130% --report", report).Done();

        Assert.Contains("Risk is left out under resource limits", outcome.Error);
        Assert.DoesNotContain("Its risk", outcome.Output);
        Assert.DoesNotContain("<section id=\"risk\"", File.ReadAllText(report));
    }

    private static (double, double) Totals(JsonElement point) => (point.Number("duration"), point.Number("cost"));
}
