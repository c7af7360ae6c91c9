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
