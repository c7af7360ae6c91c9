namespace CrashCurve.Formats.Primavera;

/// <summary>One table of an XER file: its columns by name, and where its rows lie in the text.</summary>
internal sealed class XerTable(XerDocument document, string name, int start)
{
    public const int MostColumns = 1000;
    private readonly List<(int Start, int End, int Line)> rows = [];
    private readonly Dictionary<string, int> positions = [];

    public XerDocument Document => document;

    public string Name => name;

    /// <summary>Where its %T line begins.</summary>
    public int Start => start;

    /// <summary>Where its last line ends, before the line break.</summary>
    public int End { get; private set; }

    /// <summary>The same for its %F line.</summary>
    public int EndOfHeader { get; private set; }

    public IReadOnlyList<string> Columns { get; private set; } = [];

    public int RowCount => rows.Count;

    public IEnumerable<XerRow> Rows => rows.Select(row => new XerRow(this, row.Start, row.End, row.Line));

    /// <summary>−1 if the table lacks the column.</summary>
    public int PositionOf(string column) => positions.GetValueOrDefault(column, -1);

    public void NameColumns(string[] names, int end)
    {
        Columns = [.. names.Select(column => column.Trim().ToLowerInvariant())];
        End = end;
        EndOfHeader = end;
        foreach (var (position, column) in Columns.Index())
        {
            positions.TryAdd(column, position);
        }
    }

    public void AddRow(int rowStart, int end, int line) => rows.Add((rowStart, End = end, line));

    public void ExtendLastRow(int end) => rows[^1] = rows[^1] with { End = End = end };
}
