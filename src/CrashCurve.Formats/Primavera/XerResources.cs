using CrashCurve.Calendars;
using CrashCurve.Formats.Schedules;

namespace CrashCurve.Formats.Primavera;

/// <summary>Reads labour and nonlabour resources, their limits and their assignments, in units per hour.</summary>
internal static class XerResources
{
    public static void Read(XerReader file)
    {
        var resources = file.Source.Resources;
        foreach (var row in file.Document.Rows("RSRC").Where(row => row["rsrc_type"] is not "RT_Mat"))
        {
            if (row.Key("rsrc_id") is { } key)
            {
                var code = row.Text("rsrc_short_name");
                resources.Add(
                    new SourceResource
                    {
                        Key = key,
                        Name = row.Text("rsrc_name") ?? code ?? key,
                        Code = code,
                        Place = row.Place,
                    }
                );
            }
        }

        foreach (var rates in file.Document.Rows("RSRCRATE").GroupBy(row => resources.Find(row.Key("rsrc_id"))))
        {
            rates.Key?.Limits.AddRange(LimitsIn(rates));
        }

        var hammocks = file.Hammocks.Select(row => row.Key("task_id")).ToHashSet();
        foreach (var row in resources.All.Count > 0 ? file.Document.Rows("TASKRSRC") : [])
        {
            if (resources.Find(row.Key("rsrc_id")) is not { } resource)
            {
                continue;
            }

            if (file.TaskOf(row, "task_id") is { } task)
            {
                var units = UnitsOf(row, task);
                task.Assignments.Add(new SourceAssignment(resource, units, DatesOf(row), row.Place));
                if (units > 0 && !(row["curv_id"].IsEmpty && row["remain_crv"].IsEmpty))
                {
                    resources.Note(resource, Caveat.ResourceCurve, task.Id);
                }
            }
            else if (row.Key("task_id") is { } key && hammocks.Contains(key) && row.NumberOrNaN("remain_qty") > 0)
            {
                resources.Note(resource, Caveat.SpanningAssignment, XerActivity.IdOf(file.AllRows[key]));
            }
        }
    }

    /// <summary>Primavera's remaining units per time. Other programs write only the quantity.</summary>
    private static double UnitsOf(XerRow row, SourceTask task)
    {
        var quantity = row.NumberOrNaN("remain_qty") ?? row.NumberOrNaN("target_qty");
        if (task.Work == 0 || quantity == 0 || !row["act_end_date"].IsEmpty)
        {
            return 0;
        }

        var rate = row.NumberOrNaN("remain_qty_per_hr") ?? row.NumberOrNaN("target_qty_per_hr") ?? 0;
        return rate != 0 ? rate : (quantity ?? 0) * Clock.Hour / task.Work;
    }

    private static Interval? DatesOf(XerRow row) =>
        (ClockText.Instant(row["restart_date"]), ClockText.Instant(row["reend_date"])) is ({ } start, { } finish)
            ? new Interval(start, Math.Max(start, finish))
            : null;

    /// <summary>Each holds from its date until the next. The first also stands for the time before it.</summary>
    private static IEnumerable<(Interval, double)> LimitsIn(IEnumerable<XerRow> rates)
    {
        var limits = rates
            .Select(row => (From: ClockText.Instant(row["start_date"]) ?? 0, Units: row.NumberOrNaN("max_qty_per_hr")))
            .OrderBy(limit => limit.From)
            .ToList();
        for (var index = 0; index < limits.Count; index++)
        {
            var from = index == 0 ? 0 : limits[index].From;
            var until = index + 1 < limits.Count ? limits[index + 1].From : Clock.End;
            yield return (new Interval(from, until), limits[index].Units ?? 0);
        }
    }
}
