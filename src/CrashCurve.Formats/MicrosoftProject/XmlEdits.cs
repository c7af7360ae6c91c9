using System.Buffers;
using CrashCurve.Calendars;
using CrashCurve.Formats.Schedules;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>
/// New values for the children of elements. A child that the file lacks stays absent, unless it is inserted.
/// </summary>
internal sealed class XmlEdits(XmlText file)
{
    private static readonly SearchValues<char> NameEnds = SearchValues.Create(" \t\r\n/>");
    private readonly List<TextEdit> edits = [];

    /// <summary>Of several in one place, the one that more must follow comes first.</summary>
    private readonly List<(TextEdit Edit, int Following)> insertions = [];

    public void Write(Stream output) =>
        file.Source.Write(
            [.. insertions.OrderByDescending(each => each.Following).Select(each => each.Edit), .. edits],
            output
        );

    public void Set(XmlItem owner, string name, string value)
    {
        if (owner.Child(name) is { } child && !child.Value.SequenceEqual(value))
        {
            edits.Add(new TextEdit(file[child.Index].Start, file[child.Index].End, Element(child, name, value)));
        }
    }

    public void SetDates(XmlItem owner, string prefix, Interval dates)
    {
        Set(owner, prefix + "Start", XmlValues.Instant(dates.Start));
        Set(owner, prefix + "Finish", XmlValues.Instant(dates.Finish));
    }

    public void SetSlack(XmlItem owner, string name, long seconds) =>
        Set(owner, name, XmlValues.Number(seconds / XmlValues.Tenth));

    public void AddDuration(XmlItem owner, string name, long seconds)
    {
        if (seconds != 0 && owner.Duration(name) is { } old)
        {
            Set(owner, name, XmlValues.Duration(Math.Max(old + seconds, 0)));
        }
    }

    public void AddMoney(XmlItem owner, string name, double amount)
    {
        if (amount != 0 && owner.Money(name) is { } old)
        {
            Set(owner, name, XmlValues.Money(old + amount));
        }
    }

    public void AddFixedCost(XmlItem task, double amount) =>
        SetOrInsert(task, "FixedCost", XmlValues.Money((task.Money("FixedCost") ?? 0) + amount));

    public void AddWork(XmlItem owner, long seconds)
    {
        AddDuration(owner, "Work", seconds);
        AddDuration(owner, "RegularWork", seconds);
        AddDuration(owner, "RemainingWork", seconds);
    }

    /// <summary>Makes the element, in its place, if the owner has none.</summary>
    public void SetOrInsert(XmlItem owner, string name, string value)
    {
        if (owner.Child(name) is not null)
        {
            Set(owner, name, value);
            return;
        }

        var following = SchemaOrder.From(owner.Name, name);
        var before = owner.Children().TakeWhile(child => !following.Contains(child.Name)).ToList();
        var at = before.Count > 0 ? file[before[^1].Index].End : file[owner.Index + 1].Start;
        var element = IndentOf(new XmlItem(file, owner.Index + 1)) + Element(owner, name, value);
        insertions.Add((new TextEdit(at, at, element), following.Length));
    }

    /// <summary>
    /// Adds items to the project's Calendars, Resources or Assignments. Make the calls in that order, the schema's.
    /// </summary>
    public void Append(string list, List<NewElement> items)
    {
        if (items.Count == 0)
        {
            return;
        }

        var root = file.Root;
        var tasks = root.Child("Tasks")!.Value;
        var indent = IndentOf(tasks);
        var elements = string.Concat(items.Select(item => indent + Element(root, item)));
        if (root.Child(list) is not { } existing)
        {
            var at =
                list == "Calendars"
                    ? file[tasks.Index].Start - indent.Length
                    : file[(root.Child("Resources") ?? tasks).Index].End;
            edits.Add(new TextEdit(at, at, indent + Element(root, list, elements)));
        }
        else if (existing.Children().Any())
        {
            var at = file[existing.Children().Last().Index].End;
            edits.Add(new TextEdit(at, at, elements));
        }
        else
        {
            Set(root, list, elements);
        }
    }

    /// <summary>Adds a line to a task's notes, keeping what they say.</summary>
    public void AddNote(XmlItem task, string line)
    {
        if (task.Child("Notes") is not { } notes || notes.Value.IsEmpty)
        {
            SetOrInsert(task, "Notes", line);
        }
        else if (!notes.Value.Contains(line, StringComparison.Ordinal))
        {
            var closingTag = file.Source.Text.LastIndexOf('<', file[notes.Index].End - 1);
            edits.Add(new TextEdit(closingTag, closingTag, "&#10;" + line));
        }
    }

    public void Remove(XmlItem item) =>
        edits.Add(new TextEdit(file[item.Index].Start - IndentOf(item).Length, file[item.Index].End, ""));

    /// <summary>In ASCII, which every encoding has.</summary>
    private static string Escaped(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    rune.Value is '<' or '>' or '&' or > '~'
                        ? FormattableString.Invariant($"&#{rune.Value};")
                        : rune.ToString()
                )
        );

    /// <summary>The blanks and the line break before an element.</summary>
    private string IndentOf(XmlItem item)
    {
        var before = file.Source.Text.AsSpan(0, file[item.Index].Start);
        return before[before.TrimEnd().Length..].ToString();
    }

    private string Element(XmlItem neighbour, NewElement element) =>
        Element(
            neighbour,
            element.Name,
            Escaped(element.Value) + string.Concat(element.Children.Select(child => Element(neighbour, child)))
        );

    /// <summary>A new element, with the namespace prefix of a neighbour.</summary>
    private string Element(XmlItem neighbour, string name, string value)
    {
        var tag = file.Source.Text.AsSpan(file[neighbour.Index].Start + 1);
        var prefix = tag[..(tag[..tag.IndexOfAny(NameEnds)].IndexOf(':') + 1)];
        return $"<{prefix}{name}>{value}</{prefix}{name}>";
    }
}
