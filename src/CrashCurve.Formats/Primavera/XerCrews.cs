using CrashCurve.Calendars;
using CrashCurve.Formats.Schedules;

namespace CrashCurve.Formats.Primavera;

/// <summary>Gives the file the units, resources and limits that a levelled plan counts on.</summary>
internal sealed class XerCrews(XerReader file, Replan plan, CrewPlan crews, XerEdits edits)
{
    private readonly Dictionary<Resource, string> newKeys = [];

    /// <summary>The hours that each activity gains, of labour and of other resources.</summary>
    private readonly Dictionary<(SourceTask Task, bool IsLabour), double> gained = [];

    private readonly HashSet<string?> nonlabour =
    [
        .. file.Document.Rows("RSRC").Where(row => row["rsrc_type"] is "RT_Equip").Select(row => row.Key("rsrc_id")),
    ];

    /// <summary>Sets an assignment's units; false if it is of nothing that the plan counts.</summary>
    public bool TryWrite(XerRow row, SourceTask task)
    {
        if (crews.FactorOf(task, file.Source.Resources.Find(row.Key("rsrc_id"))) is not { } factor)
        {
            return false;
        }

        var edit = edits[row];
        if (factor != 1)
        {
            edit.Number("remain_qty_per_hr", rate => CrewPlan.RoundedDown(rate * factor));
            if (row["act_start_date"].IsEmpty || row["remain_qty_per_hr"].IsEmpty)
            {
                edit.Number("target_qty_per_hr", rate => CrewPlan.RoundedDown(rate * factor));
            }
        }

        var hours = row.Number("remain_qty") ?? row.Number("target_qty") ?? 0;
        var change = hours * CrewPlan.GrowthOf(factor, plan.StretchOf(task));
        if (change != 0)
        {
            edit.Number("remain_qty", quantity => Math.Max(CrewPlan.RoundedDown(quantity + change), 0));
            edit.Number("target_qty", quantity => Math.Max(CrewPlan.RoundedDown(quantity + change), 0));

            // The cost stays, which Primavera would otherwise work out again from the units.
            edit.Replace("cost_qty_link_flag", "N");
            Gain(task, row.Key("rsrc_id"), change);
        }

        return true;
    }

    /// <summary>Adds what the file lacks, once its own assignments are written.</summary>
    public void Complete()
    {
        crews.NewResources.ForEach(each => AddResource(each.Resource, each.Limit));
        foreach (var row in file.Document.Rows("RSRCRATE"))
        {
            if (crews.NewLimits.TryGetValue(row.Key("rsrc_id") ?? "", out var limit))
            {
                edits[row].Set("max_qty_per_hr", Format(limit));
            }
        }

        foreach (var (row, task) in file.Activities)
        {
            foreach (var (resource, units) in crews.AddedTo(task))
            {
                AddAssignment(row, task, crews.KeyOf(resource) ?? newKeys[resource], units);
            }

            AddToTotals(row, "work", gained.GetValueOrDefault((task, true)));
            AddToTotals(row, "equip", gained.GetValueOrDefault((task, false)));
        }
    }

    private string Format(double number) => XerRowEdit.Format(file.Document, number);

    private void Gain(SourceTask task, string? resource, double hours)
    {
        var key = (task, !nonlabour.Contains(resource));
        gained[key] = gained.GetValueOrDefault(key) + hours;
    }

    private void AddToTotals(XerRow activity, string kind, double hours)
    {
        if (hours != 0)
        {
            edits[activity].Number($"remain_{kind}_qty", total => Math.Max(total + hours, 0));
            edits[activity].Number($"target_{kind}_qty", total => Math.Max(total + hours, 0));
        }
    }

    private void AddResource(Resource resource, double? limit)
    {
        if (!file.Document.Source.CanHold(resource.Name))
        {
            file.Document.Faults.Add(
                "",
                $"The plan needs the resource {resource.Name}, whose name this file's encoding cannot hold.",
                "Give it a plainer name, or add it in Primavera and export the file again."
            );
            return;
        }

        var key = newKeys[resource] = edits.NewId("RSRC", "rsrc_id");
        edits.Add(
            "RSRC",
            new()
            {
                ["rsrc_id"] = key,
                ["clndr_id"] = file.Projects.Chosen.Key("clndr_id"),
                ["rsrc_seq_num"] = key,
                ["rsrc_name"] = resource.Name.Replace("\"", "\"\"", StringComparison.Ordinal),
                ["rsrc_short_name"] = "CC" + key,
                ["def_qty_per_hr"] = "1",
                ["cost_qty_type"] = "QT_Hour",
                ["active_flag"] = "Y",
                ["auto_compute_act_flag"] = "Y",
                ["def_cost_qty_link_flag"] = "N",
                ["ot_flag"] = "N",
                ["curr_id"] = file.Document.Rows("CURRTYPE").FirstOrDefault()?.Key("curr_id"),
                ["rsrc_type"] = "RT_Labor",
            }
        );
        if (limit is { } most)
        {
            edits.Add(
                "RSRCRATE",
                new()
                {
                    ["rsrc_rate_id"] = edits.NewId("RSRCRATE", "rsrc_rate_id"),
                    ["rsrc_id"] = key,
                    ["max_qty_per_hr"] = Format(most),
                    ["cost_per_qty"] = "0",
                    ["start_date"] = XerRowEdit.Format(Clock.Midnight(Clock.DayOf(file.Source.Start!.Value))),
                }
            );
        }
    }

    /// <summary>It costs nothing, since the mode's price is in the activity's expense.</summary>
    private void AddAssignment(XerRow activity, SourceTask task, string resource, double units)
    {
        var hours = units * plan.After.Early.Work[task.Index] / Clock.Hour;
        var start = XerRowEdit.Format(plan.After[task].Start);
        var finish = XerRowEdit.Format(plan.After[task].Finish);
        Gain(task, resource, hours);
        edits.Add(
            "TASKRSRC",
            new()
            {
                ["taskrsrc_id"] = edits.NewId("TASKRSRC", "taskrsrc_id"),
                ["task_id"] = activity.Key("task_id"),
                ["proj_id"] = file.Projects.Id,
                ["cost_qty_link_flag"] = "N",
                ["rsrc_id"] = resource,
                ["remain_qty"] = Format(hours),
                ["target_qty"] = Format(hours),
                ["remain_qty_per_hr"] = Format(units),
                ["target_qty_per_hr"] = Format(units),
                ["target_cost"] = "0",
                ["remain_cost"] = "0",
                ["restart_date"] = start,
                ["reend_date"] = finish,
                ["target_start_date"] = start,
                ["target_end_date"] = finish,
                ["rollup_dates_flag"] = "N",
                ["rate_type"] = "COST_PER_QTY",
                ["rsrc_type"] = nonlabour.Contains(resource) ? "RT_Equip" : "RT_Labor",
            }
        );
    }
}
