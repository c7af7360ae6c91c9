using System.Globalization;
using CrashCurve.Formats.Schedules;
using CrashCurve.Model;
using static System.FormattableString;

namespace CrashCurve.Formats.Primavera;

/// <summary>
/// A row's cells by column name. A missing cell is blank, and one that does not parse is a fault of the document.
/// </summary>
internal sealed class XerRow
{
    /// <summary>Where each cell begins, and then one past the end of the last.</summary>
    private readonly int[] cells;
    private readonly int line;

    public XerRow(XerTable table, int start, int end, int line)
    {
        Table = table;
        Start = start;
        End = end;
        this.line = line;
        var text = table.Document.Source.Text.AsSpan(0, end);
        cells = new int[Math.Min(text[start..].Count('\t'), table.Columns.Count) + 1];
        cells[0] = start + "%R\t".Length;
        cells[^1] = end + 1;
        for (int at = cells[0], cell = 1; at < text.Length && cell < cells.Length; at++)
        {
            if (text[at] == '\t')
            {
                cells[cell++] = at + 1;
            }
        }
    }

    public XerTable Table { get; }

    public int Start { get; }

    public int End { get; }

    public string Place => Invariant($"line {line}");

    public ReadOnlySpan<char> this[string column] =>
        Table.PositionOf(column) is >= 0 and var cell && cell < cells.Length - 1
            ? Table.Document.Source.Text.AsSpan(cells[cell], cells[cell + 1] - cells[cell] - 1).Trim()
            : [];

    /// <summary>A key or a code; null if blank.</summary>
    public string? Key(string column) => this[column] is { IsEmpty: false } value ? value.ToString() : null;

    /// <summary>People's text, in which the format doubles quotation marks; null if blank.</summary>
    public string? Text(string column) => Key(column)?.Replace("\"\"", "\"", StringComparison.Ordinal);

    public double? Number(string column)
    {
        var number = NumberOrNaN(column);
        if (number is not double.NaN)
        {
            return number;
        }

        Table.Document.Faults.Misfit(Place, column, this[column], "a number within the limits");
        return null;
    }

    /// <summary>
    /// For a cell that need not refuse the file. Digits are never grouped, so a comma is a decimal mark.
    /// </summary>
    public double? NumberOrNaN(string column)
    {
        var value = this[column];
        if (value.IsEmpty)
        {
            return null;
        }

        var hasComma = value.Contains(',');
        if (
            double.TryParse(
                hasComma ? value.ToString().Replace(',', '.') : value,
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out var number
            )
            && Math.Abs(number) <= Limits.Amount
        )
        {
            Table.Document.HasDecimalComma |= hasComma;
            return number;
        }

        return double.NaN;
    }

    /// <summary>Hours, as seconds. Primavera counts whole minutes, which it writes as rounded hours.</summary>
    public long? Hours(string column) => Number(column) is { } hours ? (long)Math.Round(hours * 60) * 60 : null;

    public long? Instant(string column)
    {
        var value = this[column];
        if (value.IsEmpty)
        {
            return null;
        }

        if (ClockText.Instant(value) is { } instant)
        {
            return instant;
        }

        Table.Document.Faults.Misfit(Place, column, value, "a date such as 2027-03-01 08:00");
        return null;
    }
}
