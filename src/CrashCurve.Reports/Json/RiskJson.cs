using CrashCurve.Formats.Input;
using CrashCurve.Reports.Runs;
using CrashCurve.Scheduling;

namespace CrashCurve.Reports.Json;

/// <summary>A simulation as JSON, and the parts of it that <c>solve</c> and <c>plan</c> have too.</summary>
internal static class RiskJson
{
    public static void Write(RiskRun risk, IEnumerable<string> warnings, TextWriter output)
    {
        var (file, options, plan, forecast) = risk;
        var json = RunJson.Begin(output, file, risk.Amounts);
        json.Text("subject", plan is null ? "asItStands" : "plan");
        Planned(json, file, forecast.Planned);
        json.Amount("plannedCost", forecast.Planned.Cost.Total);
        Summary(json, risk);
        Targets(json, forecast);
        Pert(json, risk);
        Rankings(json, risk);
        json.BeginObject("options");
        json.Number("deadline", options.DeadlineIn(file.Project));
        json.Number("budget", options.Budget);
        json.Integer("seed", options.Seed);
        Options(json, options);
        json.EndObject();
        RunJson.Approximations(json, file);
        json.Texts("warnings", warnings);
        json.EndObject();
    }

    public static void Planned(JsonWriter json, ProjectFile file, Evaluation planned)
    {
        json.Integer("plannedDuration", planned.Duration);
        if (planned.FinishDateOn(file.Timeline) is { } date)
        {
            json.Date("plannedFinishDate", date);
        }
    }

    /// <summary>The percentiles and the chances.</summary>
    public static void Summary(JsonWriter json, RiskRun risk)
    {
        var forecast = risk.Forecast;
        json.Integer("runs", forecast.Runs);
        json.BeginList("percentiles");
        foreach (var percent in RiskRun.Percents)
        {
            var share = percent / 100.0;
            json.BeginObject();
            json.Integer("percent", percent);
            json.Number("duration", forecast.DurationAt(share).Value);
            Figure(json, "durationMargin", forecast.DurationAt(share).Margin);
            if (forecast.FinishDateAt(share) is { } date)
            {
                json.Date("finishDate", date);
            }

            json.Amount("cost", forecast.CostAt(share).Value);
            json.Amount("costMargin", forecast.CostAt(share).Margin);
            json.EndObject();
        }

        json.EndList();
        json.BeginObject("chances");
        Chance(json, "asPlanned", forecast.AsPlanned);
        Chance(json, "deadline", forecast.OnTime);
        Chance(json, "budget", forecast.WithinBudget);
        Chance(json, "both", forecast.OnTimeAndWithinBudget);
        json.EndObject();
    }

    public static void Options(JsonWriter json, SolveOptions options)
    {
        json.Number("confidence", options.Confidence);
        json.Number("uncertaintyLow", options.Risk.Uncertainty?.Low);
        json.Number("uncertaintyHigh", options.Risk.Uncertainty?.High);
        json.Text("distribution", RiskWording.NameOf(options.Risk.Distribution));
        json.Number("correlation", options.Risk.Correlation);
        json.Integer("simulations", options.Risk.Simulations);
    }

    private static void Figure(JsonWriter json, string name, double value) =>
        json.Number(name, Math.Round(value, 6) + 0);

    private static void Chance(JsonWriter json, string name, Sampled? measured)
    {
        if (measured is { } chance)
        {
            json.BeginObject(name);
            Figure(json, "chance", chance.Value);
            Figure(json, "margin", chance.Margin);
            json.EndObject();
        }
    }

    private static void Targets(JsonWriter json, Forecast forecast)
    {
        json.BeginList("deadlines");
        foreach (var (target, chance) in forecast.Targets)
        {
            json.BeginObject();
            json.Text("id", target.Id);
            json.Text("name", target.Name);
            json.Text("of", target.IsOnStart ? "start" : "finish");
            TargetJson.Write(json, "due", target.Due, null);
            Figure(json, "chance", chance.Value);
            Figure(json, "margin", chance.Margin);
            json.EndObject();
        }

        json.EndList();
    }

    private static void Pert(JsonWriter json, RiskRun risk)
    {
        if (risk.Forecast.Pert is not { } pert)
        {
            return;
        }

        json.BeginObject("pert");
        Figure(json, "mean", pert.Mean);
        Figure(json, "standardDeviation", pert.Deviation);
        if (risk.Options.DeadlineIn(risk.File.Project) is { } deadline)
        {
            Figure(json, "chance", pert.ChanceBy(deadline));
        }

        json.EndObject();
    }

    private static void Rankings(JsonWriter json, RiskRun risk)
    {
        var durations = risk.Plan?.OwnDurations();
        json.BeginList("activities");
        foreach (var item in risk.Forecast.Activities)
        {
            json.BeginObject();
            json.Text("id", item.Activity.Id);
            json.Text("name", item.Activity.Name);
            Figure(json, "ownDuration", durations?[item.Activity.Index] ?? item.Activity.Normal.Length);
            Figure(json, "criticality", item.Criticality);
            Figure(json, "effect", item.Effect);
            json.EndObject();
        }

        json.EndList();
        json.BeginList("risks");
        foreach (var gain in risk.Forecast.Risks)
        {
            json.BeginObject();
            json.Text("id", gain.Risk.Id);
            json.Text("name", gain.Risk.Name);
            json.Number("probability", gain.Risk.Probability);
            Figure(json, "meanGain", gain.MeanPeriods);
            Figure(json, "p80Gain", gain.P80Periods);
            json.Amount("meanSaving", gain.MeanCost);
            json.Integer("runs", gain.Runs);
            json.EndObject();
        }

        json.EndList();
    }
}
