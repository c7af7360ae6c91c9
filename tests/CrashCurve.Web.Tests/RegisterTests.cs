namespace CrashCurve.Web.Tests;

public sealed class RegisterTests(Browser browser)
{
    private const string Header = "id,name,probability,min,impact,max,activities\n";

    [Fact]
    public async Task A_risk_register_is_checked_counted_saved_and_removed()
    {
        await using var planner = await browser.Open();
        planner.Desk.Write(
            "site.csv",
            "id,after,duration,cost,crash_duration,crash_cost\nA,,10,0,7,90\nB,A,10,0,8,400\n"
        );
        planner.Desk.Write("risks.csv", Header + "R1,Flood,50%,4,6,12,Z\n");
        await planner.Choose("site.csv");
        await planner.Settled("check");
        await planner["#reading summary"].ClickAsync();
        await planner.Choose("risks.csv", "#choose-risks");
        await Expect(planner["#check-problems"]).ToContainTextAsync("risks.csv, row 2");

        planner.Desk.Write("risks.csv", Header + "R1,Flood,50%,4,6,12,B\n");
        await planner.Choose("risks.csv", "#choose-risks");
        await Expect(planner["#understood"]).ToBeVisibleAsync();
        await planner.GoTo("curve");
        await planner["summary:text('Advanced')"].ClickAsync();
        await planner.Field("--indirect-cost").FillAsync("100");
        await planner.Field("--confidence").FillAsync("80");
        await planner.Settled("curve");
        await planner.ExpectSelected("plan site.csv --risks risks.csv --indirect-cost 100 --confidence 80%");
        await Expect(planner.Report.Locator("#risk-gains")).ToContainTextAsync("Flood");
        await Expect(planner["#solve-command"]).ToContainTextAsync("--risks risks.csv");
        var saved = await planner.Download("#save");

        await planner.GoTo("check");
        await planner["#remove-risks"].ClickAsync();
        await planner.GoTo("curve");
        await planner.ExpectSelected("plan site.csv --indirect-cost 100");

        await planner.Drop(saved);
        await planner["#replace [value=discard]"].ClickAsync();
        await Expect(planner["#name-risks"]).ToHaveTextAsync("risks.csv");
    }
}
