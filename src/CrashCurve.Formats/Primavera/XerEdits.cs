using System.Globalization;
using CrashCurve.Formats.Schedules;

namespace CrashCurve.Formats.Primavera;

/// <summary>The cells, rows, columns and tables that a plan changes in an XER file, or adds to it.</summary>
internal sealed class XerEdits(XerDocument document)
{
    /// <summary>The tables that may be added, with their columns, each after those that it refers to.</summary>
    private static readonly OrderedDictionary<string, string> NewTables = new()
    {
        ["UDFTYPE"] = "udf_type_id table_name udf_type_name udf_type_label logical_data_type super_flag",
        ["RSRC"] =
            "rsrc_id clndr_id rsrc_seq_num rsrc_name rsrc_short_name def_qty_per_hr cost_qty_type active_flag "
            + "auto_compute_act_flag def_cost_qty_link_flag ot_flag curr_id rsrc_type",
        ["RSRCRATE"] = "rsrc_rate_id rsrc_id max_qty_per_hr cost_per_qty start_date",
        ["PROJCOST"] =
            "cost_item_id acct_id pobs_id cost_type_id proj_id task_id cost_name po_number vendor_name act_cost "
            + "cost_per_qty remain_cost target_cost cost_load_type auto_compute_act_flag "
            + "target_qty qty_name cost_descr",
        ["TASKRSRC"] =
            "taskrsrc_id task_id proj_id cost_qty_link_flag rsrc_id remain_qty target_qty remain_qty_per_hr "
            + "target_qty_per_hr target_cost remain_cost restart_date reend_date target_start_date target_end_date "
            + "rollup_dates_flag rate_type rsrc_type",
        ["UDFVALUE"] = "udf_type_id fk_id proj_id udf_date udf_number udf_text udf_code_id",
    };

    private readonly Dictionary<int, XerRowEdit> changed = [];
    private readonly Dictionary<XerTable, List<string>> newColumns = [];
    private readonly List<(string Table, Dictionary<string, string?> Cells)> newRows = [];
    private readonly Dictionary<string, long> lastIds = [];

    public XerRowEdit this[XerRow row] =>
        changed.GetValueOrDefault(row.Start) ?? (changed[row.Start] = new XerRowEdit(row, this));

    /// <summary>A column's position. One that the table lacks is added after its last.</summary>
    public int PositionOf(XerTable table, string column)
    {
        if (table.PositionOf(column) is >= 0 and var position)
        {
            return position;
        }

        var added = newColumns.GetValueOrDefault(table) ?? (newColumns[table] = []);
        added.AddRange(added.Contains(column) ? [] : [column]);
        return table.Columns.Count + added.IndexOf(column);
    }

    /// <summary>A key that no row of the table has.</summary>
    public string NewId(string table, string column)
    {
        if (!lastIds.TryGetValue(table, out var last))
        {
            last = (long)document.Rows(table).Select(row => row.NumberOrNaN(column) ?? 0).Append(0).Max();
        }

        return (lastIds[table] = last + 1).ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>Adds a row, and its table if the file lacks that.</summary>
    public void Add(string table, Dictionary<string, string?> cells) => newRows.Add((table, cells));

    public void Write(Stream output)
    {
        var lineBreak = document.Source.Text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        List<TextEdit> edits = [.. NewTables.Keys.SelectMany(table => RowsAddedTo(table, lineBreak))];
        var headers = newColumns.Select(pair => new TextEdit(
            pair.Key.EndOfHeader,
            pair.Key.EndOfHeader,
            '\t' + string.Join('\t', pair.Value)
        ));
        document.Faults.ThrowIfAny();
        document.Source.Write([.. headers, .. changed.Values.SelectMany(row => row.Edits), .. edits], output);
    }

    private XerTable? LastPartOf(string table) => document.Tables(table).LastOrDefault(part => part.Columns.Count > 0);

    private IEnumerable<TextEdit> RowsAddedTo(string name, string lineBreak)
    {
        var rows = newRows.Where(row => row.Table == name).Select(row => row.Cells).ToList();
        if (rows.Count == 0)
        {
            return [];
        }

        var table = LastPartOf(name);
        var columns = table is null ? NewTables[name].Split(' ') : ColumnsOf(table);
        List<string> lines = table is null ? ["%T\t" + name, "%F\t" + string.Join('\t', columns)] : [];
        lines.AddRange(rows.Select(row => "%R\t" + string.Join('\t', columns.Select(row.GetValueOrDefault))));

        // A new table goes before the activities, unless it refers to them.
        var tasks = LastPartOf("TASK")!;
        var follows = table ?? (name is "RSRCRATE" ? LastPartOf("RSRC") : null);
        if (follows is null && name is "UDFTYPE" or "RSRC" or "RSRCRATE")
        {
            return [new TextEdit(tasks.Start, tasks.Start, string.Concat(lines.Select(line => line + lineBreak)))];
        }

        var end = (follows ?? tasks).End;
        return [new TextEdit(end, end, string.Concat(lines.Select(line => lineBreak + line)))];
    }

    /// <summary>A file of another program may lack the columns that say what a new row is for.</summary>
    private string[] ColumnsOf(XerTable table)
    {
        string[] needed = table.Name.ToUpperInvariant() switch
        {
            "RSRC" => ["rsrc_name"],
            "RSRCRATE" => ["max_qty_per_hr"],
            "TASKRSRC" => ["rsrc_id", "remain_qty", "remain_qty_per_hr"],
            "UDFVALUE" => ["udf_text"],
            _ => [],
        };
        Array.ForEach(needed, column => PositionOf(table, column));
        return [.. table.Columns, .. newColumns.GetValueOrDefault(table) ?? []];
    }
}
