using System.Globalization;
using CrashCurve.Formats.Schedules;
using CrashCurve.Model;
using static System.FormattableString;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>
/// An element, and the values of its children by name. One that does not parse is a fault of the file, and reads as
/// absent.
/// </summary>
internal readonly record struct XmlItem(XmlText File, int Index)
{
    public string Name => File[Index].Name;

    public string Place => Invariant($"line {File[Index].Line}");

    public ReadOnlySpan<char> Value => File.ValueOf(Index);

    public IEnumerable<XmlItem> Children()
    {
        for (var child = Index + 1; child < File[Index].Next; child = File[child].Next)
        {
            yield return new XmlItem(File, child);
        }
    }

    public IEnumerable<XmlItem> Children(string name) => Children().Where(child => child.Name == name);

    /// <summary>The items of a list, such as the Task elements in Tasks.</summary>
    public IEnumerable<XmlItem> Items(string list, string name) =>
        Children(list).SelectMany(child => child.Children(name));

    public XmlItem? Child(string name)
    {
        var shared = File.Shared(name);
        for (int child = Index + 1, end = shared is null ? 0 : File[Index].Next; child < end; child = File[child].Next)
        {
            if (ReferenceEquals(File[child].Name, shared))
            {
                return new XmlItem(File, child);
            }
        }

        return null;
    }

    /// <summary>Null if absent or blank.</summary>
    public string? Text(string name) => Filled(name)?.Value.ToString();

    public bool? Flag(string name) =>
        Filled(name) is not { } item ? null
        : item.Value is "1" or "true" or "True" ? true
        : item.Value is "0" or "false" or "False" ? false
        : item.Misfit<bool>("1 or 0");

    public double? Number(string name) =>
        Filled(name) is not { } item ? null
        : double.TryParse(item.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && Math.Abs(number) <= 100 * Limits.Amount
            ? number
        : item.Misfit<double>("a number within the limits");

    /// <summary>For a value that need not refuse the file: NaN if it is no number.</summary>
    public double? NumberOrNaN(string name) =>
        Filled(name) is not { } item ? null
        : double.TryParse(item.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number
        : double.NaN;

    /// <summary>The highest of a key among the items of a list; 0 if there are none.</summary>
    public long Highest(string list, string name, string key) =>
        (long)Items(list, name).Select(item => item.NumberOrNaN(key) ?? 0).Append(0).Max();

    public int? Integer(string name) =>
        Number(name) is not { } number ? null
        : double.IsInteger(number) && Math.Abs(number) <= int.MaxValue ? (int)number
        : Child(name)!.Value.Misfit<int>("a whole number");

    /// <summary>An amount of money, which the format has in hundredths.</summary>
    public double? Money(string name) => Number(name) / 100;

    public long? Instant(string name) =>
        Filled(name) is not { Value: not "NA" } item
            ? null
            : ClockText.Instant(item.Value) ?? item.Misfit<long>("a date such as 2027-03-01T08:00:00");

    /// <summary>Seconds from midnight.</summary>
    public int? TimeOfDay(string name) =>
        Filled(name) is not { } item
            ? null
            : ClockText.TimeOfDay(item.Value) ?? item.Misfit<int>("a time such as 08:00:00");

    /// <summary>Seconds.</summary>
    public long? Duration(string name) =>
        Filled(name) is not { } item
            ? null
            : XmlValues.ParseDuration(item.Value) ?? item.Misfit<long>("a duration in hours, such as PT16H0M0S");

    private XmlItem? Filled(string name) => Child(name) is { Value.IsEmpty: false } item ? item : null;

    private T? Misfit<T>(string expected)
        where T : struct
    {
        File.Faults.Misfit(Place, Name, Value, expected);
        return null;
    }
}
