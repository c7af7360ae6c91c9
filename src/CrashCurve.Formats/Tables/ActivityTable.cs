using CrashCurve.Formats.Input;
using CrashCurve.Formats.Tables.Contents;
using CrashCurve.Formats.Tables.Dates;
using CrashCurve.Formats.Tables.Headers;
using CrashCurve.Formats.Tables.Layout;
using CrashCurve.Formats.Tables.Links;
using CrashCurve.Formats.Tables.Sheets;
using CrashCurve.Formats.Text;
using CrashCurve.Model;

namespace CrashCurve.Formats.Tables;

/// <summary>Reads a project from a table of activities and, if there is one, a table of links.</summary>
internal static class ActivityTable
{
    public static void Read(TableFile file, ReadContext context)
    {
        var table = OpenActivities(file, context);
        context.ActivitySheet = table.Sheet.Name;
        var entries = EntryList.Of(table);
        SummaryRows.Apply(table, entries);
        var activities = entries.FindAll(entry => entry.Kind == EntryKind.Activity);
        RefuseCount(table, activities.Count);
        table.Times.ChoosePeriod(activities.SelectMany(entry => entry.Rows));
        context.Draft.Activities.AddRange(ReadActivities(table, activities));
        RowGroups.Apply(table, entries);

        var network = new LinkList(context, new EntryIndex(entries));
        var linkTable = OpenLinks(file, table);
        if (linkTable is not null)
        {
            new LinkColumns(linkTable, network).ReadPairs();
        }

        new LinkColumns(table, network).Read(entries);
        ArrowNetwork.Link(table, activities);
        ReadDates(table, entries, activities);
        StrayRows.Warn(table, entries);
        table.Close(null);
        linkTable?.Close(
            linkTable.Sheet.File == table.Sheet.File ? linkTable.Sheet.Name : Path.GetFileName(linkTable.Sheet.File)
        );
        if (context.Draft.Resources.Count > 0)
        {
            file.Limits(table)?.Read(table);
        }
    }

    private static List<DraftActivity> ReadActivities(Table table, List<Entry> entries)
    {
        var offers = new OfferReader(table);
        var estimates = new EstimateReader(table);
        estimates.WarnIfNormal();
        return entries.ConvertAll(entry =>
        {
            var activity = offers.Read(entry);
            activity.Estimate = estimates.Read(entry, activity.Normal);
            MistypedModes.Warn(table, entry, activity);
            return activity;
        });
    }

    private static void ReadDates(Table table, List<Entry> entries, List<Entry> activities)
    {
        var earliest = table[Field.EarliestStart];
        var clock = (earliest ?? table[Field.Start]) is null ? null : new TableClock(table, activities);
        if (earliest is not null)
        {
            new EarliestStarts(table, earliest, clock!).Apply(entries);
        }

        if (TableDates.StartsOf(table) is not null || entries.Exists(entry => entry.Kind == EntryKind.Summary))
        {
            table.Context.CompareDates = new StoredTimes(table, entries, clock).Compare;
        }
    }

    /// <summary>
    /// A very long table is read in full only if its first rows do not already hold too many activities.
    /// </summary>
    private static Table OpenActivities(TableFile file, ReadContext context)
    {
        const int FirstRows = 5 * Limits.Activities / 2;
        var table = file.Open(context, TablePurpose.Activities, context.Options.Sheet, FirstRows);
        if (table.Sheet.Rows.Count < FirstRows)
        {
            return table;
        }

        EntryList.Of(table);
        context.Draft.Errors.Clear();
        context.Draft.Warnings.Clear();
        return file.Open(context, TablePurpose.Activities, context.Options.Sheet);
    }

    private static void RefuseCount(Table table, int count)
    {
        if (count is 0 or > Limits.Activities)
        {
            table.Messages.Close();
            throw table.Context.Refusal(
                count > 0
                    ?
                    [
                        table.Messages.Problem(
                            null,
                            $"The table has {Wording.Number(count)} activities; "
                                + $"the limit is {Wording.Number(Limits.Activities)}.",
                            "Split the project, or merge small activities."
                        ),
                    ]
                : table.Context.Draft.Errors.Count > 0 ? []
                :
                [
                    table.Messages.Problem(
                        table.HeaderRow,
                        "There are no activities under the header.",
                        "Add a row for each, with its duration."
                    ),
                ]
            );
        }
    }

    /// <summary>
    /// The table that <c>--links</c> names or, for activities that have no links of their own, the workbook's sheet of
    /// links.
    /// </summary>
    private static Table? OpenLinks(TableFile file, Table table)
    {
        var context = table.Context;
        if (context.Options.Links is { } links)
        {
            using var other = new TableFile(links.Name, links.Bytes, context.Options.Encoding);
            return other.Open(context, TablePurpose.Links);
        }

        if (context.Options.LinksSheet is { } named)
        {
            const string Cause = "There is no such file, nor a sheet of that name.";
            return file.IndexOf(named) >= 0
                ? file.Open(context, TablePurpose.Links, named)
                : throw new InputException(new InputProblem(named, "", Cause, "Check its name and folder."));
        }

        var sheets = file.LinkSheets(table);
        var hasEvents = table[Field.From] is not null || table[Field.Arrow] is not null;
        var hasOwn =
            hasEvents
            || table.Columns.Exists(column => column.IsLinks && (sheets.Count == 0 || table.Sample(column).Count > 0));
        if (sheets.Count == 1 && !hasOwn)
        {
            return file.Open(context, TablePurpose.Links, sheets[0]);
        }

        if (sheets.Count > 0 && hasOwn)
        {
            table.Messages.Warn(
                "link sheets",
                null,
                $"The links on the sheet {Cell.QuoteAll(sheets)} were not read, since this sheet has its own.",
                "To add them, give --links SHEET."
            );
        }
        else if (sheets.Count > 1)
        {
            table.Messages.Error(
                null,
                $"Several sheets list links: {Cell.QuoteAll(sheets)}.",
                "Choose one with --links SHEET."
            );
        }
        else if (!hasOwn && context.Draft.Activities.Count > 1)
        {
            table.Messages.Error(
                table.HeaderRow,
                "No column of links was recognised among "
                    + $"{Cell.QuoteAll(table.Columns.Select(column => column.Title))}.",
                "Name it with --column predecessors=HEADER (or from=HEADER and to=HEADER), or give --links FILE. "
                    + "If there are no links, add an empty column Predecessors."
                    + MissingHeader.Suggestion(context, table.Sheet, table.Header, TablePurpose.Activities)
            );
        }

        return null;
    }
}
