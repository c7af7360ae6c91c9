using CrashCurve.Formats.Text;
using CrashCurve.Reports.Runs;
using static CrashCurve.Reports.Runs.RiskWording;

namespace CrashCurve.Reports.PlainText;

/// <summary>A simulation for people: the finishes and costs, the chances, and then what drives them.</summary>
internal static class RiskView
{
    private const int MostActivities = 15;

    public static void Write(RiskRun risk, Page page)
    {
        var (file, options, plan, forecast) = risk;
        Summary.Introduce(file, options.Costs.FinishAt is { } id ? file.Project.Find(id) : null, page);
        Summary.Labelled(plan is null ? "As it stands" : "The plan", Summary.Outcome(file, forecast.Planned), page);
        Summary.Labelled("Simulated", Method(file, options, forecast), page);
        page.Line();
        WritePercentiles(risk, page);
        page.Line();
        WriteChances(risk, page);
        page.Heading("± is the sampling error, at 95%.");
        if (forecast.Pert is { } pert)
        {
            page.Line(
                $"Classical PERT follows one path only: a mean of {Tenths(pert.Mean)}, "
                    + $"and a standard deviation of {Tenths(pert.Deviation)}."
            );
        }

        if (plan is null && (options.HasDeadline || options.Budget is not null) && ProjectFacts.HasChoices(file))
        {
            page.Line("To simulate a plan within these limits instead, add --pick cheapest or --confidence 80%.");
        }

        WriteActivities(risk, page);
        WriteRisks(risk, page);
    }

    private static void WritePercentiles(RiskRun risk, Page page)
    {
        var forecast = risk.Forecast;
        var amounts = risk.Amounts;
        new TextTable<double>([.. RiskRun.Percents.Select(percent => percent / 100.0)])
            .Text("Level", share => "P" + Level(share)[..^1])
            .Figure("Duration", share => Wording.Number((long)forecast.DurationAt(share).Value))
            .Figure("Error", share => Margin(forecast.DurationAt(share).Margin))
            .Text("Finish", share => forecast.FinishDateAt(share) is { } date ? Wording.Date(date) : "")
            .Figure("Cost", share => risk.HasCosts ? amounts.Text(forecast.CostAt(share).Value) : "")
            .Figure("Error", share => risk.HasCosts ? "± " + amounts.Text(forecast.CostAt(share).Margin) : "")
            .Figure("Classical PERT", share => forecast.Pert is { } pert ? Tenths(pert.TimeAt(share)) : "")
            .Write(page);
    }

    private static void WriteChances(RiskRun risk, Page page) =>
        new TextTable<(string Label, Sampled Chance, int? Period)>([.. Chances(risk, Wording.Date)])
            .Text("The chance of", row => row.Label, mayShrink: true)
            .Figure("Chance", row => Percent(row.Chance.Value))
            .Figure("Error", row => Margin(100 * row.Chance.Margin))
            .Figure("Classical PERT", row =>
                (risk.Forecast.Pert, row.Period) is ({ } pert, { } period) ? Percent(pert.ChanceBy(period)) : ""
            )
            .Write(page);

    private static void WriteActivities(RiskRun risk, Page page)
    {
        var drivers = risk.Drivers;
        if (drivers.Count == 0)
        {
            return;
        }

        // Both rankings get their say, in the order of the effect.
        var mostCritical = drivers.OrderByDescending(item => item.Criticality).Take(MostActivities / 3).ToHashSet();
        var shown = drivers.Where((item, rank) => rank < MostActivities || mostCritical.Contains(item)).ToList();
        page.Heading($"Activities, by the {risk.File.Period}s that one standard deviation of each adds to the finish:");
        page.Line();
        new TextTable<ActivityRisk>(shown)
            .Text("Id", item => item.Activity.Id)
            .Text("Name", item => item.Activity.Name, mayShrink: true)
            .Figure("Effect", item => Tenths(item.Effect))
            .Figure("Critical", item => Percent(item.Criticality))
            .Write(page);
        if (shown.Count < drivers.Count)
        {
            page.Heading(
                $"{Wording.Number(drivers.Count - shown.Count)} more are critical in some runs. --format json has all."
            );
        }
    }

    private static void WriteRisks(RiskRun risk, Page page)
    {
        var gains = risk.Forecast.Risks;
        if (gains.IsEmpty)
        {
            return;
        }

        var amounts = risk.Amounts;
        page.Heading("Risks, by what removing each would gain:");
        page.Line();
        new TextTable<RiskGain>(gains)
            .Text("Id", gain => gain.Risk.Id)
            .Text("Name", gain => gain.Risk.Name, mayShrink: true)
            .Figure("Probability", gain => Level(gain.Risk.Probability))
            .Figure("Mean finish", gain => Tenths(gain.MeanPeriods))
            .Figure("P80 finish", gain => Tenths(gain.P80Periods))
            .Figure("Mean cost", gain => risk.HasCosts ? amounts.Text(gain.MeanCost) : "")
            .Write(page);
        if (FewerRunsForGains(risk.Forecast) is { } caution)
        {
            page.Heading(caution);
        }
    }
}
