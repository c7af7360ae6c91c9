using CrashCurve.Scheduling;

namespace CrashCurve.Reports.Json;

/// <summary>Milestones and the file's deadlines as JSON.</summary>
internal static class TargetJson
{
    /// <summary>Writes nothing if there are none. The last two schedules are left out if they are null.</summary>
    public static void Write(
        JsonWriter json,
        List<DateTarget> targets,
        Schedule asItStands,
        Schedule? levelled = null,
        Schedule? plan = null
    )
    {
        if (targets.Count == 0)
        {
            return;
        }

        json.BeginList("deadlines");
        foreach (var target in targets)
        {
            json.BeginObject();
            json.Text("id", target.Id);
            json.Text("name", target.Name);
            json.Text("of", target.IsOnStart ? "start" : "finish");
            json.Flag("binding", target.IsKept);
            Write(json, "due", target.Due, null);
            var (when, isMet) = target.In(asItStands);
            Write(json, "asItStands", when, isMet);
            if (levelled is not null)
            {
                (when, isMet) = target.In(levelled);
                Write(json, "levelled", when, isMet);
            }

            if (plan is not null)
            {
                (when, isMet) = target.In(plan);
                Write(json, "planned", when, isMet);
            }

            json.EndObject();
        }

        json.EndList();
    }

    public static void Write(JsonWriter json, string name, TimeAndDate when, bool? isMet)
    {
        json.BeginObject(name);
        json.Integer("time", when.Time);
        if (when.Date is { } date)
        {
            json.Date("date", date);
        }

        if (isMet is { } met)
        {
            json.Flag("met", met);
        }

        json.EndObject();
    }
}
