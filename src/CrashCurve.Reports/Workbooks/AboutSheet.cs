using System.Globalization;
using ClosedXML.Excel;
using CrashCurve.Formats.Text;
using CrashCurve.Formats.Workbooks;
using CrashCurve.Reports.Runs;
using CrashCurve.Scheduling;
using Fact = (string Item, string Value);

namespace CrashCurve.Reports.Workbooks;

/// <summary>The last sheet of a result: its warnings, and what is needed to repeat the run.</summary>
internal static class AboutSheet
{
    private const string Name = "About";
    private const int MostWarnings = 200;

    /// <summary>The unit of time and, so that none is overlooked, where the warnings are.</summary>
    public static string Notice(Run run) =>
        $"Time is in {run.File.Period}s."
        + run.Warnings.Count() switch
        {
            0 => "",
            var count =>
                $" There {(count == 1 ? "is" : "are")} {Wording.Count(count, "warning")}: see the sheet {Name}.",
        };

    /// <summary>"28 weeks for $201,000".</summary>
    public static string Outcome(Run run, Evaluation schedule) =>
        $"{ResultWording.Finish(schedule, run.File)} for "
        + $"{Wording.Amount(run.Amounts.Round(schedule.Cost.Total), run.File.Currency)}";

    /// <summary>The schedule as it stands and, if it passes a limit, the same once it is levelled.</summary>
    public static string Standing(Run run) =>
        $"As it stands: {Outcome(run, run.AsInTheFile.Evaluation)}"
        + (ResourceWording.LimitsExceeded(run.AsInTheFile) is { } exceeded ? $", but over {exceeded}." : ".")
        + (
            run.IsStandingLevelled
                ? $" Levelled: {Outcome(run, run.AsItStands.Evaluation)}{ResourceWording.Levelled}."
                : ""
        );

    public static void Add(XLWorkbook workbook, Run run)
    {
        List<Fact> facts = [.. Facts(run).Where(fact => fact.Value.Length > 0)];
        SheetColumn<Fact>[] columns =
        [
            SheetColumn<Fact>.Text("Item", facts, fact => fact.Item),
            SheetColumn<Fact>.Text("Value", facts, fact => fact.Value) with
            {
                Width = 100,
            },
        ];
        SheetWriter.Add(workbook, Name, "About this run", [], columns, facts);
    }

    private static IEnumerable<Fact> Facts(Run run)
    {
        var file = run.File;
        var options = run.Options;
        var costs = run.Options.Costs;
        string Amount(double? value) => value is { } amount and not 0 ? Wording.Amount(amount, file.Currency) : "";
        var warnings = run.Warnings.ToList();
        return
        [
            .. warnings.Take(MostWarnings).Select(warning => ("Warning", warning)),
            ("Further warnings", warnings.Count > MostWarnings ? Wording.Number(warnings.Count - MostWarnings) : ""),
            (
                "Project",
                $"{file.Title}: {Wording.Count(file.Project.Activities.Length, "activity", "activities")}, "
                    + $"{Wording.Count(file.Project.Links.Length, "link")}"
            ),
            ("Read from", $"{string.Join(", ", run.InputPaths.DefaultIfEmpty(file.Path))} ({file.Format})"),
            ("Unit of time", file.Period),
            ("Proof", ResultWording.Proof(run)),
            ("Cost model", $"{costs.Model}, with {costs.EffectiveCurve} ranges".ToLowerInvariant()),
            ("Direct cost, as given", Amount(costs.DirectCost)),
            ($"Overhead a {file.Period}", Amount(costs.IndirectCost)),
            (
                $"Interest a {file.Period}",
                costs.InterestRate == 0 ? "" : costs.InterestRate.ToString("0.######%", CultureInfo.InvariantCulture)
            ),
            ("Timing", run.HasFreeTiming ? "free: activities may wait" : ""),
            ("Resource limits", run.HasLimits ? ResourceWording.LimitsInForce(run) : ""),
            ("A shortened activity", file.Project.Needs is null ? "" : ResourceWording.Crashing(options.Resources)),
            ("Confidence", options.Confidence is { } confidence ? RiskWording.Level(confidence) : ""),
            (
                "Simulation",
                options.Confidence is null && run.Risk is null
                    ? ""
                    : RiskWording.Method(file, options, run.Risk?.Forecast)
            ),
            ("Deadline", ResultWording.Deadline(options, file) ?? ""),
            ("Finish counted at", costs.FinishAt ?? ""),
            ("Budget", Amount(options.Budget)),
            ("Due", costs.Contract is { } contract ? ResultWording.Finish(contract.Due, file) : ""),
            ($"Penalty a {file.Period}", Amount(costs.Contract?.Penalty)),
            ("Penalty cap", Amount(costs.Contract?.PenaltyCap)),
            ($"Bonus a {file.Period}", Amount(costs.Contract?.Bonus)),
            ("Bonus cap", Amount(costs.Contract?.BonusCap)),
            (
                "Arguments",
                string.Join(
                    ' ',
                    run.Arguments.Select(word => word.Contains(' ', StringComparison.Ordinal) ? $"\"{word}\"" : word)
                )
            ),
            ("Written by", $"CrashCurve {Run.Version}"),
        ];
    }
}
