using System.Globalization;
using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;

namespace CrashCurve.Reports.Runs;

/// <summary>How every output words chances, and how they were measured.</summary>
internal static class RiskWording
{
    /// <summary>"80%", for a share that the user gave.</summary>
    public static string Level(double share) => (100 * share).ToString("0.####", CultureInfo.InvariantCulture) + "%";

    /// <summary>"80.4%", for one that was measured.</summary>
    public static string Percent(double share) => Tenths(100 * share) + "%";

    /// <summary>"± 0.8".</summary>
    public static string Margin(double margin) => "± " + Tenths(margin);

    public static string Tenths(double value) =>
        (Math.Round(value, 1) + 0).ToString("N1", CultureInfo.InvariantCulture);

    /// <summary>"10,000 runs, triangular, independent, with 3 risks".</summary>
    /// <param name="file">What was read.</param>
    /// <param name="options">What was asked.</param>
    /// <param name="forecast">If there is one, it knows how many runs were made.</param>
    public static string Method(ProjectFile file, SolveOptions options, Forecast? forecast)
    {
        var risk = options.Risk;
        var given = file.Project.Risks;
        string?[] parts =
        [
            Wording.Count(forecast is { StoppedEarly: true } ? forecast.Runs : risk.Simulations, "run"),
            risk.Distribution == Distribution.Pert ? "PERT" : NameOf(risk.Distribution),
            risk.Correlation > 0 ? FormattableString.Invariant($"correlation {risk.Correlation}") : "independent",
            given.Estimates.Count > 0 ? Wording.Count(given.Estimates.Count, "estimate") : null,
            risk.Uncertainty is var (low, high)
                ? $"{Level(low)} to {Level(high)}{(given.Estimates.Count > 0 ? " elsewhere" : "")}"
                : null,
            given.Register.Count > 0 ? Wording.Count(given.Register.Count, "risk") : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    /// <summary>Null if every risk's gain is from all of the forecast's runs.</summary>
    public static string? FewerRunsForGains(Forecast forecast) =>
        forecast.Risks.Select(gain => gain.Runs).Append(forecast.Runs).Min() is var fewest && fewest < forecast.Runs
            ? $"The simulation was cut short, so some gains are from as few as {Wording.Count(fewest, "run")}."
            : null;

    public static string NameOf(Distribution distribution) => distribution.ToString().ToLowerInvariant();

    /// <summary>How likely a chosen plan's date is.</summary>
    public static string OfPlan(RiskRun risk)
    {
        var forecast = risk.Forecast;
        var planned = ResultWording.Finish(forecast.Planned, risk.File);
        if (risk.Plan?.Chance is { } chance)
        {
            return $"{Percent(chance)} of runs finish by then; without delays it takes {planned}";
        }

        var likely = forecast.Planned with
        {
            Duration = (int)forecast.DurationAt(0.8).Value,
            LastDay = forecast.Finishes.LastDayAt(0.8),
        };
        return $"{Percent(forecast.AsPlanned.Value)} of runs finish by then, "
            + $"and 80% within {ResultWording.Finish(likely, risk.File)}";
    }

    /// <summary>Each to follow "the chance of", with the period for which classical PERT has a figure too.</summary>
    /// <param name="risk">The simulation.</param>
    /// <param name="writeDate">As the rest of the output writes its dates.</param>
    public static IEnumerable<(string Label, Sampled Chance, int? Period)> Chances(
        RiskRun risk,
        Func<DateOnly, string> writeDate
    )
    {
        var (file, options, _, forecast) = risk;
        string Finish(int duration, DateOnly? date) =>
            Wording.Periods(duration, file.Period) + (date is { } day ? $" ({writeDate(day)})" : "");

        var planned = forecast.Planned;
        yield return (
            $"Finishing as planned, in {Finish(planned.Duration, planned.FinishDateOn(file.Timeline))}",
            forecast.AsPlanned,
            planned.Duration
        );
        if (forecast.OnTime is { } onTime)
        {
            var deadline = options.DeadlineDate is { } date
                ? writeDate(date)
                : Finish(options.Deadline!.Value, file.Timeline?.FinishDate(options.Deadline.Value));
            yield return ($"Meeting the deadline of {deadline}", onTime, options.DeadlineIn(file.Project));
        }

        if (forecast.WithinBudget is { } within)
        {
            yield return (
                $"Keeping the budget of {Wording.Amount(options.Budget!.Value, file.Currency)}",
                within,
                null
            );
        }

        if (forecast.OnTimeAndWithinBudget is { } both)
        {
            yield return ("Meeting both", both, null);
        }

        foreach (var (target, chance) in forecast.Targets)
        {
            var due = target.Due.Date is { } date ? writeDate(date) : Finish(target.Due.Time, null);
            var end = target.IsOnStart ? "start" : "finish";
            yield return ($"{TargetWording.Label(target)} to {end} by {due}", chance, null);
        }
    }
}
