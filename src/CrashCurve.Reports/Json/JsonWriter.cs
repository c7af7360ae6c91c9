using System.Globalization;
using CrashCurve.Formats.Text;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Reports.Json;

/// <summary>
/// Streams JSON with a line for each of the document's properties and for each item of its lists. Utf8JsonWriter has
/// no such layout: it gives either one line in all, or a line to each of millions of numbers.
/// </summary>
internal sealed class JsonWriter(TextWriter output, AmountFormat amounts)
{
    private readonly char[] digits = new char[4096];
    private int depth;
    private bool isFirst = true;

    /// <summary>Begins the document, an item of a list, or, with a name, a property.</summary>
    public void BeginObject(string? name = null)
    {
        if (name is not null)
        {
            Name(name);
        }
        else if (depth > 0)
        {
            output.Write(isFirst ? "\n    " : ",\n    ");
        }

        Open('{');
    }

    public void EndObject() => Close(depth == 1 ? "\n}\n" : "}");

    /// <summary>Begins a list of objects.</summary>
    public void BeginList(string name)
    {
        Name(name);
        Open('[');
    }

    public void EndList() => Close(isFirst ? "]" : "\n  ]");

    public void Text(string name, string? value)
    {
        Name(name);
        Quote(value);
    }

    public void Texts(string name, IEnumerable<string> values)
    {
        Name(name);
        Open('[');
        foreach (var value in values)
        {
            output.Write(isFirst ? "" : ", ");
            isFirst = false;
            Quote(value);
        }

        Close("]");
    }

    public void Date(string name, DateOnly date) => Text(name, Wording.Date(date));

    public void Flag(string name, bool value) => Literal(name, value ? "true" : "false");

    public void Null(string name) => Literal(name, "null");

    public void Integer(string name, long value) => Literal(name, value.ToString(CultureInfo.InvariantCulture));

    /// <summary>With every digit.</summary>
    public void Number(string name, double? value) =>
        Literal(name, value.HasValue ? value.GetValueOrDefault().ToString(CultureInfo.InvariantCulture) : "null");

    /// <summary>Rounded as money.</summary>
    public void Amount(string name, double value) => Literal(name, amounts.Plain(value));

    public void Integers(string name, ReadOnlySpan<int> values)
    {
        Literal(name, "[");
        IntegerList.Write(output, values, digits);
        output.Write(']');
    }

    /// <summary>To four decimals.</summary>
    public void Numbers(string name, double[] values)
    {
        Literal(name, "[");
        IntegerList.WriteLengths(output, values, digits);
        output.Write(']');
    }

    /// <summary>An object whose names are a user's text.</summary>
    public void NumbersByName(string name, IEnumerable<(string Name, double Value)> values)
    {
        BeginObject(name);
        foreach (var (key, value) in values)
        {
            output.Write(isFirst ? "" : ", ");
            isFirst = false;
            Quote(key);
            output.Write(": " + value.ToString(CultureInfo.InvariantCulture));
        }

        EndObject();
    }

    private void Literal(string name, string text)
    {
        Name(name);
        output.Write(text);
    }

    private void Name(string name)
    {
        output.Write(
            depth == 1
                ? isFirst
                    ? "\n  \""
                    : ",\n  \""
                : isFirst
                    ? "\""
                    : ", \""
        );
        output.Write(name);
        output.Write("\": ");
        isFirst = false;
    }

    private void Open(char bracket)
    {
        output.Write(bracket);
        depth++;
        isFirst = true;
    }

    private void Close(string bracket)
    {
        output.Write(bracket);
        depth--;
        isFirst = false;
    }

    private void Quote(string? text)
    {
        if (text is null)
        {
            output.Write("null");
            return;
        }

        output.Write('"');
        foreach (var character in text)
        {
            if (SafeText.IsControl(character))
            {
                output.Write(SafeText.Escape(character));
                continue;
            }

            if (character is '"' or '\\')
            {
                output.Write('\\');
            }

            output.Write(character);
        }

        output.Write('"');
    }
}
