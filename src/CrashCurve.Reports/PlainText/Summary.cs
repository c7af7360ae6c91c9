using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
using CrashCurve.Reports.Runs;
using CrashCurve.Scheduling;

namespace CrashCurve.Reports.PlainText;

/// <summary>The sentences with which the views open.</summary>
internal static class Summary
{
    private const int LabelWidth = 14;

    /// <summary>The project, its units, and the schedule as it stands.</summary>
    public static void Open(ProjectFile file, Schedule asItStands, Page page, double? confidence = null)
    {
        Introduce(file, asItStands.Ending, page);
        if (confidence is { } level)
        {
            page.Line($"Finishes and costs are at {RiskWording.Level(level)} confidence.");
        }

        var exceeded = asItStands.Evaluation.IsOverloaded
            ? $", but over {ResourceWording.LimitsExceeded(asItStands)}"
            : "";
        Labelled("As it stands", Outcome(file, asItStands.Evaluation) + exceeded, page);
    }

    /// <summary>The same for a search, which may also have levelled it.</summary>
    public static void Open(Run run, Page page)
    {
        Open(run.File, run.AsInTheFile, page, run.Options.Confidence);
        if (run.IsStandingLevelled)
        {
            Labelled("Levelled", $"{Outcome(run.File, run.AsItStands.Evaluation)}{ResourceWording.Levelled}", page);
        }
    }

    /// <summary>The project, its units, and the activity that ends it if that is not the last of all.</summary>
    public static void Introduce(ProjectFile file, Activity? ending, Page page)
    {
        page.Line(
            $"{file.Title}: {Wording.Count(file.Project.Activities.Length, "activity", "activities")}. "
                + $"Time is in {file.Period}s"
                + (file.Timeline is { } timeline ? $" from {Wording.Date(timeline.StartDate(0))}" : "")
                + (file.Currency is { } currency ? $", and money in {currency}." : ".")
        );
        if (ending is not null)
        {
            page.Line($"Every finish below is that of {$"{ending.Id} {ending.Name}".TrimEnd()}.");
        }
    }

    /// <summary>A point against the schedule as it stands.</summary>
    public static void Compare(string label, FrontPoint point, Run run, Page page) =>
        Labelled(label, $"{Outcome(run.File, point.Evaluation)}: {Difference(run, point)}", page);

    public static void Labelled(string label, string text, Page page) =>
        page.Line(text, $"{label}:".PadRight(LabelWidth));

    /// <summary>"120 working days (2027-06-18) for 1,250,000".</summary>
    public static string Outcome(ProjectFile file, Evaluation schedule) =>
        $"{ResultWording.Finish(schedule, file)} for "
        + AmountFormat.For(schedule.Cost.Total, [schedule.Cost.Total]).Text(schedule.Cost.Total);

    /// <summary>"12 working days sooner, 8,000 less".</summary>
    private static string Difference(Run run, FrontPoint point)
    {
        var (shift, extra) = PlanDifference.Of(run, point);
        if (run.IsStandingLevelled && shift is null && extra == 0)
        {
            return "the same as levelled";
        }

        var amount = AmountFormat.For(point.Cost.Total, [extra]).Text(Math.Abs(extra));
        var money = extra == 0 ? "the same cost" : $"{amount} {(extra < 0 ? "less" : "more")}";
        return $"{shift ?? "the same time"}, {money}";
    }
}
