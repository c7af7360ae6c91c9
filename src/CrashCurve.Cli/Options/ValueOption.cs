using System.CommandLine;
using System.Globalization;
using System.Text;
using CrashCurve.Cli.Terminal;
using CrashCurve.Formats.Input;

namespace CrashCurve.Cli.Options;

/// <summary>
/// An option that is read as text and converted here, because the parser's own conversions follow the machine's
/// culture and give no remedy. Each reader returns null if the option was not given.
/// </summary>
internal sealed class ValueOption : Option<string>
{
    public ValueOption(string name, string placeholder, string description, params string[] aliases)
        : base(name, aliases)
    {
        HelpName = placeholder;
        Description = description;
    }

    /// <summary>The option that sets a property of the library's options.</summary>
    public static string NameOf(string property)
    {
        var name = new StringBuilder("-");
        var words = property switch
        {
            nameof(CostOptions.InterestRate) => "Interest",
            nameof(ResourceOptions.Limits) => "Limit",
            _ => property,
        };
        foreach (var letter in words)
        {
            name.Append(char.IsUpper(letter) ? "-" : "").Append(char.ToLowerInvariant(letter));
        }

        return name.ToString();
    }

    public string? Text(ParseResult result) => result.GetResult(this) is { Tokens: [var token] } ? token.Value : null;

    public bool IsGiven(ParseResult result) => Text(result) is not null;

    /// <summary>The position of the value among the placeholder's words, which are separated by |.</summary>
    public int? Choice(ParseResult result)
    {
        if (Text(result) is not { } text)
        {
            return null;
        }

        var words = HelpName!.Split('|');
        var choice = Array.IndexOf(words, text.ToLowerInvariant());
        return choice >= 0 ? choice : throw Refusal(text, $"{string.Join(", ", words[..^1])} or {words[^1]}");
    }

    public int? Whole(ParseResult result) =>
        Text(result) is not { } text ? null
        : TryWhole(text, out var value) ? value
        : throw Refusal(text, "a whole number, of at most 2,147,483,647");

    public double? Amount(ParseResult result) =>
        Text(result) is not { } text ? null
        : TryAmount(text, out var value) ? value
        : throw Refusal(text, "an amount such as 2500 or 2500.50, with a decimal point and no currency sign");

    public double? Seconds(ParseResult result) =>
        Text(result) is not { } text ? null
        : TryNumber(text, out var value) ? value
        : throw Refusal(text, "a number of seconds, such as 60 or 0.5");

    /// <summary>A fraction, or a percentage with its sign.</summary>
    public double? Rate(ParseResult result) =>
        Text(result) is not { } text ? null
        : TryRate(text, out var value) ? value
        : throw Refusal(text, "a fraction such as 0.08 or a percentage such as 8%, with a decimal point");

    /// <summary>Two of those, with a comma between them.</summary>
    public (double, double)? Rates(ParseResult result) =>
        Text(result) is not { } text ? null
        : text.Split(',', StringSplitOptions.TrimEntries) is [var first, var second]
        && TryRate(first, out var low)
        && TryRate(second, out var high)
            ? (low, high)
        : throw Refusal(text, "two shares with a comma between them, such as 90%,130%");

    /// <summary>
    /// A number of periods, or a date turned into one. A date before the project's start is negative.
    /// </summary>
    public int? Time(ParseResult result, ProjectFile file)
    {
        var (periods, date) = TimeOrDate(result, file);
        return date is { } day ? file.Timeline!.TimeBy(day) : periods;
    }

    /// <summary>Neither if the option was not given.</summary>
    public (int? Periods, DateOnly? Date) TimeOrDate(ParseResult result, ProjectFile file) =>
        Text(result) is { } text ? TimeOrDate(Name, text, file) : default;

    /// <summary>One or the other, and a date only for a project that has dates.</summary>
    public static (int? Periods, DateOnly? Date) TimeOrDate(string option, string text, ProjectFile file)
    {
        if (TryWhole(text, out var periods) && periods >= 0)
        {
            return (periods, null);
        }

        if (!DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
        {
            throw new UsageException(
                $"{option} cannot be '{text}'. "
                    + $"Give a whole number of {file.Period}s, zero or more, or a date written as 2027-06-30."
            );
        }

        return file.Timeline is not null
            ? (null, date)
            : throw new UsageException(
                $"{option} is a date, but {file.Path} has no dates. "
                    + $"Add --start with the project's first day, or give a number of {file.Period}s."
            );
    }

    public static bool TryAmount(string text, out double value) => TryNumber(WithoutThousandsMarks(text), out value);

    private static bool TryWhole(string text, out int value) =>
        int.TryParse(WithoutThousandsMarks(text), NumberStyles.Integer, CultureInfo.InvariantCulture, out value);

    private static bool TryRate(string text, out double value) =>
        TryNumber(text.EndsWith('%') ? text[..^1].TrimEnd() + "e-2" : text, out value);

    private static bool TryNumber(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    /// <summary>
    /// Accepts 1,250,000 as the tool prints it. Any other comma stays, so that a decimal one is refused.
    /// </summary>
    private static string WithoutThousandsMarks(string text)
    {
        var groups = text.Split('.')[0].TrimStart('-').Split(',');
        return
            groups is [[>= '1' and <= '9', ..] and { Length: <= 3 }, _, ..]
            && groups.Skip(1).All(group => group.Length == 3)
            && (!text.Contains('.') || text.LastIndexOf(',') < text.IndexOf('.'))
            ? text.Replace(",", "", StringComparison.Ordinal)
            : text;
    }

    private UsageException Refusal(string text, string expected) => new($"{Name} cannot be '{text}'. Give {expected}.");
}
