namespace CrashCurve.Reports.Tests;

public sealed class ScheduleFileTests(Browser browser)
{
    /// <summary>A week's work that is done, and a week's that is not.</summary>
    private const string UnderWay = """
        <Project xmlns="http://schemas.microsoft.com/project">
          <Title>&lt;/title&gt;&lt;b&gt;Depot</Title>
          <StartDate>2027-03-01T08:00:00</StartDate><StatusDate>2027-03-05T17:00:00</StatusDate>
          <Tasks>
            <Task>
              <UID>1</UID><ID>1</ID><Name>Dig</Name>
              <Start>2027-03-01T08:00:00</Start><Finish>2027-03-05T17:00:00</Finish>
              <Duration>PT40H0M0S</Duration><PercentComplete>100</PercentComplete>
              <ActualStart>2027-03-01T08:00:00</ActualStart><ActualFinish>2027-03-05T17:00:00</ActualFinish>
            </Task>
            <Task>
              <UID>2</UID><ID>2</ID><Name>Pour</Name>
              <Start>2027-03-08T08:00:00</Start><Finish>2027-03-12T17:00:00</Finish>
              <Duration>PT40H0M0S</Duration>
              <PredecessorLink><PredecessorUID>1</PredecessorUID><Type>1</Type></PredecessorLink>
            </Task>
          </Tasks>
        </Project>
        """;

    [Fact]
    public async Task The_selected_plan_is_sooner_if_it_ends_on_the_Saturday_before_the_Monday()
    {
        var site = new XerBuilder().Task("A", 8, "clndr_id=7").Task("B", 2).Task("C", 2);
        using var tool = new Tool(site.ToString(), "--deadline 2027-03-06", "cure.xer");
        tool.WithReport(
            "plan",
            "--options",
            tool.Folder.Write("options.csv", "id,crash_duration,extra_cost\nA,6,100\n")
        );
        await using var page = await browser.Open(tool.Report);

        await Expect(page["#selected .against"]).ToHaveTextAsync("2 calendar days sooner, 100 USD more");
    }

    [Fact]
    public async Task A_Primavera_plan_has_the_dates_of_its_calendar_and_its_currency()
    {
        using var tool = Tool.Example("footbridge.xer", "--indirect-cost 2000 --pick fastest");
        var plan = tool.WithReport("plan");
        await using var page = await browser.Open(tool.Report);
        await Expect(page["#selected .total"])
            .ToHaveTextAsync(FormattableString.Invariant($"£{plan.Number("cost"):N0}"));
        Assert.Equal(
            plan.List("activities")
                .Select(item => ($"{item["id"]} {item["name"]}", item.Date("startDate"), item.Date("finishDate")))
                .Order(),
            (await page.Cells(".gantt tbody tr")).Select(row => (row[0], row[2], row[3])).Order()
        );
        Assert.Equal(tool.Run("plan", "--format", "csv"), await page.Download());
    }

    [Fact]
    public async Task Finished_work_keeps_its_actual_dates_and_has_no_float()
    {
        using var tool = new Tool(UnderWay, name: "depot.xml");
        tool.WithReport();
        await using var page = await browser.Open(tool.Report);
        await Expect(page["h1"]).ToHaveTextAsync("</title><b>Depot");
        await Expect(page[".gantt tbody tr:first-child td"])
            .ToHaveTextAsync(["1 Dig", "–", "1 Mar 2027", "5 Mar 2027", "done", ""]);
        await Expect(page[".gantt tbody tr:last-child td"])
            .ToHaveTextAsync(["2 Pour", "5", "8 Mar 2027", "12 Mar 2027", "critical", ""]);
        Assert.Equal(tool.Run("plan", "--format", "csv"), await page.Download());
    }
}
