using System.IO.Enumeration;
using CrashCurve.Formats.Input;
using CrashCurve.Formats.Tables.Headers;
using CrashCurve.Formats.Tables.Layout;
using CrashCurve.Formats.Tables.Sheets;
using CrashCurve.Formats.Tables.Values;

namespace CrashCurve.Formats.Tables.Rules;

/// <summary>
/// Finds the rows of an options table that select a group or give percentages, and reads them as rules.
/// </summary>
internal sealed class RuleRows
{
    private readonly Table table;
    private readonly List<DraftActivity> activities;
    private readonly ActivityIndex index;
    private readonly List<Column> labelColumns;
    private readonly List<Column> groupColumns;

    public RuleRows(Table table)
    {
        this.table = table;
        activities = table.Context.Draft.Activities;
        index = table.Context.Activities;
        labelColumns = table.Columns.FindAll(column => column.Field is Field.Id or Field.Name);
        groupColumns = table.Columns.FindAll(column => KindOf(column) is not null);
    }

    /// <summary>Takes those rows out of the table, and returns their rules in order.</summary>
    public static List<CrashRule> TakeFrom(Table table)
    {
        var reader = new RuleRows(table);
        List<CrashRule> rules = [];
        HashSet<Row> taken = [];
        foreach (var row in table.Rows.Where(row => !table.Misaligned.Contains(row)))
        {
            var hasOptions = table.Columns.Exists(column => column.IsOption && !Blanks.Is(row[column.Index]));
            if (
                hasOptions
                && reader.SelectionOf(row, RuleFigures.HasPercentages(table, row)) is var (selects, name, only)
            )
            {
                taken.Add(row);
                var place = new RulePlace(table.Sheet.File, table.Sheet.PlaceOf(row.Number), $"The rule for {name}");
                rules.AddRange(
                    new RuleFigures(table, row).Read(place, selects) is { } rule ? [rule with { Only = only }] : []
                );
            }
        }

        table.Rows.RemoveAll(taken.Contains);
        return rules;
    }

    /// <summary>
    /// Where a table has no other labels, its column of WBS or activity codes has been taken for the ids.
    /// </summary>
    private static GroupKind? KindOf(Column column) =>
        column.Field switch
        {
            Field.Resources => GroupKind.Resource,
            Field.Wbs or Field.Group or Field.Id or Field.Name when column.Phrase.Has(Word.Outline) => GroupKind.Wbs,
            Field.Wbs => GroupKind.Wbs,
            Field.Group => GroupKind.Code,
            Field.Id when column.Title.Replace('_', ' ').Equals("activity code", StringComparison.OrdinalIgnoreCase) =>
                GroupKind.Code,
            _ => null,
        };

    public static bool Matches(string pattern, string text) =>
        FileSystemName.MatchesSimpleExpression(
            pattern.Replace(@"\", @"\\", StringComparison.Ordinal),
            text,
            ignoreCase: true
        );

    /// <summary>Null for a row that is no rule. A rule's cells must all match.</summary>
    public (Func<DraftActivity, bool> Selects, string Name, DraftActivity? Only)? SelectionOf(Row row, bool isPercent)
    {
        string TextOf(Column column) =>
            Blanks.Is(row[column.Index]) && row[column.Index].Text != "*" ? "" : row[column.Index].OneLine;
        var given = labelColumns.FindAll(column => TextOf(column).Length > 0);
        var label = given.Count == 0 ? "" : TextOf(given.Find(column => column.Field == Field.Id) ?? given[0]);
        var groups = groupColumns.FindAll(column => TextOf(column).Length > 0);

        // A WBS code may also be some activity's id, and several activities may have one name.
        var namesGroup =
            given is [var only]
            && groups.Contains(only)
            && activities.Exists(activity => IsIn(activity, only, label) && !IsCalled(activity, label));
        var isNarrowed = !index.IsId(label) && groups.Except(given).Any();
        if (label.Length > 0 && index.Called(label).Count > 0 && !namesGroup && !isNarrowed)
        {
            return isPercent ? Named(label, row) : null;
        }

        var patterns = given.Except(groups).Select(TextOf).ToList();
        if (
            patterns.Count + groups.Count == 0
            || !(isPercent || isNarrowed || patterns.TrueForAll(text => text.AsSpan().ContainsAny('*', '?')))
        )
        {
            return null;
        }

        WarnOfUnread(row);
        return (
            activity =>
                patterns.TrueForAll(pattern => Matches(pattern, activity.Id) || Matches(pattern, activity.Name))
                && groups.TrueForAll(column => IsIn(activity, column, TextOf(column))),
            Cell.QuoteAll([.. patterns, .. groups.Select(TextOf)]),
            null
        );
    }

    /// <summary>The activity with an id, or those with a name. Only a price for one is the planner's own.</summary>
    private (Func<DraftActivity, bool> Selects, string Name, DraftActivity? Only) Named(string label, Row row)
    {
        var named = index.Called(label);
        if (index.IsId(label))
        {
            index.Confirms(named[0], table[row, Field.Name].OneLine, row, table.Messages);
        }

        return (named.ToHashSet().Contains, Cell.Quote(label), named is [var only] ? only : null);
    }

    /// <summary>A column that was meant to narrow a rule would otherwise leave it wider in silence.</summary>
    private void WarnOfUnread(Row row)
    {
        foreach (var column in table.Columns.Where(column => column.IsOpen && !Blanks.Is(row[column.Index])))
        {
            table.Messages.Warn(
                $"unread by rules {column.Index}",
                row,
                $"The rule takes no notice of {row[column.Index].Quoted} under {column.Quoted}.",
                "To select by it, head the column wbs, activity_code or resource."
            );
        }
    }

    private static bool IsIn(DraftActivity activity, Column column, string pattern) =>
        activity.Groups.Any(group => group.Kind == KindOf(column) && Matches(pattern, group.Name));

    private static bool IsCalled(DraftActivity activity, string label) =>
        activity.Id.Equals(label, StringComparison.OrdinalIgnoreCase)
        || activity.Name.Equals(label, StringComparison.OrdinalIgnoreCase);
}
