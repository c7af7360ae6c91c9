using System.Globalization;
using System.Text;
using CrashCurve.Calendars;
using static System.FormattableString;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>How Project XML spells its values.</summary>
internal static class XmlValues
{
    /// <summary>Lags, delays and slack are in tenths of a minute.</summary>
    public const int Tenth = 6;

    /// <summary>For the Notes of a task.</summary>
    public const string AssumedNote = "CrashCurve shortened this task at an assumed cost, which is in its fixed cost.";

    public static string Duration(long seconds) =>
        Invariant($"PT{seconds / Clock.Hour}H{seconds / 60 % 60}M{seconds % 60}S");

    public static string Instant(long instant) => Clock.TimeOf(instant).ToString("s", CultureInfo.InvariantCulture);

    public static string Number(double value) =>
        (Math.Round(value, 6) + 0).ToString("0.######", CultureInfo.InvariantCulture);

    public static string Money(double amount) => Number(Math.Round(amount * 100, 2));

    /// <summary>Users' text as XML can hold it, within the schema's length.</summary>
    public static string Fit(string text, int most)
    {
        var kept = new StringBuilder();
        foreach (var rune in text.EnumerateRunes().TakeWhile(rune => kept.Length + rune.Utf16SequenceLength <= most))
        {
            kept.Append(Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString());
        }

        return kept.ToString();
    }

    public static string Flag(bool value) => value ? "1" : "0";

    /// <summary>
    /// Whether a DurationFormat or LagFormat counts nights and weekends too. 32 is added for an estimate.
    /// </summary>
    public static bool IsElapsed(int? format) => format % 32 is 4 or 6 or 8 or 10 or 12 or 20;

    public static bool IsPercent(int? format) => format % 32 is 19 or 20;

    /// <summary>
    /// The seconds in "PT12H30M0S"; null if it is not such a duration. Years, months and days before the T must be
    /// zero: Project writes none, and other programs do not agree on the hours in a day.
    /// </summary>
    public static long? ParseDuration(ReadOnlySpan<char> text)
    {
        if (text is not ['P', _, _, ..])
        {
            return null;
        }

        var seconds = 0.0;
        var isTime = false;
        text = text[1..];
        while (!text.IsEmpty)
        {
            if (text[0] == 'T')
            {
                isTime = true;
                text = text[1..];
                continue;
            }

            var unit = text.IndexOfAny("YMDHS");
            if (
                unit < 0
                || !double.TryParse(
                    text[..unit],
                    NumberStyles.AllowDecimalPoint,
                    CultureInfo.InvariantCulture,
                    out var count
                )
                || (isTime ? text[unit] is 'Y' or 'D' : count != 0)
            )
            {
                return null;
            }

            seconds +=
                count
                * (
                    text[unit] switch
                    {
                        'H' => Clock.Hour,
                        'M' => 60,
                        _ => 1,
                    }
                );
            text = text[(unit + 1)..];
        }

        return seconds is >= 0 and <= Clock.End ? (long)Math.Round(seconds) : null;
    }
}
