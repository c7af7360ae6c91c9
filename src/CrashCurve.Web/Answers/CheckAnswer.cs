using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
using CrashCurve.Reports.Json;

namespace CrashCurve.Web.Answers;

/// <summary>What was understood: the activities, our dates against the file's, and each warning.</summary>
internal static class CheckAnswer
{
    public static void Write(Study study, JsonWriter json)
    {
        var file = study.File;
        var schedule = study.Check().Schedule;
        json.Text("title", file.Title);
        json.Text("format", file.Format);
        json.Text("period", file.Period);
        json.Text("ownPeriod", file.Origin is null ? file.Period : "day");
        json.Flag("isTable", file.Origin is null);
        json.Flag("hasDates", file.Timeline is not null);
        json.Flag("writesXer", PlanOutcome.RefusalOf(OutputFormat.Xer, file) is null);
        json.Integer("links", file.Project.Links.Length);
        json.Text("duration", Wording.Periods(schedule.Duration, file.Period));
        json.Text("finish", schedule.Dated is { } dated ? Wording.Date(dated.Placed.FinishDate) : FinishOf(schedule));
        json.Text("cost", schedule.Cost.Total == 0 ? null : Wording.Amount(schedule.Cost.Total, file.Currency));
        json.Problems(
            "warnings",
            file.Warnings.Concat(file.Approximations.Select(item => AnswerJson.General(item.Description)))
        );
        json.List("activities", schedule.Activities, item => WriteActivity(file, item, json));
        json.Resources(schedule);
        if (file.Origin is { } origin)
        {
            WriteComparison(origin.Compare(), json);
        }
    }

    private static string? FinishOf(Schedule schedule) =>
        schedule.Activities.Max(item => item.Dates?.Finish) is { } finish ? Wording.Date(finish) : null;

    private static void WriteActivity(ProjectFile file, ScheduledActivity item, JsonWriter json)
    {
        var activity = item.Activity;
        json.Text("id", activity.Id);
        json.Text("name", activity.Name);
        json.Text("duration", Wording.Length(item.OwnDuration));
        json.Text("cost", activity.Normal.Cost == 0 ? "" : Wording.Amount(activity.Normal.Cost));
        json.Text("start", item.Dates is { } from ? Wording.Date(from.Start) : Wording.Number(item.EarlyStart));
        json.Text("finish", item.Dates is { } to ? Wording.Date(to.Finish) : Wording.Number(item.EarlyFinish));
        json.Number("float", ScheduleFacts.IsComplete(file, activity) ? null : item.TotalFloat);
        json.Text("fixedBecause", file.FixedBecause(activity) ?? (item.OwnDuration == 0 ? "it takes no time" : null));
        json.Text("offer", CurveAnswer.OfferOf(activity, file));
    }

    private static void WriteComparison(DateComparison comparison, JsonWriter json)
    {
        json.Text("storedFinish", comparison.StoredFinish is { } stored ? Wording.Date(stored) : null);
        json.Date("rescheduledFinish", comparison.RescheduledFinish);
        json.Integer("compared", comparison.Compared);
        json.List("differences", comparison.Differences, difference =>
        {
            json.Text("id", difference.Id);
            json.Text("name", difference.Name);
            json.Date("start", difference.Start);
            json.Date("finish", difference.Finish);
            json.Date("storedStart", difference.StoredStart);
            json.Date("storedFinish", difference.StoredFinish);
            json.Text("reason", difference.Reason);
        });
    }
}
