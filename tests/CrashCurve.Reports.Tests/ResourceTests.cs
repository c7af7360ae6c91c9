namespace CrashCurve.Reports.Tests;

public class ResourceTests(Browser browser)
{
    [Fact]
    public async Task The_peaks_and_the_histogram_follow_the_selected_plan()
    {
        using var tool = new Tool(Sites.OneCrane().ToString(), name: "crane.xer");
        tool.WithReport("solve", "--options", tool.Folder.Write("options.csv", Sites.FasterA));
        await using var page = await browser.Open(tool.Report);

        await page["#go-cheapest"].ClickAsync();
        await Expect(page["#resources-summary"]).ToHaveTextAsync("This plan exceeds no resource limit.");
        Assert.Equal(["Tower crane", "1", "1", "1"], Assert.Single(await page.Cells("#peaks tbody tr")));

        await page["#go-fastest"].ClickAsync();
        await Expect(page["#resources-summary"]).ToContainTextAsync("newly so for Tower crane");
        Assert.Equal(["Tower crane", "1", "1", "2, over"], Assert.Single(await page.Cells("#peaks tbody tr")));
        Assert.Equal("1 1 2 2", await Bars(page, ".load", top: 2));
        Assert.Equal("1 1 1 1 1 1", await Bars(page, ".load-before", top: 2));
        await Expect(page[".plot .load-limit"]).ToHaveAttributeAsync("d", "M0 500H1000");
    }

    [Fact]
    public async Task A_long_project_gets_wider_bars_that_keep_every_peak()
    {
        const string Table = "id,predecessors,duration,resources\nA,,401,<b>Gang\nB,,250,\nC,B,1,<b>Gang\n";
        using var tool = new Tool(Table);
        tool.WithReport();
        await using var page = await browser.Open(tool.Report);

        await Expect(page["#resources"]).ToContainTextAsync("within 3 periods");
        await Expect(page[".histogram figcaption"]).ToHaveTextAsync("<b>Gang");
        var expected = Enumerable.Range(0, 134).Select(bar => bar == 250 / 3 ? 2 : 1);
        Assert.Equal(string.Join(' ', expected), await Bars(page, ".load", top: 2));
    }

    [Fact]
    public async Task Under_limits_the_page_shows_both_schedules_as_they_stand_and_gives_the_commands_CSV()
    {
        using var tool = new Tool(Sites.TwoLifts, "--limit Crane=1");
        var csv = tool.Run("plan", "--format", "csv", "--report", tool.Report);
        await using var page = await browser.Open(tool.Report);

        await Expect(page[".lead"]).ToContainTextAsync("exceeds the limit of Crane. Levelled, it takes 8 periods");
        await Expect(page["#card-unlevelled .breach"]).ToHaveTextAsync("Over the resource limits");
        await Expect(page["#gains li"]).ToHaveTextAsync("Crane: finishes 4 periods sooner");
        Assert.Equal(["Crane", "4 periods", "4"], Assert.Single(await page.Cells("#waits tbody tr"))[1..]);
        Assert.Equal("1 1 1 1 1 1 1 1", await Bars(page, ".load", top: 2));
        Assert.Equal("2 2 2 2", await Bars(page, ".load-before", top: 2));
        Assert.Equal(csv, await page.Download());

        // The hoist is idle in the plan that the report opens on.
        await page["#go-fastest"].ClickAsync();
        Assert.Equal(["B Panels", "Change mode", "4, mode 2", "+50"], (await page.Cells("#changes tbody tr"))[0]);
        Assert.Equal(["Hoist", "", "0", "0", "2"], (await page.Cells("#peaks tbody tr"))[1]);
        Assert.Equal(tool.Run("plan", "--format", "csv", "--pick", "fastest"), await page.Download());
    }

    /// <summary>The heights in the first histogram, read back from its drawing.</summary>
    private static Task<string> Bars(ReportPage page, string line, double top) =>
        page[$".plot {line}"]
            .First.EvaluateAsync<string>(
                """
                (path, top) => [...path.getAttribute("d").matchAll(/V([\d.]+)H/g)]
                  .map(([, y]) => Math.round(top * (1000 - y) / 10) / 100).join(" ")
                """,
                top
            );
}
