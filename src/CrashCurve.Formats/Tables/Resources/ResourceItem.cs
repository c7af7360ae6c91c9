using CrashCurve.Formats.Tables.Sheets;
using CrashCurve.Formats.Tables.Values;
using CrashCurve.Model;

namespace CrashCurve.Formats.Tables.Resources;

/// <summary>One item of a list such as "Crane;Fitter[300%]", as typed.</summary>
internal sealed record ResourceItem(string Text)
{
    private static readonly char[] Brackets = ['[', ']'];

    public string Name => Text.Split(Brackets, 2)[0].Trim();

    /// <summary>Whether it is Project's Concrete[20 m3] or Travel[$500], and so no labour or plant.</summary>
    public bool IsConsumed =>
        NumberText.Split(Amount ?? "") is { } number && (number.Prefix.Length > 0 || number.Suffix is not ("" or "%"))
        || (Amount is [>= '0' and <= '9', ..] && Amount.Any(char.IsLetter));

    /// <summary>What stands in the brackets; null if it does not end with a pair of them.</summary>
    private string? Amount => Text.Split(Brackets) is [_, var inner, ""] && Text[^1] == ']' ? inner.Trim() : null;

    /// <summary>Beside semicolons, a comma is part of a name. In brackets, it is part of a number.</summary>
    public static List<ResourceItem> ListIn(string text)
    {
        var separator = text.Contains(';', StringComparison.Ordinal) ? ';' : ',';
        List<ResourceItem> items = [];
        var start = 0;
        var isInBrackets = false;
        for (var at = 0; at <= text.Length; at++)
        {
            if (at == text.Length || text[at] == '\n' || (text[at] == separator && !isInBrackets))
            {
                items.Add(new ResourceItem(text[start..at].Trim()));
                start = at + 1;
            }
            else if (text[at] is '[' or ']')
            {
                var next = text.IndexOfAny(Brackets, at + 1);
                isInBrackets = text[at] == '[' && next >= 0 && text[next] == ']';
            }
        }

        return items.FindAll(item => item.Text.Length > 0);
    }

    /// <summary>"3", "1,5" or "300%"; null for anything else, and for more units than there can be.</summary>
    public static double? UnitsIn(Cell cell, char decimalMark)
    {
        if (cell.Kind is not (CellKind.Text or CellKind.Number))
        {
            return null;
        }

        if (NumberText.Split(cell.Text) is not { Prefix: "", Suffix: "" or "%" } number)
        {
            return null;
        }

        var mark = cell.Kind == CellKind.Number ? '.' : number.ShownMark ?? decimalMark;
        var units = number.Value(mark) / (number.Suffix == "%" ? 100 : 1);
        return units is >= 0 and <= Units.Most ? units : null;
    }

    /// <summary>One without brackets; null if it cannot be read.</summary>
    public double? UnitsWith(char decimalMark) =>
        Name.Length == 0 ? null
        : Name == Text ? 1
        : UnitsIn(new Cell(Amount ?? ""), decimalMark);
}
