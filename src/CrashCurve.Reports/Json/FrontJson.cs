using CrashCurve.Reports.Runs;

namespace CrashCurve.Reports.Json;

/// <summary>The front as JSON. One schedule is in memory at a time.</summary>
internal static class FrontJson
{
    public static void Write(Run run, TextWriter output, bool withSchedules)
    {
        var json = RunJson.Begin(output, run.File, run.Amounts);
        json.Text("status", run.Front.Status == FrontStatus.Optimal ? "optimal" : "feasible");
        json.Text("proof", ResultWording.Proof(run));
        var activities = run.File.Project.Activities;
        json.Texts("activities", activities.Select(activity => activity.Id));
        var durations = new int[activities.Length];
        var starts = new int[activities.Length];
        var waits = run.HasWaits ? new int[activities.Length] : null;
        json.BeginList("front");
        foreach (var point in run.Front.Points)
        {
            json.BeginObject();
            RunJson.Point(json, run, point);
            if (withSchedules)
            {
                point.CopyTimes(durations, starts, waits);
                json.Integers("durations", durations);
                json.Integers("starts", starts);
                if (waits is not null)
                {
                    json.Integers("waits", waits);
                }

                if (run.HasLimits)
                {
                    json.Integers("modes", point.ModeNumbers());
                }

                if (run.File.Project.Clock is not null)
                {
                    json.Numbers("ownDurations", point.OwnDurations());
                }
            }

            json.EndObject();
        }

        json.EndList();
        RunJson.End(json, run);
    }
}
