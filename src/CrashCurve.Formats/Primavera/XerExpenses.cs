using CrashCurve.Formats.Schedules;

namespace CrashCurve.Formats.Primavera;

/// <summary>
/// Writes each premium as an expense of its activity: the one place for a cost that Primavera does not recalculate.
/// </summary>
internal static class XerExpenses
{
    public static void Write(XerReader file, Replan plan, XerEdits edits)
    {
        var document = file.Document;
        var names = document.Rows("PROJCOST").Select(row => (row.Key("task_id"), row.Key("cost_name"))).ToHashSet();
        foreach (var (row, task) in file.Activities.Where(item => plan.PremiumOf(item.Task) != 0))
        {
            // An activity's expenses must differ in name, and an earlier plan may have left one.
            var key = row.Key("task_id");
            var kind = KindOf(task, plan);
            var name = Enumerable
                .Range(1, int.MaxValue)
                .Select(number => number == 1 ? kind : FormattableString.Invariant($"{kind} {number}"))
                .First(candidate => !names.Contains((key, candidate)));
            var premium = XerRowEdit.Format(document, plan.PremiumOf(task));
            edits.Add(
                "PROJCOST",
                new()
                {
                    ["cost_item_id"] = edits.NewId("PROJCOST", "cost_item_id"),
                    ["proj_id"] = file.Projects.Id,
                    ["task_id"] = key,
                    ["cost_name"] = name,
                    ["act_cost"] = "0",
                    ["cost_per_qty"] = premium,
                    ["remain_cost"] = premium,
                    ["target_cost"] = premium,
                    ["cost_load_type"] = "CL_Uniform",
                    ["auto_compute_act_flag"] = "Y",
                    ["target_qty"] = "1",
                }
            );
        }
    }

    private static string KindOf(SourceTask task, Replan plan) =>
        plan.ChangeOf(task) switch
        {
            > 0 => "Delay (CrashCurve)",
            0 when plan.Crews is not null => "Other resources (CrashCurve)",
            _ when plan.Assumed.Contains(task) => "Acceleration, assumed (CrashCurve)",
            _ => "Acceleration (CrashCurve)",
        };
}
