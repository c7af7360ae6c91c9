namespace CrashCurve.Web.Tests;

public sealed class SimulationTests(Browser browser)
{
    [Fact]
    public async Task The_page_makes_the_same_runs_as_the_command_line()
    {
        await using var planner = await browser.Open();
        planner.Desk.Write(
            "site.csv",
            "id,after,duration,cost,crash_duration,crash_cost\nA,,10,0,7,9\nB,,10,0,8,4\nC,,10,0,9,5\nD,,10,0,9,7\n"
        );
        await planner.Choose("site.csv");
        await planner.GoTo("curve");
        await planner["summary:text('Advanced')"].ClickAsync();
        await planner.Field("--uncertainty").FillAsync("70%,140%");
        await planner.Settled("curve");

        // Other runs would give a few tenths of a percent more or less for each.
        var activities = planner.Desk.Json("risk site.csv --uncertainty 70%,140%")["activities"]!.AsArray();
        var shares = activities.Select(activity => Math.Round(100 * activity!["criticality"]!.GetValue<double>(), 1));
        await Expect(planner.Report.Locator("#risk-tornado tbody tr > :last-child"))
            .ToHaveTextAsync(shares.Select(share => FormattableString.Invariant($"{share:N1}%")));
    }
}
