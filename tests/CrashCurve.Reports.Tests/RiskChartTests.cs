namespace CrashCurve.Reports.Tests;

public sealed class RiskChartTests(Browser browser)
{
    private const string Table =
        "id,name,predecessors,duration1,cost1,duration2,cost2,optimistic,pessimistic\n"
        + "A,<img src=x> Dig,,16,600,12,900,14,26\nB,Pour,A,8,800,6,1200,7,10\n";

    [Theory]
    [InlineData(1700)]
    [InlineData(1660)]
    public async Task The_charts_show_the_figures_of_the_json(int budget)
    {
        using var tool = new Tool(Table, $"--indirect-cost 10 --deadline 28 --budget {budget} --start 2027-03-01");
        var json = tool.WithReport("risk");
        await using var page = await browser.Open(tool.Report);

        var curve = (await SeriesOf(page, "#risk-finish"))[0];
        var dots = await SeriesOf(page, "#risk-scatter");

        var onTime = (double)json["chances"]!["deadline"]!.Number("chance");
        Assert.Equal(100 * onTime, curve.Single(point => point[0] == 28)[1], 1e-6);
        Assert.Equal(1000, dots.Sum(series => series.Length));
        Assert.All(dots, series => Assert.NotEmpty(series));
        Assert.All(dots[0], dot => Assert.True(dot[0] <= 28 && dot[1] <= budget));
        Assert.All(dots[1], dot => Assert.True(dot[0] > 28 || dot[1] > budget));
        Assert.Equal(
            json.List("percentiles")[2].Number("duration"),
            await page.Number("#risk-percentiles tbody tr:nth-child(3) td:nth-child(2)")
        );
        await Expect(page["#risk-chances"]).ToContainTextAsync("the deadline of 28 working days (7 Apr 2027)");
        Assert.DoesNotMatch(@"\d{4}-\d\d", await page["#risk"].InnerTextAsync());
        await Expect(page["#risk-tornado tbody tr"].First).ToContainTextAsync("<img src=x> Dig");
        await Expect(page["#risk-curves-legend li"])
            .ToHaveTextAsync(["Without risk", "50% confidence", "80% confidence"]);
    }

    [Fact]
    public async Task A_report_at_a_confidence_draws_its_own_front_and_claims_no_proof()
    {
        using var tool = new Tool(Table, "--confidence 80%");
        var json = tool.WithReport();
        await using var page = await browser.Open(tool.Report);

        var curves = await SeriesOf(page, "#risk-curves");

        Assert.Equal(
            json.List("front").Select(point => point.Figures()),
            curves[2].Select(point => ((int)point[0], (decimal)point[1]))
        );
        Assert.DoesNotMatch("(?<![Nn]ot )[Pp]roven|optimal", await page["main"].InnerTextAsync());
        await Expect(page["#plan-summary"]).ToContainTextAsync("Without delays it takes");
    }

    private static Task<double[][][]> SeriesOf(ReportPage page, string frame) =>
        page[$"{frame} canvas"]
            .EvaluateAsync<double[][][]>(
                "canvas => Chart.getChart(canvas).data.datasets.map(line => line.data.map(point => [point.x, point.y]))"
            );
}
