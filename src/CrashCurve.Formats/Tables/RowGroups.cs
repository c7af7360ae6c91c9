using CrashCurve.Formats.Input;
using CrashCurve.Formats.Tables.Headers;
using CrashCurve.Formats.Tables.Layout;
using CrashCurve.Formats.Tables.Resources;
using CrashCurve.Formats.Tables.Sheets;
using CrashCurve.Formats.Tables.Values;

namespace CrashCurve.Formats.Tables;

/// <summary>Notes the groups of each activity, for rules to select it by: its WBS, codes and resources.</summary>
internal sealed class RowGroups(Table table)
{
    /// <summary>Deeper than any outline, and low enough that a hostile one costs little.</summary>
    private const int MostLevels = 40;

    private readonly List<Column> columns = table.Columns.FindAll(column =>
        column.Field is Field.Wbs or Field.Group or Field.Resources
    );
    private readonly List<Entry> summaries = [];
    private readonly List<ActivityGroup> groups = [];
    private Entry? heading;

    public static void Apply(Table table, List<Entry> entries) => entries.ForEach(new RowGroups(table).Visit);

    private void Visit(Entry entry)
    {
        while (summaries.Count > 0 && summaries[^1].First + summaries[^1].Count <= entry.First)
        {
            summaries.RemoveAt(summaries.Count - 1);
        }

        if (entry.Kind == EntryKind.Summary)
        {
            summaries.Add(entry);
        }
        else if (entry.Kind == EntryKind.Heading)
        {
            heading = entry;
        }
        else if (entry.Kind == EntryKind.Activity && (columns.Count > 0 || summaries.Count > 0 || heading is not null))
        {
            table.Context.Draft.Activities[entry.First].Groups = GroupsOf(entry.Row);
        }
    }

    private ActivityGroup[] GroupsOf(Row row)
    {
        groups.Clear();
        for (var level = 0; level < Math.Min(summaries.Count, MostLevels); level++)
        {
            groups.Add(new ActivityGroup(GroupKind.Wbs, summaries[level].Title));
        }

        // Without an outline, a heading stands over the rows down to the next.
        if (summaries.Count == 0 && heading is not null)
        {
            groups.Add(new ActivityGroup(GroupKind.Wbs, heading.Title));
        }

        foreach (var column in columns)
        {
            if (!Blanks.Is(row[column.Index]))
            {
                Add(column, row[column.Index].Text);
            }
        }

        return [.. groups];
    }

    private void Add(Column column, string text)
    {
        switch (column.Field)
        {
            case Field.Resources:
                var named = ResourceItem.ListIn(text).Where(item => item.Name.Length > 0);
                groups.AddRange(named.Select(item => new ActivityGroup(GroupKind.Resource, item.Name)));
                break;
            case Field.Wbs:
                AddBranches(text);
                break;
            default:
                groups.Add(new ActivityGroup(column.Phrase.Has(Word.Outline) ? GroupKind.Wbs : GroupKind.Code, text));
                break;
        }
    }

    /// <summary>1.2.3 is also in 1.2 and in 1.</summary>
    private void AddBranches(string code)
    {
        for (var end = 1; end < code.Length && groups.Count < 2 * MostLevels; end++)
        {
            if (code[end] == '.')
            {
                groups.Add(new ActivityGroup(GroupKind.Wbs, code[..end]));
            }
        }

        groups.Add(new ActivityGroup(GroupKind.Wbs, code));
    }
}
