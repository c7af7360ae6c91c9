namespace CrashCurve.Testing;

/// <summary>Small projects with resources, whose answers can be worked out on paper.</summary>
internal static class Sites
{
    /// <summary>
    /// With one crane, the two lifts take 8 periods for 200, or 4 for 250 if the second hires a hoist instead.
    /// </summary>
    public const string TwoLifts =
        "id,name,predecessors,duration1,cost1,resources1,duration2,cost2,resources2\n"
        + "A,Frame,,4,100,Crane,,,\nB,Panels,,4,100,Crane,4,150,Hoist[2]\n";

    /// <summary>Shortens A of <see cref="OneCrane"/> from 4 days to 2.</summary>
    public const string FasterA = "id,crash_duration,extra_cost\nA,2,100\n";

    /// <summary>
    /// The file has one tower crane. C holds it for the first 4 days, and B for the 2 after A. So shortening A needs a
    /// second one.
    /// </summary>
    public static XerBuilder OneCrane() =>
        new XerBuilder().Task("A", 4).Task("B", 2).Task("C", 4).Link("A", "B").WithResource("Tower crane", 1, "B", "C");

    /// <summary>Adds plant, of which each of some activities needs one unit.</summary>
    public static XerBuilder WithResource(this XerBuilder file, string name, int limit, params string[] activities)
    {
        file.Row("RSRC", $"rsrc_id={name}", $"rsrc_name={name}", "rsrc_type=RT_Equip")
            .Row("RSRCRATE", $"rsrc_id={name}", FormattableString.Invariant($"max_qty_per_hr={limit}"));
        foreach (var activity in activities)
        {
            file.Row("TASKRSRC", $"task_id={activity}", $"rsrc_id={name}", "remain_qty=8", "remain_qty_per_hr=1");
        }

        return file;
    }
}
