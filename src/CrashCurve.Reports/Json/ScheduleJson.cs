using CrashCurve.Calendars;
using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
using CrashCurve.Reports.Runs;
using CrashCurve.Scheduling;

namespace CrashCurve.Reports.Json;

/// <summary>One schedule as JSON: the chosen one for <c>plan</c>, the one that stands for <c>check</c>.</summary>
internal static class ScheduleJson
{
    public static void WritePlan(Run run, TextWriter output)
    {
        var point = run.Chosen!;
        var json = RunJson.Begin(output, run.File, run.Amounts);
        json.Text("status", run.IsOptimal(point) ? "optimal" : "feasible");
        json.Text("proof", ResultWording.Proof(run, point));
        RunJson.Point(json, run, point);
        if (run.Risk is { } risk)
        {
            RiskJson.Summary(json, risk);
        }

        var plan = point.GetSchedule();
        Activities(json, run.File, plan);
        RunJson.End(json, run, plan);
    }

    public static void WriteCheck(ProjectFile file, Schedule asItStands, TextWriter output)
    {
        var json = RunJson.Begin(output, file, AmountFormat.For(asItStands));
        json.Text("fileFormat", file.Format);
        json.Integer("activityCount", file.Project.Activities.Length);
        json.Integer("linkCount", file.Project.Links.Length);
        RunJson.Totals(json, file, asItStands.Evaluation);
        json.BeginList("columns");
        foreach (var column in file.Columns)
        {
            json.BeginObject();
            json.Text("header", column.Header);
            json.Text("meaning", column.Meaning);
            json.EndObject();
        }

        json.EndList();
        RunJson.Approximations(json, file);
        json.Texts("warnings", file.Warnings.Select(warning => warning.ToString()));
        Activities(json, file, asItStands);
        TargetJson.Write(json, DateTarget.Of(file.Project, Commitments.None), asItStands);
        if (file.Project.Needs is not null)
        {
            ResourceJson.Write(json, ResourceUse.Of(asItStands));
        }

        if (file.Origin is { } origin)
        {
            StoredDates(json, origin.Compare());
        }

        json.EndObject();
    }

    private static void Activities(JsonWriter json, ProjectFile file, Schedule schedule)
    {
        json.Texts("criticalPath", ScheduleFacts.CriticalPath(file, schedule).Select(activity => activity.Id));
        json.BeginList("activities");
        foreach (var item in schedule.Activities)
        {
            json.BeginObject();
            json.Text("id", item.Activity.Id);
            json.Text("name", item.Activity.Name);
            json.Flag("complete", ScheduleFacts.IsComplete(file, item.Activity));
            json.Integer("normalDuration", item.Duration - item.Change);
            json.Integer("duration", item.Duration);
            json.Integer("change", item.Change);
            json.Amount("costOfChange", item.Premium);
            if (file.HasAssumptions)
            {
                json.Flag("assumed", file.IsAssumed(item.Activity));
            }

            json.Integer("earlyStart", item.EarlyStart);
            json.Integer("earlyFinish", item.EarlyFinish);
            json.Integer("lateStart", item.LateStart);
            json.Integer("lateFinish", item.LateFinish);
            json.Integer("totalFloat", item.TotalFloat);
            if (schedule.HasWaits)
            {
                json.Integer("wait", item.Wait);
            }

            if (schedule.IsLevelled)
            {
                json.Integer("mode", item.ModeNumber);
            }

            if (schedule.Resources is not null)
            {
                json.NumbersByName("needs", item.Needs.Select(need => (need.Resource.Name, need.Units)));
            }

            if (item is { Dates: { } early, LateDates: { } late })
            {
                json.Date("startDate", early.Start);
                json.Date("finishDate", early.Finish);
                json.Date("lateStartDate", late.Start);
                json.Date("lateFinishDate", late.Finish);
            }

            if (schedule.Dated?.TaskOf(item.Activity.Index) is { } task)
            {
                json.Number("hoursPerOwnDay", Math.Round(task.DayLength / (double)Clock.Hour, 4));
                json.Number("ownNormalDuration", Math.Round(item.Activity.Normal.Length, 4));
                json.Number("ownDuration", Math.Round(item.OwnDuration, 4));
                json.Number("ownChange", Math.Round(item.OwnChange, 4));
                json.Number("ownFloat", Math.Round(item.OwnFloat, 4));
            }

            json.EndObject();
        }

        json.EndList();
    }

    private static void StoredDates(JsonWriter json, DateComparison comparison)
    {
        json.Text("storedFinishDate", comparison.StoredFinish is { } finish ? Wording.Date(finish) : null);
        json.Date("rescheduledFinishDate", comparison.RescheduledFinish);
        json.Integer("datesCompared", comparison.Compared);
        json.BeginList("dateDifferences");
        foreach (var difference in comparison.Differences)
        {
            json.BeginObject();
            json.Text("id", difference.Id);
            json.Date("startDate", difference.Start);
            json.Date("finishDate", difference.Finish);
            json.Date("storedStartDate", difference.StoredStart);
            json.Date("storedFinishDate", difference.StoredFinish);
            json.Text("reason", difference.Reason);
            json.EndObject();
        }

        json.EndList();
    }
}
