using CrashCurve.Formats.Tables.Languages;
using CrashCurve.Formats.Tables.Sheets;
using CrashCurve.Formats.Tables.Values;

namespace CrashCurve.Formats.Tables.Headers;

/// <summary>Finds the header under any titles: the one to three rows that, read together, say the most.</summary>
internal sealed class HeaderFinder(
    Sheet sheet,
    GivenColumns given,
    TablePurpose purpose,
    bool byPosition,
    Language? language
)
{
    /// <summary>How many filled rows are searched.</summary>
    public const int Depth = 100;

    public const int MostColumns = 1000;

    private const int MostRows = 3;
    private readonly List<Row> rows = sheet.Rows;

    /// <summary>
    /// The first header that suits the purpose; failing that, the likeliest row; null if every row has numbers.
    /// </summary>
    public Header? Find()
    {
        Header? best = null;
        for (int last = 0, end = Math.Min(rows.Count, Depth); last < end; last++)
        {
            var hasNumbers = HasNumbers(rows[last]);
            for (
                var first = last;
                first >= 0 && first > last - MostRows && rows[last].Number - rows[first].Number == last - first;
                first--
            )
            {
                // Numbers in the lowest row can only number the modes, and then the first column is left empty.
                var isNumbering =
                    hasNumbers
                    && first < last
                    && IsBlankOrMerged(rows[last][rows[first].FirstFilled])
                    && IsNumbering(rows[last]);
                var isUnlikely = hasNumbers && !isNumbering;
                if (isUnlikely && (first < last || best?.Suits(purpose) == true || given.HasPositions))
                {
                    continue;
                }

                // Otherwise a header has numbers only beside the table, in a bar chart's scale or a box of figures.
                var header = Read(first, last);
                if (isUnlikely && !(header.Suits(purpose) && header.Score >= 3 * Header.PerColumn))
                {
                    continue;
                }

                // Primavera writes a row of database names, and under it the headers that give the units.
                var restates =
                    first == last
                    && first == best?.End
                    && header.Suits(purpose)
                    && header.Score >= 2 * Header.PerColumn;
                if (best is null || restates || Merit(header) > Merit(best))
                {
                    best = header;
                    end = header.Suits(purpose) ? Math.Min(end, first + MostRows) : end;
                }
            }
        }

        return best is null ? null : WithUnits(best);
    }

    /// <summary>For a table that has no header: columns without titles, as many as its first row has cells.</summary>
    public Header Untitled() =>
        new(
            [
                .. Enumerable
                    .Range(0, Math.Min(rows[0].Cells.Length, MostColumns))
                    .Select(index => Understand(index, [], byPosition)),
            ],
            0,
            0
        );

    /// <summary>"1,000" and "$000" may be scales, and a header such as "Cost 1" is no number.</summary>
    public static bool HasNumbers(Row row) =>
        Array.Exists(row.Cells, static cell =>
            cell.Kind == CellKind.Date
            || (cell.Text is [>= '0' and <= '9', .., '%'] && Quantity.IsNumber(new Cell(cell.Text[..^1].TrimEnd())))
            || (
                Quantity.IsNumber(cell)
                && !cell.Text.TrimStart('$', '€', '£', '(', '\'').StartsWith("000", StringComparison.Ordinal)
            )
        );

    private static bool IsBlankOrMerged(Cell cell) => cell.IsEmpty || cell.IsMerged;

    private static bool IsNumbering(Row row) =>
        Array.Find(row.Cells, Quantity.IsNumber)?.Text == "1"
        && Array.TrueForAll(row.Cells, cell =>
            !Quantity.IsNumber(cell) || (cell.Text.Length <= 2 && NumberText.IsWhole(cell.Text))
        );

    private long Merit(Header header) =>
        ((long)(header.Score / Header.PerColumn) << 16)
        + (header.Suits(purpose) ? 1L << 40 : rows[header.End - 1].FilledCount);

    private Header Read(int first, int last)
    {
        var lines = rows.GetRange(first, last - first + 1);
        var groups = new string[lines.Count];
        List<Column> columns = [];
        for (int index = 0, width = Math.Min(lines.Max(line => line.Cells.Length), MostColumns); index < width; index++)
        {
            List<string> own = [],
                all = [];
            for (var line = 0; line < lines.Count; line++)
            {
                var cell = lines[line][index];
                var text = cell.IsMerged && line > 0 ? "" : cell.OneLine;
                // A group's name stands over its first column only, and holds until the next name.
                var isUnderGroup = text.Length == 0 && own.Count == 0 && !lines[^1][index].IsEmpty;
                groups[line] = isUnderGroup ? groups[line] : text;
                own.AddRange(text.Length > 0 ? [text] : []);
                all.AddRange(string.IsNullOrEmpty(groups[line]) ? [] : [groups[line]]);
            }

            columns.Add(Understand(index, all, byPosition && lines[^1].FilledCount > 1));
        }

        if (purpose == TablePurpose.Options)
        {
            TakePercentages(columns);
        }

        return new Header(columns, first, last + 1) { Language = language };
    }

    /// <summary>
    /// "Max reduction (%)" and "Extra cost (%)" give rules. Beside another column of their kind they only restate it.
    /// </summary>
    private void TakePercentages(List<Column> columns)
    {
        var hasTimes = columns.Exists(column => column.IsOption && !column.IsAmount);
        var hasCosts = columns.Exists(column => column.IsOption && column.IsAmount);
        foreach (var column in columns.Where(column => column is { Field: Field.Ignored, IsGiven: false }))
        {
            if (!column.Title.Contains('%', StringComparison.Ordinal))
            {
                continue;
            }

            column.Field = Column.Understand(0, column.Title.Replace('%', ' '), language).Field switch
            {
                var time and (Field.MaxReduction or Field.CrashDuration) when !hasTimes => time,
                var cost and (Field.ExtraCost or Field.CrashCost or Field.CostPerPeriod) when !hasCosts => cost,
                _ => Field.Ignored,
            };
        }
    }

    /// <summary>A group's name that makes no sense with the column's own, such as "Details", is dropped.</summary>
    private Column Understand(int index, List<string> parts, bool allowsPosition)
    {
        var whole = Column.Understand(index, string.Join(' ', parts), language);
        given.Apply(whole, parts.Count > 0 ? parts[^1] : "", allowsPosition);
        for (var dropped = 1; whole is { Field: Field.Ignored, IsGiven: false } && dropped < parts.Count; dropped++)
        {
            // "Indirect" over "cost", "Late" over "start" and "Float" over "days" are no group names.
            if (
                new Phrase(parts[dropped - 1], language).Has(Word.Caution | Word.Constraint | Word.Estimate | Word.Late)
                || new Phrase(parts[dropped], language).IsOnlyUnits
            )
            {
                break;
            }

            if (
                Column.Understand(index, string.Join(' ', parts.Skip(dropped)), language) is
                { Field: not Field.Ignored } shorter
            )
            {
                return shorter;
            }
        }

        return whole;
    }

    /// <summary>Takes in the rows of units or symbols that lie between the header and the data.</summary>
    private Header WithUnits(Header header)
    {
        var end = header.End;
        for (; end < rows.Count && end < header.End + 2 && !HasNumbers(rows[end]) && IsUnits(rows[end], header); end++)
        {
            header.Columns.ForEach(column => column.AddUnits(new Phrase(rows[end][column.Index].OneLine, language)));
        }

        return header with
        {
            End = end,
        };
    }

    private static bool IsUnits(Row row, Header header) =>
        header.Columns.Exists(column =>
            (column.IsTime || column.IsAmount) && !Blanks.Is(row[column.Index].Text.Replace('$', 'S').Replace('€', 'E'))
        )
        && header.Columns.TrueForAll(column =>
            column.Field is not (Field.Id or Field.Name or Field.From or Field.Arrow)
            || Blanks.Is(row[column.Index])
            || row[column.Index].IsMerged
            || row[column.Index].Text is ['(', .., ')'] or "Unit" or "Units"
        );
}
