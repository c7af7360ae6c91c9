using System.Globalization;
using CrashCurve.Calendars;
using CrashCurve.Formats.Schedules;

namespace CrashCurve.Formats.Primavera;

/// <summary>New values for some cells of a row. A blank date or number stays blank, unless it is set.</summary>
internal sealed class XerRowEdit(XerRow row, XerEdits file)
{
    private List<string>? cells;

    /// <summary>Nothing if no cell was set.</summary>
    public IEnumerable<TextEdit> Edits =>
        cells is null ? [] : [new TextEdit(row.Start, row.End, string.Join('\t', cells))];

    public static string Format(XerDocument document, double number) =>
        (Math.Round(number, 6) + 0)
            .ToString("0.######", CultureInfo.InvariantCulture)
            .Replace('.', document.HasDecimalComma ? ',' : '.');

    public static string Format(long instant) =>
        Clock.TimeOf(instant).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

    public void Date(string column, long instant) => Replace(column, Format(instant));

    public void Dates(string startColumn, string finishColumn, Interval dates)
    {
        Date(startColumn, dates.Start);
        Date(finishColumn, dates.Finish);
    }

    public void Hours(string column, long seconds) => Number(column, _ => seconds / (double)Clock.Hour);

    public void AddHours(string column, long seconds) =>
        Number(column, hours => Math.Max(hours + (seconds / (double)Clock.Hour), 0));

    /// <summary>Changes a number, if the cell has one.</summary>
    public void Number(string column, Func<double, double> change)
    {
        if (row.Number(column) is { } value)
        {
            Set(column, Format(row.Table.Document, change(value)));
        }
    }

    /// <summary>Changes a cell, if it is filled.</summary>
    public void Replace(string column, string value)
    {
        if (!row[column].IsEmpty)
        {
            Set(column, value);
        }
    }

    /// <summary>The table gets the column if it lacks it.</summary>
    public void Set(string column, string value)
    {
        cells ??= [.. row.Table.Document.Source.Text[row.Start..row.End].Split('\t')];
        var position = file.PositionOf(row.Table, column) + 1;
        cells.AddRange(Enumerable.Repeat("", Math.Max(position + 1 - cells.Count, 0)));
        cells[position] = value;
    }
}
