using CrashCurve.Formats.Input;
using CrashCurve.Formats.Tables.Headers;
using CrashCurve.Formats.Tables.Layout;
using CrashCurve.Formats.Tables.Rules;
using CrashCurve.Formats.Tables.Sheets;
using CrashCurve.Formats.Tables.Values;
using CrashCurve.Formats.Text;
using CrashCurve.Model;

namespace CrashCurve.Formats.Tables;

/// <summary>
/// Gives the draft's activities the three-point estimates in an options table, or in custom fields. A row is for one
/// activity or for a group, and each cell is a duration or a percentage of the remaining one.
/// </summary>
internal sealed class EstimateRows(Table table, bool isFromFields)
{
    private readonly ProjectDraft draft = table.Context.Draft;
    private readonly Column?[] columns = [table[Field.Optimistic], table[Field.MostLikely], table[Field.Pessimistic]];

    /// <summary>Takes out the rows of groups that have nothing else, and says how many rows have estimates.</summary>
    public static int TakeFrom(Table table, bool isFromFields = false) =>
        !table.Columns.Exists(column => column.IsEstimate) ? 0 : new EstimateRows(table, isFromFields).Take();

    private int Take()
    {
        var rows = table.Rows.FindAll(row =>
            !table.Misaligned.Contains(row) && columns.Any(column => Says(row, column))
        );
        var groups = new RuleRows(table);
        List<(Row Row, Func<DraftActivity, bool> Selects, string Name)> rules = [];
        foreach (var row in rows)
        {
            var label = table[row, Field.Id] is { IsEmpty: false } id ? id : table[row, Field.Name];
            var group = groups.SelectionOf(row, isPercent: false);
            if (group is null && table.Context.Activities.Find(label.OneLine) is { } position)
            {
                Give(position, row);
            }
            else if ((group ?? groups.SelectionOf(row, isPercent: true)) is var (selects, name, _))
            {
                rules.Add((row, selects, name));
            }
        }

        // A row for one activity beats a rule, and a later rule an earlier one.
        foreach (var (row, selects, name) in rules.AsEnumerable().Reverse())
        {
            Apply(row, selects, name);
            if (!table.Columns.Exists(column => column.IsOption && !Blanks.Is(row[column.Index])))
            {
                table.Rows.Remove(row);
            }
        }

        return rows.Count;
    }

    private void Apply(Row row, Func<DraftActivity, bool> selects, string name)
    {
        var selected = draft.Activities.Index().Where(pair => selects(pair.Item)).ToList();
        if (selected.Count == 0)
        {
            EstimateReader.Reject(
                table,
                row,
                $"There are estimates for {name}, but {Path.GetFileName(draft.Path)} has no such activity.",
                "Correct it, or delete the row. In a pattern, * stands for any text, as in *pour*."
            );
        }

        foreach (var (position, activity) in selected)
        {
            if (activity is { Estimate: null, Normal.Duration: > 0 } && !Give(position, row))
            {
                return;
            }
        }
    }

    /// <summary>False after a fault, which is reported.</summary>
    private bool Give(int position, Row row)
    {
        var activity = draft.Activities[position];
        var task = draft.Clock?.Tasks[position];
        if (task?.IsComplete == true)
        {
            return true;
        }

        table.Times.OwnDay = task?.DayLength;
        var normal = activity.Normal.Length;
        var values = Array.ConvertAll(columns, column =>
            Says(row, column) ? ValueIn(row, column!, normal) : (double?)null
        );
        table.Times.OwnDay = null;
        if (Array.FindIndex(values, value => value is double.NaN) is >= 0 and var bad)
        {
            var cause = $"{row[columns[bad]!.Index].Quoted} under {columns[bad]!.Quoted} is no duration or percentage.";
            EstimateReader.Reject(table, row, cause, "Type one, such as 12 or 130%.");
            return false;
        }

        // A most likely value that only repeats the duration is no estimate, and must not keep a rule away.
        var isUnderWay = isFromFields && task?.ActualStart is not null;
        if (values is [null, { } middle, null] && (isUnderWay || Math.Abs(middle - normal) < Mode.SameLength))
        {
            return true;
        }

        var likely = values[1] ?? normal;
        var estimate = new Estimate(values[0] ?? likely, likely, values[2] ?? likely);
        if (isUnderWay)
        {
            return GiveToWorkUnderWay(activity, row, estimate, hasMiddle: values[1] > 0);
        }

        if (!estimate.IsValid)
        {
            var points = string.Join(
                ", ",
                new[] { estimate.Optimistic, likely, estimate.Pessimistic }.Select(Wording.Length)
            );
            EstimateReader.Reject(
                table,
                row,
                $"The estimates of activity {activity.Id} do not rise from zero: {points}.",
                EstimateReader.Rising
            );
            return false;
        }

        activity.Estimate = estimate;
        return true;
    }

    /// <summary>A field stays as it was typed while the work goes on, so only its proportions can be trusted.</summary>
    private bool GiveToWorkUnderWay(DraftActivity activity, Row row, Estimate estimate, bool hasMiddle)
    {
        var isRelative =
            hasMiddle || columns.All(column => !Says(row, column) || RuleFigures.IsPercentage(row, column!));
        if (isRelative && estimate is { IsValid: true, MostLikely: > 0 })
        {
            activity.Estimate = estimate.Times(activity.Normal.Length / estimate.MostLikely);
            return true;
        }

        table.Messages.Warn(
            "estimates under way",
            row,
            $"Activity {activity.Id} is under way, and its estimates were not used, "
                + "as they may be of its whole duration.",
            "Give all three in rising order, so that they can be scaled to its remaining work."
        );
        return true;
    }

    /// <summary>Project fills its empty fields with zeros.</summary>
    private bool Says(Row row, Column? column) =>
        column is not null
        && !Blanks.Is(row[column.Index])
        && !(isFromFields && Quantity.Time(row[column.Index], table.Mark)?.Value == 0);

    /// <summary>NaN if it is no number.</summary>
    private double ValueIn(Row row, Column column, double normal)
    {
        var cell = row[column.Index];
        if (!RuleFigures.IsPercentage(row, column))
        {
            return Quantity.Time(cell, table.Mark) is { Value: >= -Limits.Horizon and <= Limits.Horizon }
                ? table.Times.Read(row, column)!.Value
                : double.NaN;
        }

        var number = cell with { Text = cell.Text.TrimEnd('%', ' ') };
        var percent = Quantity.Time(number, table.Mark) ?? Quantity.Time(number, table.Mark == '.' ? ',' : '.');
        return percent is { Unit: null, Value: var value } ? normal * (value / 100) : double.NaN;
    }
}
