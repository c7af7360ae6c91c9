using CrashCurve.Formats.Text;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Reports.PlainText;

/// <summary>Total cost against duration, in characters.</summary>
internal static class FrontPlot
{
    private const int Rows = 10;
    private const int MostColumns = 64;
    private const char OnFront = '●',
        PastCheapest = '·',
        AsItStands = 'x';

    /// <summary>The front must have two points or more.</summary>
    public static void Write(Run run, Page page)
    {
        var marks = MarksOf(run);
        var shortest = marks.Min(mark => mark.Duration);
        var longest = marks.Max(mark => mark.Duration);
        var least = marks.Min(mark => mark.Cost);
        var most = marks.Max(mark => mark.Cost);
        var amounts = AmountFormat.For(most - least, most - least < 100 ? [least, most] : []);
        var top = amounts.Text(most);
        var bottom = amounts.Text(least);
        var margin = Math.Max(top.Length, bottom.Length);
        var columns = Math.Clamp(page.Width - margin - 2, 2, MostColumns);

        var grid = Enumerable.Range(0, Rows).Select(_ => new string(' ', columns).ToCharArray()).ToArray();
        foreach (var (duration, cost, symbol) in marks)
        {
            var row = (int)Math.Round((most - cost) / (most - least) * (Rows - 1));
            grid[row][(int)Math.Round((duration - shortest) / (double)(longest - shortest) * (columns - 1))] = symbol;
        }

        for (var row = 0; row < Rows; row++)
        {
            var label =
                row == 0 ? top
                : row == Rows - 1 ? bottom
                : "";
            page.Verbatim($"{label.PadLeft(margin)} {(label.Length > 0 ? '┤' : '│')}{new string(grid[row])}".TrimEnd());
        }

        var indent = new string(' ', margin + 2);
        var first = Wording.Number(shortest);
        page.Verbatim($"{indent[1..]}└{new string('─', columns)}");
        page.Verbatim(
            indent
                + first
                + $" {Wording.Periods(longest, run.File.Period)}".PadLeft(Math.Max(columns - first.Length, 0))
        );
        var standing = run.IsStandingLevelled ? "as it stands, levelled" : "as it stands";
        page.Wrapped(
            $"{OnFront} the front"
                + (marks.Exists(mark => mark.Symbol == PastCheapest) ? $"   {PastCheapest} longer and no cheaper" : "")
                + (marks.Exists(mark => mark.Symbol == AsItStands) ? $"   {AsItStands} {standing}" : ""),
            indent
        );
    }

    /// <summary>
    /// Later marks cover earlier ones. What lies beyond a deadline or a budget would only squeeze the front.
    /// </summary>
    private static List<Mark> MarksOf(Run run)
    {
        var isWhole = run.Options is { HasDeadline: false, Budget: null };
        var standing = run.AsItStands;
        return
        [
            .. run
                .Front.PastCheapest.Where(point => isWhole && point.Duration < standing.Duration)
                .Select(point => new Mark(point.Duration, point.Cost.Total, PastCheapest)),
            .. run.Front.Points.Select(point => new Mark(point.Duration, point.Cost.Total, OnFront)),
            .. isWhole ? [new Mark(standing.Duration, standing.Cost.Total, AsItStands)] : Array.Empty<Mark>(),
        ];
    }

    private sealed record Mark(int Duration, double Cost, char Symbol);
}
