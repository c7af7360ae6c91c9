using CrashCurve.Formats.Schedules;

namespace CrashCurve.Formats.Primavera;

/// <summary>
/// Keeps the start of an activity that waits by a Start On or After constraint. Under resource limits, a user field
/// marks each activity whose constraints change, and says what they were.
/// </summary>
internal sealed class XerHolds(XerReader file, Replan plan, XerEdits edits)
{
    private const string Label = "Levelled (CrashCurve)";

    private static readonly (string Type, string Date)[] Slots =
    [
        ("cstr_type", "cstr_date"),
        ("cstr_type2", "cstr_date2"),
    ];

    private string FieldId => field ??= FindField() ?? AddField();

    /// <summary>The marks that an earlier plan has left, by task_id.</summary>
    private ILookup<string?, XerRow> Marks =>
        field ??= file
            .Document.Rows("UDFVALUE")
            .Where(row => row.Key("udf_type_id") == FieldId)
            .ToLookup(row => row.Key("fk_id"));

    public void Write(XerRow row, SourceTask task)
    {
        var held = plan.HeldStartOf(task);
        if (held is null && !plan.IsKeptEarly(task))
        {
            return;
        }

        if (plan.Crews is null && (row.Table.PositionOf("cstr_type") < 0 || row.Table.PositionOf("cstr_date") < 0))
        {
            file.Document.Faults.Add(
                row.Place,
                $"The plan starts activity {task.Id} late, but the TASK table has no columns for a constraint.",
                "Export the file again from Primavera, write .xml instead, or use early timing."
            );
        }

        List<Constraint> before =
        [
            .. Slots
                .Where(slot => !row[slot.Type].IsEmpty)
                .Select(slot => new Constraint(row.Key(slot.Type)!, row.Key(slot.Date) ?? "")),
        ];
        var after = before.FindAll(constraint => constraint.Type != "CS_ALAP");
        if (held is { } start)
        {
            // Primavera pairs an early limit only with a late one, and the new start lies beyond any early one.
            after = [new("CS_MSOA", XerRowEdit.Format(start)), .. after.Select(LateSideOf).OfType<Constraint>()];
        }

        Set(row, after);
        if (plan.Crews is not null)
        {
            var was = before.Count == 0 ? "none" : string.Join(" and ", before.Select(InWords));
            Mark(row, $"{(held is null ? "Kept early" : "Waits")} for resources. Constraint before: {was}");
        }
    }

    private static Constraint? LateSideOf(Constraint constraint) =>
        constraint.Type switch
        {
            "CS_MSO" or "CS_MSOB" => constraint with { Type = "CS_MSOB" },
            "CS_MEO" or "CS_MEOB" => constraint with { Type = "CS_MEOB" },
            _ => null,
        };

    private static string InWords(Constraint constraint) =>
        constraint.Type switch
        {
            "CS_ALAP" => "As Late As Possible",
            "CS_MSO" => $"Start On {constraint.Date}",
            "CS_MSOA" => $"Start On or After {constraint.Date}",
            "CS_MSOB" => $"Start On or Before {constraint.Date}",
            "CS_MEO" => $"Finish On {constraint.Date}",
            "CS_MEOA" => $"Finish On or After {constraint.Date}",
            "CS_MEOB" => $"Finish On or Before {constraint.Date}",
            _ => $"{constraint.Type} {constraint.Date}",
        };

    private void Set(XerRow row, List<Constraint> constraints)
    {
        foreach (var (index, slot) in Slots.Index())
        {
            if (index < constraints.Count)
            {
                edits[row].Set(slot.Type, constraints[index].Type);
                edits[row].Set(slot.Date, constraints[index].Date);
            }
            else
            {
                edits[row].Replace(slot.Type, "");
                edits[row].Replace(slot.Date, "");
            }
        }
    }

    /// <summary>An earlier mark stays, as it has the planner's own constraint.</summary>
    private void Mark(XerRow row, string text)
    {
        if (Marks.Contains(row.Key("task_id")))
        {
            return;
        }

        edits.Add(
            "UDFVALUE",
            new()
            {
                ["udf_type_id"] = FieldId,
                ["fk_id"] = row.Key("task_id"),
                ["proj_id"] = file.Projects.Id,
                ["udf_text"] = text,
            }
        );
    }

    private string? FindField() =>
        file
            .Document.Rows("UDFTYPE")
            .FirstOrDefault(row => row["table_name"] is "TASK" && row["udf_type_label"] is Label)
            ?.Key("udf_type_id");

    private string AddField()
    {
        var id = edits.NewId("UDFTYPE", "udf_type_id");
        edits.Add(
            "UDFTYPE",
            new()
            {
                ["udf_type_id"] = id,
                ["table_name"] = "TASK",
                ["udf_type_name"] = "user_field_" + id,
                ["udf_type_label"] = Label,
                ["logical_data_type"] = "FT_TEXT",
                ["super_flag"] = "N",
            }
        );
        return id;
    }

    private sealed record Constraint(string Type, string Date);
}
