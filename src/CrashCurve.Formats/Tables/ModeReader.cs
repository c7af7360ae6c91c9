using CrashCurve.Formats.Tables.Headers;
using CrashCurve.Formats.Tables.Layout;
using CrashCurve.Formats.Tables.Resources;
using CrashCurve.Formats.Tables.Sheets;
using CrashCurve.Formats.Tables.Values;

namespace CrashCurve.Formats.Tables;

/// <summary>
/// Reads an activity's modes: across numbered columns, down its rows, or as the cost of each period saved.
/// </summary>
internal sealed class ModeReader
{
    private readonly Table table;
    private readonly List<Column> durations;
    private readonly List<Column> costs;
    private readonly List<Column> pairs;
    private readonly List<Column> steps;

    public ModeReader(Table table)
    {
        this.table = table;
        durations = table.Columns.FindAll(column => column.Field == Field.ModeDuration);
        costs = durations.ConvertAll(duration =>
            table.Columns.Find(cost => cost.Field == Field.ModeCost && cost.Number == duration.Number)!
        );
        pairs = table.Columns.FindAll(column => column.Field == Field.ModePair);
        steps = table.Columns.FindAll(column => column.Field == Field.StepCost);
        steps.Sort((a, b) => a.Number.CompareTo(b.Number));
    }

    /// <summary>Where each mode stands that was read across or down, until the caller clears them.</summary>
    public List<ModePlace> Places { get; } = [];

    /// <summary>The cheapest mode, the shorter on a tie.</summary>
    public static Mode Cheapest(List<Mode> modes)
    {
        var cheapest = modes[0];
        foreach (var mode in modes)
        {
            cheapest =
                mode.Cost < cheapest.Cost || (mode.Cost == cheapest.Cost && mode.Duration < cheapest.Duration)
                    ? mode
                    : cheapest;
        }

        return cheapest;
    }

    /// <summary>Whether a cell that should hold one number seems to list several.</summary>
    public static bool IsList(Cell cell) =>
        !NumberText.IsWhole(cell.Text) && !Blanks.Is(cell) && !Quantity.IsNumber(cell);

    /// <summary>Whether the entry's rows are modes, not just further links.</summary>
    public bool RunDown(Entry entry)
    {
        if (table[Field.NormalDuration] is null || table[Field.NormalCost] is null)
        {
            return false;
        }

        // In a table of options that numbers its modes, even a lone row is a mode, and no new normal duration.
        var isNumbered = table.Purpose == TablePurpose.Options && table[Field.Mode] is not null;
        return (isNumbered && !table.Columns.Exists(column => column.IsOption))
            || (entry.Rows.Count > 1 && entry.Rows.Exists(row => IsFurtherMode(entry, row)));
    }

    /// <summary>The modes on an entry's rows, and the one that is labelled normal, if any.</summary>
    public List<Mode> Down(Entry entry, out Mode? marked)
    {
        List<Mode> modes = [];
        marked = null;
        foreach (var row in entry.Rows.FindAll(row => row == entry.Row || IsFurtherMode(entry, row)))
        {
            var count = modes.Count;
            Add(modes, entry.Id, row, table[Field.NormalDuration]!, table[Field.NormalCost]!);
            marked =
                modes.Count > count
                && table[row, Field.Mode].Text.StartsWith("normal", StringComparison.OrdinalIgnoreCase)
                    ? modes[^1]
                    : marked;
        }

        if (table[Field.Mode] is null)
        {
            table.Messages.Warn(
                "modes down",
                entry.Row,
                $"Activity {entry.Id} has several rows, which were read as its modes.",
                "To confirm it, number them in a column headed Mode. If they are different activities, "
                    + "give each its own id."
            );
        }

        return modes;
    }

    /// <summary>
    /// The modes of a row that lists them in two cells, "[14, 15]" and "2400; 2150"; null for any other row.
    /// </summary>
    public List<Mode>? InLists(Entry entry)
    {
        var times = table[entry.Row, Field.NormalDuration];
        var amounts = table[entry.Row, Field.NormalCost];
        if (!IsList(times) || amounts.IsEmpty || table.Columns.Exists(column => column.IsOption))
        {
            return null;
        }

        var timeItems = ItemsOf(times);
        var amountItems = ItemsOf(amounts);
        List<Mode> modes = [];
        for (var item = 0; item < timeItems.Length && timeItems.Length == amountItems.Length; item++)
        {
            if (ModeOf(entry, timeItems[item], amountItems[item]) is not { } mode)
            {
                return null;
            }

            modes.Add(mode);
        }

        return modes.Count > 0 ? modes : null;
    }

    public List<Mode> Across(Entry entry)
    {
        List<Mode> modes = [];
        for (var mode = 0; mode < durations.Count; mode++)
        {
            Add(modes, entry.Id, entry.Row, durations[mode], costs[mode]);
        }

        pairs.ForEach(column => AddPair(modes, entry, column));
        return modes;
    }

    /// <summary>A mode for each period that can be saved, up to the first blank.</summary>
    public List<Mode> Stepwise(Entry entry, Mode normal)
    {
        List<Mode> modes = [];
        var last = normal;
        foreach (var column in steps)
        {
            if (table.Amounts.Read(entry.Row, column) is not { } cost || double.IsNaN(cost))
            {
                continue;
            }

            if (column.Number != modes.Count + 1 || last.Duration == 0)
            {
                table.Messages.Error(
                    entry.Row,
                    $"Activity {entry.Id} has a cost under {column.Quoted}, but "
                        + $"{(last.Duration == 0 ? "no time left to save" : "none for the period before")}.",
                    "Give a cost for each period saved, from the first on."
                );
                break;
            }

            modes.Add(last = Mode.OfLength(Math.Max(last.Length - 1, 0), last.Cost + cost));
        }

        return modes;
    }

    private static string[] ItemsOf(Cell list) =>
        list
            .Text.Trim('(', ')', '[', ']', '{', '}')
            .Split(
                Array.Find([";", "|", "\n", ", "], separator => list.Text.Contains(separator, StringComparison.Ordinal))
                    ?? ","
            );

    private bool IsFurtherMode(Entry entry, Row row) =>
        Differs(entry, row, Field.NormalDuration) || Differs(entry, row, Field.NormalCost) || IsOtherCrew(entry, row);

    private bool IsOtherCrew(Entry entry, Row row) =>
        Differs(entry, row, Field.Mode)
        && !Blanks.Is(table[row, Field.NormalDuration])
        && table.Columns.Exists(column =>
            (column.IsResourceList || column.IsUnits) && row[column.Index].Text != entry.Row[column.Index].Text
        );

    private bool Differs(Entry entry, Row row, Field field) =>
        !Blanks.Is(table[row, field]) && table[row, field].Text != table[entry.Row, field].Text;

    private void Add(List<Mode> modes, string id, Row row, Column durationColumn, Column costColumn)
    {
        var duration = table.Times.Read(row, durationColumn);
        var cost = table.Amounts.Read(row, costColumn);
        // Data sets pad their shorter rows with zeros, and Project fills its spare fields with them.
        var isPadding =
            duration is null or 0
            && cost is null or 0
            && (
                duration is null
                || modes.Count > 0
                || (
                    durationColumn.Field == Field.ModeDuration
                    && (table[Field.NormalDuration] is not null || table.Purpose == TablePurpose.Options)
                )
            );
        if (isPadding)
        {
            return;
        }

        if (duration is null || (cost is null && duration != 0))
        {
            var (filled, blank) = duration is null ? (costColumn, durationColumn) : (durationColumn, costColumn);
            table.Messages.Error(
                row,
                $"Activity {id} has a value under {filled.Quoted}, but none under {blank.Quoted}.",
                "Give each mode both a duration and a cost."
            );
        }

        Places.Add(new ModePlace(row, durationColumn.Number));
        modes.Add(
            table.Times.ModeOf(
                duration ?? 0,
                cost is { } amount && !double.IsNaN(amount) ? amount : 0,
                row,
                $"duration of {id}"
            )
        );
    }

    /// <summary>"14, 2400", "(14; 2,400)" or "14 days / $2,400".</summary>
    private void AddPair(List<Mode> modes, Entry entry, Column column)
    {
        var cell = entry.Row[column.Index];
        if (Blanks.Is(cell) || table.Unreadable(entry.Row, column))
        {
            return;
        }

        var text = cell.OneLine.Trim('(', ')', '[', ']', '{', '}');
        var split = text.AsSpan().IndexOfAny(";/|(") is >= 0 and var mark
            ? mark
            : text.IndexOf(',', StringComparison.Ordinal);
        var mode = split > 0 ? ModeOf(entry, text[..split], text[(split + 1)..]) : null;
        Places.Add(new ModePlace(entry.Row, column.Number));
        modes.Add(mode ?? default);
        if (mode is null)
        {
            table.Messages.Error(
                entry.Row,
                $"{cell.Quoted} under {column.Quoted} is not a duration and a cost.",
                "Write both, such as 14; 2400, or give each its own column."
            );
        }
    }

    private Mode? ModeOf(Entry entry, string duration, string amount)
    {
        if (
            Quantity.Time(Cell.FromText(duration), table.Mark) is not { } time
            || Quantity.Amount(Cell.FromText(amount), table.Mark) is not { Unit: null } cost
        )
        {
            return null;
        }

        var periods = table.Times.InPeriods(time.Value, time.Unit, entry.Row);
        return table.Times.ModeOf(periods, cost.Value, entry.Row, $"duration of {entry.Id}");
    }
}
