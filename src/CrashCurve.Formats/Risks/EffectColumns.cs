using CrashCurve.Formats.Tables.Sheets;

namespace CrashCurve.Formats.Risks;

/// <summary>Finds the columns of a register that hold the optimistic, most likely and pessimistic effect.</summary>
internal static class EffectColumns
{
    /// <summary>In that order; −1 for one that is missing.</summary>
    /// <exception cref="InputException">Which column holds the most likely effect is in doubt.</exception>
    public static int[] Of(Sheet sheet, RegisterHeader header, List<Row> rows)
    {
        var low = header[RegisterField.Optimistic];
        var high = header[RegisterField.Pessimistic];
        if (header[RegisterField.MostLikely] is >= 0 and var likely)
        {
            return [low, likely, high];
        }

        // A column of words, such as High and Low, rates or describes the impact.
        bool HasFigures(int column) =>
            rows.Exists(row =>
                row[column].Text is [>= '0' and <= '9' or '-' or '+' or '.', ..] text && text.Any(char.IsAsciiDigit)
            );
        InputException Refusal(IEnumerable<int> columns) =>
            sheet.Refusal(
                sheet.PlaceOf(header.Row.Number),
                "It is not clear whether the most likely effect is under "
                    + $"{Cell.QuoteAll(columns.Select(column => header.Row[column].Text))}.",
                "Head the column that holds it most_likely. If none does, remove them."
            );

        var effects = header.Columns[RegisterField.Effect].Where(HasFigures).ToList();
        if (effects.Count > 1)
        {
            throw Refusal(effects);
        }

        if (effects.Count == 1)
        {
            return [low, effects[0], high];
        }

        var known = header.Columns.SelectMany(columns => columns);
        var afterFirst = Math.Min(low, high) + 1;
        var between = low < 0 || high < 0 ? [] : Enumerable.Range(afterFirst, Math.Abs(high - low) - 1);
        if (between.Except(known).Where(HasFigures).ToList() is [_, ..] unknown)
        {
            throw Refusal(unknown);
        }

        // With no other effect, even words are read as one, so that each is refused with its row.
        return [low, Math.Max(low, high) < 0 ? header[RegisterField.Effect] : -1, high];
    }
}
