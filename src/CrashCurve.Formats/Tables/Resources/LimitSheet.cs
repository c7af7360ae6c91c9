using CrashCurve.Formats.Input;
using CrashCurve.Formats.Tables.Headers;
using CrashCurve.Formats.Tables.Layout;
using CrashCurve.Formats.Tables.Sheets;
using CrashCurve.Formats.Tables.Values;

namespace CrashCurve.Formats.Tables.Resources;

/// <summary>A workbook's sheet with a row for each resource and its limit, as Project's Resource Sheet has.</summary>
internal sealed class LimitSheet(Sheet sheet, int header, int names, int limits)
{
    /// <summary>How many filled rows are searched for the header.</summary>
    public const int Depth = 10;

    /// <summary>Null unless the sheet's name or a header speaks of resources, and another header of a limit.</summary>
    public static LimitSheet? In(Sheet sheet, Table activities)
    {
        Column Understood(string title) => Column.Understand(0, title, activities.Language);
        var isOfResources = Understood(sheet.Name ?? "").Phrase.Has(Word.Resource);
        foreach (var (position, row) in sheet.Rows.Take(Depth).Index())
        {
            var titles = Array.ConvertAll(row.Cells, cell => Understood(cell.OneLine));
            var names = Array.FindIndex(titles, title => title.Field == Field.Resources && !title.Phrase.Has(Word.Id));
            names = names < 0 && isOfResources ? Array.FindIndex(titles, title => title.Field == Field.Name) : names;
            var limits = Array.FindIndex(titles, IsLimit);
            if (names >= 0 && limits >= 0)
            {
                return new LimitSheet(sheet, position, names, limits);
            }
        }

        return null;
    }

    /// <summary>Gives the resources that the activities name their limits.</summary>
    public void Read(Table activities)
    {
        var context = activities.Context;
        var draft = context.Draft;
        Dictionary<string, double> found = [];
        foreach (var row in sheet.Rows.Skip(header + 1))
        {
            var cell = row[limits];
            if (!context.Resources.Has(row[names].OneLine) || Blanks.Is(cell, activities.Language))
            {
                continue;
            }

            var name = context.Resources.Add(row[names].OneLine);
            var units = ResourceItem.UnitsIn(cell, activities.Mark);
            if (units is null || (!found.TryAdd(name, units.Value) && found[name] != units))
            {
                var problem = new InputProblem(
                    sheet.File,
                    sheet.PlaceOf(row.Number),
                    $"The limit of {name}, {cell.Quoted}, is {(units is null ? "no number of units" : "its second")}.",
                    "Give it one, such as 3 or 300%."
                );
                draft.ResourceFaults.Add(new ResourceFault(name, problem) { IsInLimit = true });
                draft.Warnings.Add(problem);
            }
        }

        foreach (
            var (position, resource) in draft
                .Resources.Index()
                .Where(pair => found.ContainsKey(pair.Item.Name))
                .ToList()
        )
        {
            draft.Resources[position] = resource with { Limit = found[resource.Name] };
        }

        draft.Columns.Add(new ColumnReading($"{sheet.Name}: {sheet.Rows[header][limits].OneLine}", "limit"));
    }

    private static bool IsLimit(Column column) =>
        string.Concat(column.Title.Where(char.IsLetter)).ToLowerInvariant()
            is "limit"
                or "resourcelimit"
                or "maxunits"
                or "maximumunits"
                or "capacity"
                or "available"
                or "availability"
                or "unitsavailable"
                or "availableunits"
        || column.Phrase.Words == Word.Most;
}
