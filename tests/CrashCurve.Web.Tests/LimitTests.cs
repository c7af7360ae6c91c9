using System.Text.Json.Nodes;

namespace CrashCurve.Web.Tests;

public sealed class LimitTests(Browser browser)
{
    private const string Warehouse = "plan crews.csv --indirect-cost 2000 --limit Crew=6";

    [Fact]
    public async Task A_limit_can_be_changed_and_is_kept_in_saved_work()
    {
        await using var planner = await browser.Open();
        var crane = planner["[data-resource=Crane]"];
        await planner["[data-example='crews.csv']"].ClickAsync();
        await planner.GoTo("curve");
        await planner.ExpectSelected($"{Warehouse} --limit Crane=1");
        await Expect(planner["#limits tr:has([data-resource=Crane])"]).ToContainTextAsync("peak 2");
        await Expect(planner.Report.Locator("#peaks tr:has-text('Crane') td"))
            .ToHaveTextAsync(["Crane", "1", "2, over", "1", "1"]);
        await Expect(planner.Report.Locator(".histogram")).ToHaveCountAsync(2);

        await planner["#ask-gains"].ClickAsync();
        await Expect(planner["#gains"]).ToContainTextAsync("One more Crane: saves 11,700");

        await crane.FillAsync("two");
        await Expect(planner["#gains"]).ToBeEmptyAsync();
        await Expect(planner["#curve-problems"]).ToContainTextAsync("“Limit” cannot be 'Crane=two'.");
        await crane.FillAsync("2");
        await planner.ExpectSelected($"{Warehouse} --limit Crane=2");
        await Expect(crane).ToBeFocusedAsync();
        await Expect(planner["#plan-command"]).ToContainTextAsync("--limit Crane=2 --limit Crew=6");

        var saved = await planner.Download("#save");
        Assert.Equal("Crane=2\nCrew=6", $"{JsonNode.Parse(planner.Desk.Text(saved))!["settings"]!["--limit"]}");
        await crane.FillAsync("");
        await planner.Drop(saved);
        await planner["#replace [value=discard]"].ClickAsync();
        await planner.GoTo("curve");
        await Expect(crane).ToHaveValueAsync("2");
    }

    [Fact]
    public async Task The_files_own_limits_can_be_kept_and_one_left_from_another_file_cleared()
    {
        await using var planner = await browser.Open();
        planner.Desk.Write("site.xer", Sites.OneCrane().WithResource("Pump", 1, "A", "C").ToString());
        await planner["[data-example='crews.csv']"].ClickAsync();
        await planner.Settled("check");
        await planner.Drop("site.xer");
        await planner["#replace-keep"].ClickAsync();
        await planner.GoTo("curve");
        await Expect(planner["#curve-problems"]).ToContainTextAsync("none is called Crane");

        await planner["[data-resource=Crane]"].FillAsync("");
        await planner["[data-resource=Crew]"].FillAsync("");
        await Expect(planner["#selected"]).ToHaveTextAsync("6 working days for 12,000 USD");
        await Expect(planner["#limits tr:has([data-resource=Pump])"]).ToContainTextAsync("peak 2, file’s limit 1");

        // C follows A for the pump, and B must not share the crane with C.
        await planner.Field("--level").CheckAsync();
        await Expect(planner["#selected"]).ToHaveTextAsync("10 working days for 20,000 USD");
        await Expect(planner["[data-resource=Pump]"]).ToHaveAttributeAsync("placeholder", "1");
    }
}
