using System.Text.RegularExpressions;
using CrashCurve.Formats.Tables.Sheets;

namespace CrashCurve.Formats.Risks;

/// <summary>What a column of a risk register holds.</summary>
internal enum RegisterField
{
    Cost,
    Probability,
    MostLikely,
    Optimistic,
    Pessimistic,
    Activities,

    /// <summary>The effect in a word: the most likely one, unless another column is headed so.</summary>
    Effect,
    Id,
    Name,

    /// <summary>A column headed only "Risk": its id, or its name beside an id.</summary>
    Label,
}

/// <summary>The header of a risk register. Its columns are known by their English words.</summary>
internal sealed partial class RegisterHeader
{
    private const int Depth = 30;

    /// <summary>The first that matches counts. A word with a star is matched by its beginning.</summary>
    private static readonly (RegisterField? Field, string Words)[] Meanings =
    [
        (null, "mitigat* response residual post target owner score rating rank category status"),
        (RegisterField.Cost, "cost* amount"),
        (RegisterField.Probability, "prob* chance likelihood p"),
        (RegisterField.MostLikely, "likely mostlikely likeliest ml mode mid middle medium typical nominal"),
        (RegisterField.Optimistic, "optimistic opt min minimum low best least"),
        (RegisterField.Pessimistic, "pessimistic pess max maximum high worst"),
        (RegisterField.Activities, "activit* task* affect* strikes"),
        (RegisterField.Effect, "effect impact delay duration"),
        (RegisterField.Id, "id riskid ref reference no number code #"),
        (RegisterField.Name, "name title description event"),
        (RegisterField.Label, "risk"),
    ];

    private RegisterHeader(Row row)
    {
        Row = row;
        Columns = row
            .Cells.Select((cell, index) => (Field: FieldOf(cell), Index: index))
            .Where(column => column.Field is not null)
            .ToLookup(column => column.Field!.Value, column => column.Index);
    }

    public Row Row { get; }

    public ILookup<RegisterField, int> Columns { get; }

    /// <summary>The first column of a field; −1 if there is none.</summary>
    public int this[RegisterField field] => Columns[field].FirstOrDefault(-1);

    /// <summary>The row that names the most columns; null for an empty sheet.</summary>
    public static RegisterHeader? In(Sheet sheet) =>
        sheet.Rows.Take(Depth).Select(row => new RegisterHeader(row)).MaxBy(header => header.Columns.Count);

    public static string[] WordsOf(Cell cell) =>
        [.. Word().Matches(cell.Text).Select(word => word.Value.ToLowerInvariant())];

    private static RegisterField? FieldOf(Cell cell)
    {
        var words = WordsOf(cell);
        bool IsAmong(string known) =>
            known[^1] == '*'
                ? words.Any(word => word.StartsWith(known[..^1], StringComparison.Ordinal))
                : words.Contains(known);

        var field = Array.Find(Meanings, meaning => meaning.Words.Split(' ').Any(IsAmong)).Field;

        // A best case is the optimistic one, but a best guess is the most likely.
        var isBestGuess = field == RegisterField.Optimistic && IsAmong("best") && IsAmong("guess");
        return isBestGuess ? RegisterField.MostLikely : field;
    }

    /// <summary>Also parts the words of MostLikely.</summary>
    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|#")]
    private static partial Regex Word();
}
