using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
using CrashCurve.Reports.Runs;
using CrashCurve.Scheduling;

namespace CrashCurve.Reports.Json;

/// <summary>
/// The parts that the JSON of <c>solve</c>, <c>plan</c> and <c>check</c> share. docs/json.md is the contract.
/// </summary>
internal static class RunJson
{
    private const int FormatVersion = 1;

    /// <summary>Opens the document, and says what was read and in which units.</summary>
    public static JsonWriter Begin(TextWriter output, ProjectFile file, AmountFormat amounts)
    {
        var json = new JsonWriter(output, amounts);
        json.BeginObject();
        json.Integer("formatVersion", FormatVersion);
        json.Text("version", Run.Version);
        json.Text("project", file.Title);
        json.Text("timeUnit", file.Period);
        json.Text("currency", file.Currency);
        if (file.Timeline is { } timeline)
        {
            json.Date("startDate", timeline.StartDate(0));
        }

        return json;
    }

    /// <summary>Closes the document of a search with what is needed to judge and repeat it.</summary>
    public static void End(JsonWriter json, Run run, Schedule? plan = null)
    {
        json.BeginObject("asItStands");
        Totals(json, run.File, run.AsInTheFile.Evaluation);
        json.EndObject();
        var levelled = run.Unlevelled is null ? null : run.AsItStands;
        if (levelled is not null)
        {
            json.BeginObject("levelled");
            Totals(json, run.File, levelled.Evaluation);
            json.EndObject();
        }

        if (run.HasLimits)
        {
            json.Number("shortestBound", run.Front.ShortestBound);
        }

        TargetJson.Write(json, run.Targets, run.AsInTheFile, levelled, plan);
        if (run.File.Project.Needs is not null)
        {
            ResourceJson.Write(json, ResourceUse.Of(run, plan));
        }

        PriceFirst(json, run);
        Options(json, run);
        Approximations(json, run.File);
        json.Texts("warnings", run.Warnings);
        var statistics = run.Front.Statistics;
        json.BeginObject("statistics");
        json.Number("solveSeconds", Math.Round(statistics.Elapsed.TotalSeconds, 6));
        json.Integer("evaluations", statistics.Evaluations);
        json.Integer("nodes", statistics.Nodes);
        json.Flag("stoppedEarly", statistics.StoppedEarly);
        json.EndObject();
        json.EndObject();
    }

    public static void Point(JsonWriter json, Run run, FrontPoint point)
    {
        Totals(json, run.File, point.Evaluation);
        if (point.Chance is { } chance)
        {
            RiskJson.Planned(json, run.File, point.Planned);
            json.Number("chance", Math.Round(chance, 6));
        }

        if (point.LowerBound.HasValue)
        {
            json.Amount("lowerBound", run.Amounts.LowerBoundOf(point));
        }
        else
        {
            json.Null("lowerBound");
        }

        if (run.File.HasAssumptions)
        {
            json.Amount("assumedCost", PriceList.AssumedCostOf(point, run.File));
        }

        json.Flag("proven", point.IsProven);
        json.Integer("crashedPeriods", point.CrashedPeriods);
        json.Integer("delayedPeriods", point.DelayedPeriods);
        if (run.HasFreeTiming)
        {
            json.Integer("waitAtEnd", point.Evaluation.WaitAtEnd);
        }
    }

    public static void Totals(JsonWriter json, ProjectFile file, Evaluation schedule)
    {
        var cost = schedule.Cost;
        json.Integer("duration", schedule.Duration);
        if (schedule.FinishDateOn(file.Timeline) is { } date)
        {
            json.Date("finishDate", date);
        }

        json.Amount("cost", cost.Total);
        json.Amount("directCost", cost.Direct);
        json.Amount("overheadCost", cost.Overhead);
        json.Amount("interestCost", cost.Interest);
        json.Amount("contractCost", cost.Contract);
    }

    public static void Approximations(JsonWriter json, ProjectFile file)
    {
        json.BeginList("approximations");
        foreach (var approximation in file.Approximations)
        {
            json.BeginObject();
            json.Text("kind", approximation.Kind);
            json.Integer("count", approximation.Count);
            json.Text("description", approximation.Description);
            json.EndObject();
        }

        json.EndList();
    }

    private static void PriceFirst(JsonWriter json, Run run)
    {
        if (!run.File.HasAssumptions)
        {
            return;
        }

        json.BeginList("priceFirst");
        foreach (var item in run.PriceFirst)
        {
            json.BeginObject();
            json.Text("id", item.Activity.Id);
            json.Text("name", item.Activity.Name);
            json.Integer("fromDuration", item.From.Duration);
            json.Number("mostSaved", item.MostSaved);
            json.Amount("assumedCost", item.Cost);
            json.EndObject();
        }

        json.EndList();
    }

    private static void Options(JsonWriter json, Run run)
    {
        var options = run.Options;
        var costs = options.Costs;
        json.BeginObject("options");
        json.Text("costModel", costs.Model == CostModel.Shahriari ? "shahriari" : "standard");
        json.Text("curve", costs.EffectiveCurve == CostCurve.Exponential ? "exponential" : "linear");
        json.Number("directCost", costs.DirectCost);
        json.Number("indirectCost", costs.IndirectCost);
        json.Number("interest", costs.InterestRate);
        if (run.HasFreeTiming)
        {
            json.Text("timing", "free");
        }

        json.Number("deadline", run.Deadline);
        if (options.DeadlineDate is { } date)
        {
            json.Date("deadlineDate", date);
        }

        if (costs.FinishAt is { } ending)
        {
            json.Text("finishAt", ending);
        }

        if (options.KeepDeadlines)
        {
            json.Flag("keepDeadlines", true);
        }

        json.Number("budget", options.Budget);
        if (run.File.Project.Needs is not null)
        {
            ResourceJson.Options(json, options.Resources);
        }

        if (costs.Contract is { } terms)
        {
            json.Integer("due", terms.Due);
            json.Number("penalty", terms.Penalty);
            json.Number("penaltyCap", terms.PenaltyCap);
            json.Number("bonus", terms.Bonus);
            json.Number("bonusCap", terms.BonusCap);
        }

        json.Text("method", options.Method == SolveMethod.Nsga2 ? "nsga2" : "auto");
        json.Number("timeLimit", options.TimeLimit.TotalSeconds);
        json.Integer("seed", options.Seed);
        if (options.Confidence is not null || run.Risk is not null)
        {
            RiskJson.Options(json, options);
        }

        if (options is { Method: SolveMethod.Nsga2, Nsga2: var genetic })
        {
            json.Integer("population", genetic.Population);
            json.Integer("generations", genetic.Generations);
            json.Number("crossoverRate", genetic.CrossoverRate);
            json.Number("mutationRate", genetic.MutationRate);
            json.Number("geneMutationRate", genetic.GeneMutationRate);
            json.Integer("runs", genetic.Runs);
        }

        json.EndObject();
    }
}
