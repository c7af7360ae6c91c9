using System.Text.RegularExpressions;
using CrashCurve.Formats.Input;
using CrashCurve.Formats.Tables.Headers;
using CrashCurve.Formats.Tables.Layout;
using CrashCurve.Formats.Tables.Sheets;
using CrashCurve.Formats.Tables.Values;

namespace CrashCurve.Formats.Tables.Resources;

/// <summary>Reads the labour and plant in one cell: a list, or the units of the resource in its header.</summary>
internal sealed partial class ResourceCells(Table table)
{
    private readonly ResourceNames names = table.Context.Resources;

    /// <summary>The names that the limits and the table's lists have, by which to judge a doubtful one.</summary>
    private HashSet<string> Known =>
        field ??= new(
            table
                .Columns.Where(column => column.IsResourceList)
                .SelectMany(column => table.Rows.SelectMany(row => ResourceItem.ListIn(row[column.Index].Text)))
                .Select(item => item.Name)
                .Concat(table.Context.Options.ResourceColumns),
            StringComparer.OrdinalIgnoreCase
        );

    public List<(string Resource, double Units)> Read(Row row, Column column)
    {
        var cell = row[column.Index];
        if (Blanks.Is(cell, table.Language))
        {
            return column.IsUnits ? [(names.Add(ResourceOf(column)), 0)] : [];
        }

        if (column.IsUnits)
        {
            var name = names.Add(ResourceOf(column));
            var units = ResourceItem.UnitsIn(cell, table.Mark);
            if (units is null)
            {
                Reject(
                    row,
                    name,
                    $"{cell.Quoted} under {column.Quoted} is no number of units.",
                    "Type one, such as 3."
                );
            }

            return [(name, units ?? 0)];
        }

        if (cell.Kind != CellKind.Text)
        {
            Reject(row, null, $"The cell under {column.Quoted} names no resource.", "Type a list: Crane;Fitter[3].");
            return [];
        }

        // A lone "Smith, Ann" is one name if a list with semicolons, or a limit, shows that.
        var whole = new ResourceItem(cell.Text);
        var isOne = whole.Name.Contains(',', StringComparison.Ordinal) && IsKnown(whole.Name);
        var items =
            isOne && !cell.Text.Contains(';', StringComparison.Ordinal) ? [whole] : ResourceItem.ListIn(cell.Text);
        return [.. items.SelectMany(item => Read(row, column, item))];
    }

    /// <summary>The header without a remark in brackets, and without the number of its mode.</summary>
    private static string ResourceOf(Column column)
    {
        var title = column.Title.Split('(', '[')[0].Trim();
        var number = column.Number.ToString(System.Globalization.CultureInfo.InvariantCulture);
        var isNumbered = column.Field == Field.ModeUnits && title.EndsWith(number, StringComparison.Ordinal);
        var name = isNumbered ? title[..^number.Length].TrimEnd(' ', '_', '-') : title;
        return column.Resource ?? (name.Length > 0 ? name : column.Quoted);
    }

    /// <summary>"2 Fitters", "2 x Fitter", "Fitter x2", "Fitter: 2" and "Fitter (2)".</summary>
    [GeneratedRegex(@"^[\d.]+\s*[x×*]?\s+(?<name>.+)$|^(?<name>.+?)(\s+x|\s?[×*:=(])\s?[\d.]+%?\)?$")]
    private static partial Regex Counted();

    private bool IsKnown(string name) => names.Has(name) || Known.Contains(name);

    private (string, double)[] Read(Row row, Column column, ResourceItem item)
    {
        const int LongestCounted = 100;
        var cause = $"{Cell.Quote(item.Text)} under {column.Quoted}";
        if (item.IsConsumed)
        {
            // That is worth a word only to someone who limits it.
            var problem = table.Messages.Problem(
                row,
                $"{cause} is a material or a cost, which cannot have a limit.",
                $"If it is labour or plant, put only a number in the brackets: {item.Name}[3]."
            );
            table.Context.Draft.ResourceFaults.Add(new ResourceFault(item.Name, problem));
            return [];
        }

        if (item.UnitsWith(table.Mark) is not { } units)
        {
            var name = item.Name.Length > 0 ? item.Name : null;
            Reject(row, name, $"{cause} is no resource with its units.", "Write it as Crane, Crane[2] or Crane[200%].");
            return name is null ? [] : [(names.Add(name), 0)];
        }

        // "Fitter x2" beside "Fitter" would otherwise be a resource of its own, and escape the limit.
        if (item.Text.Length < LongestCounted && item.Text == item.Name && item.Text.Any(char.IsAsciiDigit))
        {
            var stem = Counted().Match(item.Name).Groups["name"].Value;
            var meant = Array.Find([stem, stem.TrimEnd('s'), stem + "s"], name => stem.Length > 0 && IsKnown(name));
            if (meant is not null && !names.Has(item.Name))
            {
                Reject(row, meant, $"{cause} may be units of {meant}.", $"Put units in square brackets: {meant}[2].");
                return [(names.Add(meant), 0)];
            }
        }

        return [(names.Add(item.Name), units)];
    }

    /// <summary>A bad cell must not keep the project from being read for questions that set no limit.</summary>
    private void Reject(Row row, string? resource, string cause, string remedy)
    {
        table.Context.Draft.ResourceFaults.Add(new ResourceFault(resource, table.Messages.Problem(row, cause, remedy)));
        table.Messages.Warn("resources", row, $"{cause} It was left out.", remedy);
    }
}
