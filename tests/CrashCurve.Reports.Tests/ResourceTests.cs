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
        await Expect(page["#resources-summary"]).ToHaveTextAsync("This plan passes no resource limit.");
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
