using CrashCurve.Formats.Tables.Headers;
using CrashCurve.Formats.Tables.Values;

namespace CrashCurve.Formats.Tables.Layout;

/// <summary>
/// Settles what a header alone cannot, from the other columns and from the cells, or asks for <c>--column</c>.
/// </summary>
internal sealed class ColumnChoice(Table table)
{
    private readonly List<Column> columns = table.Columns;

    public void Settle()
    {
        ExtendMergedHeaders();
        SettleLinks();
        if (table.Purpose == TablePurpose.Links)
        {
            Ignore(column => column.IsDuration || column.IsEstimate || column.IsAmount || column.IsOption);
        }
        else
        {
            new OptionColumns(table, this).Settle();
        }

        new DateColumns(table, this).Settle();

        // Under "Resources", a number says how many, and names none.
        Ignore(column =>
            column is { IsResourceList: true, IsGiven: false }
            && table.Sample(column).Exists(cell => !char.IsLetter(cell.Text[0]) && Quantity.IsNumber(cell))
        );
        new LabelColumns(table, this).Settle();
    }

    public List<Column> All(Field field) => columns.FindAll(column => column.Field == field);

    public Column? First(Field field) => columns.Find(column => column.Field == field);

    public void Ignore(Predicate<Column> which) =>
        columns.FindAll(which).ForEach(column => column.Field = Field.Ignored);

    /// <summary>
    /// Keeps the column that names a field most plainly. A tie is refused, unless it cannot change the result.
    /// </summary>
    public void KeepOne(Field field, bool mustBeClear = true)
    {
        var rivals = All(field);
        while (rivals.Count > 1)
        {
            var same = rivals.FindAll(column =>
                column.Number == rivals[0].Number
                || field is not (Field.ModeDuration or Field.ModeCost or Field.StepCost)
            );
            rivals.RemoveAll(same.Contains);
            var filled = same.FindAll(column => column.IsGiven || table.Sample(column).Count > 0);
            var best = (filled.Count > 0 ? filled : same).MaxBy(column => column.Rank)!;
            if (
                mustBeClear
                && filled.Find(column => column != best && column.Rank == best.Rank && Differ(column, best)) is { } tied
            )
            {
                table.Messages.Error(
                    table.HeaderRow,
                    $"Both {best.Quoted} and {tied.Quoted} could be the {FieldNames.Meaning(field, best.Number)}.",
                    $"Say what the second holds, as in: {table.Retry().With(tied, Field.Ignored)}"
                );
            }

            same.ForEach(column => column.Field = column == best ? field : Field.Ignored);
        }
    }

    private bool Differ(Column one, Column other) =>
        table.Rows.Exists(row => row[one.Index].Text != row[other.Index].Text);

    /// <summary>A header that is merged across columns stands over the first only.</summary>
    private void ExtendMergedHeaders()
    {
        for (var index = 1; index < columns.Count; index++)
        {
            var before = columns[index - 1];
            var column = columns[index];
            if (column is not { Title: "", IsGiven: false, Field: Field.Ignored } || before.Inference is not null)
            {
                continue;
            }

            if (before.IsLinks && table.Rows.Exists(row => !row[index].IsEmpty))
            {
                column.Field = before.Field;
                column.Rank = before.Rank;
            }
            else if (before.Field == Field.Arrow && table.Sample(column).Count > 0)
            {
                (before.Field, column.Field) = (Field.From, Field.To);
            }
        }
    }

    private void SettleLinks()
    {
        // "Type" may be the kind of work, "Relationship" a list of predecessors, and "From" a date.
        Ignore(column =>
            column is { Field: Field.LinkType, Rank: 0 }
            && table.Sample(column) is { Count: > 0 } cells
            && !cells.Exists(cell => LinkTypes.Find(cell.Text.Split(',', ';')[0], table.Language) is not null)
        );
        var isArrow = First(Field.From) is not null && First(Field.To) is not null;
        if (table.Purpose == TablePurpose.Links)
        {
            All(Field.From)
                .ForEach(column =>
                    column.Field = First(Field.Predecessors) is null ? Field.Predecessors : Field.Ignored
                );
            All(Field.To)
                .ForEach(column => column.Field = First(Field.Successors) is null ? Field.Successors : Field.Ignored);
        }
        else if (!isArrow || columns.Exists(column => column.IsLinks && table.Sample(column).Count > 0))
        {
            Ignore(column => column.Field is Field.From or Field.To && !(isArrow && column.IsGiven));
        }

        foreach (var side in (Field[])[Field.Predecessors, Field.Successors])
        {
            var best = All(side).FindAll(column => table.Sample(column).Count > 0).MaxBy(column => column.Rank)?.Rank
                ?? 0;
            // --column adds a column of links to those that were recognised.
            Ignore(column => column.Field == side && column.Rank < best && !(column.Rank == 2 && best > 3));
        }

        // A copy of the table may stand beside it. Where links have types or lags, each column has its own.
        Ignore(column =>
            column is { IsLinks: true, IsGiven: false, Title.Length: > 0 }
            && (First(Field.LinkType) ?? First(Field.Lag)) is null
            && columns.Find(other => other.Title == column.Title) is { } first
            && first != column
            && !Differ(first, column)
        );
        if (table.Purpose == TablePurpose.Options)
        {
            Ignore(column => column.IsLinks || column.Field is Field.LinkType or Field.Lag);
        }

        Ignore(column =>
            column.Field == Field.OutlineLevel
            && !column.IsGiven
            && !(
                column.Phrase.Has(Word.Outline)
                && table.Sample(column).TrueForAll(cell => NumberText.IsWhole(cell.Text))
            )
        );
        KeepOne(Field.From);
        KeepOne(Field.To);
    }
}
