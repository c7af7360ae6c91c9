using CrashCurve.Formats.Tables.Headers;
using CrashCurve.Formats.Tables.Layout;
using CrashCurve.Formats.Tables.Sheets;

namespace CrashCurve.Formats.Tables.Resources;

/// <summary>Reads the labour and plant that an entry needs, in all of its modes or in each.</summary>
internal sealed class NeedReader
{
    private readonly ResourceCells cells;
    private readonly List<Column> lists;
    private readonly List<Column> common;
    private readonly ILookup<int, Column> ofMode;

    public NeedReader(Table table)
    {
        cells = new ResourceCells(table);
        lists = table.Columns.FindAll(column => column.IsResourceList || column.IsUnits);

        // Without numbered modes, "Resource 1" and "Resource 2" are two of the activity's resources.
        var hasModes = table[Field.ModeDuration] is not null || table[Field.ModePair] is not null;
        common = lists.FindAll(column => !hasModes || column.Field is Field.Resources or Field.Units);
        ofMode = lists.Except(common).ToLookup(column => column.Number);
    }

    public bool HasColumns => lists.Count > 0;

    /// <summary>What it needs in any mode that has no resources of its own.</summary>
    /// <param name="entry">The rows.</param>
    /// <param name="places">Where its modes stand.</param>
    public List<(string Resource, double Units)> CommonTo(Entry entry, IReadOnlyList<ModePlace> places)
    {
        if (HasOwnRows(places))
        {
            return [];
        }

        // A further row, for a link or a mode, may repeat the cells of the first.
        return
        [
            .. common.SelectMany(column =>
                entry.Rows.DistinctBy(row => row[column.Index].Text).SelectMany(row => cells.Read(row, column))
            ),
        ];
    }

    /// <summary>For each mode: all that it needs, or null if it has no resources of its own.</summary>
    public List<List<(string Resource, double Units)>?> OwnTo(IReadOnlyList<ModePlace> places)
    {
        var hasOwnRows = HasOwnRows(places);
        return [.. places.Select(place => hasOwnRows ? Read(place.Row, common) : OwnTo(place))];
    }

    /// <summary>
    /// A mode's own list takes the place of the common one, and its own column that of the same name.
    /// </summary>
    private List<(string Resource, double Units)>? OwnTo(ModePlace place)
    {
        var filled = ofMode[place.Number].Where(column => !place.Row[column.Index].IsEmpty).ToList();
        if (filled.Count == 0)
        {
            return null;
        }

        var own = Read(place.Row, filled);
        var hasList = filled.Exists(column => column.IsResourceList);
        var shared = Read(place.Row, common.FindAll(column => column.IsUnits || !hasList));
        return [.. own, .. shared.ExceptBy(own.Select(need => need.Resource), need => need.Resource)];
    }

    /// <summary>Whether modes run down the rows, and a further row names other resources than the first.</summary>
    private bool HasOwnRows(IReadOnlyList<ModePlace> places) =>
        places.Any(place => common.Exists(column => !place.Row[column.Index].IsEmpty) && place.Row != places[0].Row)
        && places.Any(place =>
            common.Exists(column => place.Row[column.Index].Text != places[0].Row[column.Index].Text)
        );

    private List<(string Resource, double Units)> Read(Row row, List<Column> columns) =>
        [.. columns.SelectMany(column => cells.Read(row, column))];
}

/// <summary>A mode's row, and its number where modes run across the columns.</summary>
internal sealed record ModePlace(Row Row, int Number);
