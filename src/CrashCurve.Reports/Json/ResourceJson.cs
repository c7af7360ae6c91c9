using CrashCurve.Reports.Runs;
using CrashCurve.Scheduling;

namespace CrashCurve.Reports.Json;

/// <summary>Every resource's limit and peaks as JSON.</summary>
internal static class ResourceJson
{
    public static void Write(JsonWriter json, List<ResourceUse> resources)
    {
        json.BeginList("resources");
        foreach (var use in resources)
        {
            json.BeginObject();
            json.Text("name", use.Resource.Name);
            json.Number("limit", use.Before.Limit);
            json.Flag("kept", use.Before.IsKept);
            json.Number("fileLimit", use.Resource.Limit);
            Load(json, "asItStands", use.Before);
            Load(json, "levelled", use.Levelled);
            Load(json, "planned", use.Planned);
            if (use.Gain is { } gain)
            {
                json.Flag("binds", gain.Binds);
            }

            if (use.Gain is { WasTried: true } tried)
            {
                json.BeginObject("oneMoreUnit");
                json.Amount("saving", tried.Saving);
                json.Integer("periodsSooner", tried.PeriodsSooner);
                json.EndObject();
            }

            json.EndObject();
        }

        json.EndList();
    }

    public static void Options(JsonWriter json, ResourceOptions options)
    {
        json.NumbersByName("limits", options.Limits.Select(limit => (limit.Key, limit.Value)));
        json.Flag("level", options.Level);
        json.Text("crashWith", options.CrashWith == CrashWith.Crew ? "crew" : "hours");
    }

    private static void Load(JsonWriter json, string name, ResourceLoad? load)
    {
        if (load is not null)
        {
            json.BeginObject(name);
            json.Number("peak", load.Peak);
            json.Flag("overLimit", load.IsOverLimit);
            json.EndObject();
        }
    }
}
