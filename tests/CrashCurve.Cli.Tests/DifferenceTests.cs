namespace CrashCurve.Cli.Tests;

/// <summary>Every output holds a plan against the schedule as it stands in the same way.</summary>
public class DifferenceTests : YardTests
{
    /// <summary>Eight days of a seven-day week end on a Monday, and six on the Saturday that counts with it.</summary>
    [Fact]
    public void A_plan_that_moves_from_a_Monday_to_the_Saturday_before_is_sooner()
    {
        var site = Folder.Write(
            "cure.xer",
            new XerBuilder().Task("A", 8, "clndr_id=7").Task("B", 2).Task("C", 2).Bytes()
        );
        var options = Folder.Write("options.csv", "id,crash_duration,extra_cost\nA,6,100\n");

        var outputs = EveryOutput(site, "--deadline 2027-03-06 --options", options);

        Assert.All(outputs, output => Assert.Contains("2 calendar days sooner", output));
        Assert.All(outputs, output => Assert.DoesNotContain("same finish", output, StringComparison.OrdinalIgnoreCase));
    }

    [Fact]
    public void An_extra_cost_is_the_difference_of_the_totals_that_are_shown()
    {
        var table = Folder.Write("cent.csv", "id,duration1,cost1,duration2,cost2\nA,2,1000.004,1,1100.006\n");

        Assert.All(EveryOutput(table, "--deadline", "1"), output => Assert.Matches(@"\b100\.01(</bdi>)? more", output));
    }

    [Fact]
    public void At_a_confidence_the_deadlines_say_that_they_have_no_delays_in_them()
    {
        var site = new XerBuilder().Task("A", 10, "cstr_type=CS_MEOB", "cstr_date=2027-03-12 16:00");
        var path = Folder.Write("site.xer", site.Bytes());
        var workbook = Folder.PathOf("plan.xlsx");
        var report = Folder.PathOf("plan.html");

        var text = Outcome
            .For("plan", path, "--uncertainty 90%,130% --confidence 80% -o", workbook, "--report", report)
            .Done()
            .Output;

        string[] outputs = [text, string.Concat(Workbooks.Rows(workbook, "Deadlines")), File.ReadAllText(report)];
        Assert.All(outputs, output => Assert.Contains("on the planned dates, without delays", output));
        Assert.DoesNotContain("--keep-deadlines", text);
    }

    /// <summary>The terminal's, the workbook's, and the report's first paragraph and its cards.</summary>
    private string[] EveryOutput(string file, string options, string last)
    {
        var workbook = Folder.PathOf("plan.xlsx");
        var report = Folder.PathOf("plan.html");
        var text = Outcome.For("plan", file, options, last, "-o", workbook, "--report", report).Done().Output;
        var answer = File.ReadAllText(report).Split("<header")[1].Split("</header>")[0];
        return [text, string.Concat(Workbooks.Rows(workbook, "Plan")), .. answer.Split("class=\"cards\"")];
    }
}
