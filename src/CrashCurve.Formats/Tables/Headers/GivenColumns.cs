using System.Globalization;
using CrashCurve.Formats.Input;
using CrashCurve.Formats.Tables.Sheets;

namespace CrashCurve.Formats.Tables.Headers;

/// <summary>The <c>--column FIELD=HEADER</c> options. Each applies to every table that has its header.</summary>
internal sealed class GivenColumns
{
    private readonly List<GivenColumn> entries = [];
    private readonly string path;
    private readonly Dictionary<string, string> resources = [];

    /// <exception cref="InputException">An option is not FIELD=HEADER, or names no field.</exception>
    public GivenColumns(string path, ReadOptions options)
    {
        this.path = path;
        foreach (var name in options.ResourceColumns.Where(name => Key(name).Length > 0))
        {
            resources.TryAdd(Key(name), name);
        }

        foreach (var option in options.Columns)
        {
            entries.Add(
                option.Split('=', 2, StringSplitOptions.TrimEntries) is [var name, { Length: > 0 } header]
                && FieldNames.Parse(name) is var (field, number)
                    ? new GivenColumn(Cell.FromText(header.Trim('"')).OneLine, field, number) { Option = option }
                    : throw new InputException(
                        new InputProblem(
                            path,
                            "",
                            $"--column {option} does not name a field and a header.",
                            $"Write FIELD=HEADER, with one of these fields: {FieldNames.List()}."
                        )
                    )
            );
        }
    }

    /// <summary>Some option counts columns, and so fits any row.</summary>
    public bool HasPositions => entries.Exists(entry => entry.Header is ['#', >= '0' and <= '9', ..]);

    /// <summary>
    /// Gives a column its meaning, by its whole header, by that header's lowest row or, if allowed, by position.
    /// </summary>
    public void Apply(Column column, string lowest, bool byPosition)
    {
        if (Find(column, lowest, byPosition) is { } entry)
        {
            column.Give(entry.Field, entry.Number);
            entry.Columns.Add(column);
        }

        if (resources.Count > 0 && column is { IsUnits: true } or { Field: Field.Ignored, IsGiven: false })
        {
            MatchResource(column, lowest);
        }
    }

    /// <summary>Records the header that was settled on, out of the many that were tried.</summary>
    public void Confirm(List<Column> columns) =>
        entries.ForEach(entry => entry.IsUsed |= columns.Exists(entry.Columns.Contains));

    /// <summary>The options as they were typed, without those that have found no column.</summary>
    public IEnumerable<string> Used() => entries.Where(entry => entry.Columns.Count > 0).Select(entry => entry.Option);

    public IEnumerable<InputProblem> Unused() =>
        entries
            .Where(entry => !entry.IsUsed)
            .Select(entry => new InputProblem(
                path,
                "",
                $"--column names {Cell.Quote(entry.Header)}, but no column has that header.",
                "Spell it as the table does, or give the column's position, such as #3."
            ));

    /// <summary>Letter case, spaces and punctuation do not tell headers apart; signs such as $ and # do.</summary>
    private static string Key(string header) =>
        string.Concat(
                header.Where(letter =>
                    !char.IsWhiteSpace(letter) && (letter is '#' or '%' || !char.IsPunctuation(letter))
                )
            )
            .ToUpperInvariant();

    /// <summary>A header such as "Crane" or "Crane (units)" holds the units of a limited crane.</summary>
    private void MatchResource(Column column, string lowest)
    {
        string[] keys = [Key(column.Title), Key(lowest), Key(column.Title.Split('(', '[')[0])];
        column.Resource = keys.Select(resources.GetValueOrDefault).FirstOrDefault(name => name is not null);
        if (column is { Resource: not null, IsUnits: false })
        {
            column.Give(Field.Units, 0);
        }
    }

    private GivenColumn? Find(Column column, string lowest, bool byPosition)
    {
        if (entries.Count == 0)
        {
            return null;
        }

        var position = "#" + (column.Index + 1).ToString(CultureInfo.InvariantCulture);
        var whole = Key(column.Title.Length > 0 || !byPosition ? column.Title : column.Quoted);
        var last = Key(lowest);
        var bare = Key(column.Title.Split('(', '[')[0]);
        return entries.Find(entry => byPosition && entry.Header == position)
            ?? entries.Find(entry => whole.Length > 0 && entry.Key == whole)
            ?? entries.Find(entry => entry.Key.Length > 0 && (entry.Key == last || entry.Key == bare));
    }

    private sealed class GivenColumn(string header, Field meaning, int number)
    {
        public required string Option { get; init; }

        public string Header => header;

        public string Key { get; } = GivenColumns.Key(header);

        public Field Field => meaning;

        public int Number => number;

        public HashSet<Column> Columns { get; } = [];

        public bool IsUsed { get; set; }
    }
}
