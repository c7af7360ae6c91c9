using CrashCurve.Formats.Input;
using CrashCurve.Formats.Tables.Headers;
using CrashCurve.Formats.Tables.Layout;
using CrashCurve.Formats.Tables.Sheets;
using CrashCurve.Formats.Tables.Values;
using CrashCurve.Formats.Text;

namespace CrashCurve.Formats.Tables;

/// <summary>
/// Gives the draft's activities the crash options in a table. The schedule's own durations always stand.
/// </summary>
internal sealed class OptionsJoin
{
    private readonly Table table;
    private readonly ProjectDraft draft;
    private readonly OfferReader offers;
    private readonly Dictionary<DraftActivity, int> positions;
    private readonly bool isFromFields;
    private readonly Dictionary<DraftActivity, Row> joined = [];

    private OptionsJoin(Table table, bool isFromFields)
    {
        this.isFromFields = isFromFields;
        this.table = table;
        draft = table.Context.Draft;
        offers = new OfferReader(table);
        positions = draft.Activities.Index().ToDictionary(item => item.Item, item => item.Index);
    }

    /// <summary>
    /// Joins a table, whose headers <paramref name="source"/> sets apart, and says how many activities got options.
    /// </summary>
    public static int Apply(Table table, string source, bool isFromFields = false)
    {
        var join = new OptionsJoin(table, isFromFields);
        if (table.Rows.Count > 0)
        {
            EntryList.Of(table).ForEach(join.Join);
        }

        table.Close(source);
        return join.joined.Count;
    }

    private void Join(Entry entry)
    {
        var hasOptions = table.Columns.Exists(column => column.IsOption)
            ? table.Columns.Exists(column => column.IsOption && Says(entry.Row[column.Index]))
            : entry.Rows.Count > 1
                || !table[entry.Row, Field.Mode].IsEmpty
                || ModeReader.IsList(table[entry.Row, Field.NormalDuration]);
        var isForbidden =
            Blanks.Forbids(table[entry.Row, Field.CrashDuration])
            || Blanks.Forbids(table[entry.Row, Field.MaxReduction]);
        if ((entry.Kind != EntryKind.Activity && !isForbidden) || Find(entry, hasOptions) is not { } activity)
        {
            return;
        }

        // A typed zero, or words to that effect, say that it cannot be shortened, which no rule then overrides.
        activity.HasOwnOptions |=
            hasOptions || isForbidden || (!isFromFields && !Blanks.Is(table[entry.Row, Field.MaxReduction]));
        if (!hasOptions || activity.FixedBecause is not null)
        {
            if (hasOptions)
            {
                table.Messages.Warn(
                    $"fixed {activity.FixedBecause}",
                    entry.Row,
                    $"The options of activity {activity.Id} were not used, because {activity.FixedBecause}.",
                    "Clear them."
                );
            }

            Reprice(activity, table.Amounts.Read(entry.Row, table[Field.NormalCost]) ?? double.NaN, entry.Row);
        }
        else if (!joined.TryAdd(activity, entry.Row))
        {
            table.Messages.Error(
                entry.Row,
                $"Activity {activity.Id} has options here and in {table.Sheet.ShortPlaceOf(joined[activity].Number)}.",
                "Keep one of the rows."
            );
        }
        else
        {
            Take(activity, entry);
        }
    }

    /// <summary>Project fills its empty fields with zeros.</summary>
    private bool Says(Cell cell) =>
        !Blanks.Is(cell) && (Quantity.Time(cell, table.Mark) ?? Quantity.Amount(cell, table.Mark))?.Value != 0;

    private DraftActivity? Find(Entry entry, bool hasOptions)
    {
        if (table.Context.Activities.Find(entry.Id) is not { } position)
        {
            if (hasOptions)
            {
                table.Messages.Error(
                    entry.Row,
                    $"There are options for {Cell.Quote(entry.Id)}, "
                        + $"but {Path.GetFileName(draft.Path)} has no such activity.",
                    "Correct the id, or delete the row. Summaries take no options."
                );
            }

            return null;
        }

        var activity = draft.Activities[position];
        return table.Context.Activities.Confirms(activity, entry.Name, entry.Row, table.Messages) ? activity : null;
    }

    /// <summary>A new normal cost leaves what each change of duration adds as it was.</summary>
    private void Reprice(DraftActivity activity, double cost, Row? row)
    {
        var shift = cost - activity.Normal.Cost;
        if (!(Math.Abs(shift) > 1e-12 * Math.Abs(cost)))
        {
            return;
        }

        if (row is not null && activity.Normal.Cost != 0 && Math.Abs(shift) > 0.005)
        {
            table.Messages.Warn(
                "repriced",
                row,
                $"Activity {activity.Id} has a normal cost of {Wording.Amount(cost)} here, "
                    + $"which replaces the schedule's {Wording.Amount(activity.Normal.Cost)}.",
                "To keep the schedule's, clear the cell."
            );
        }

        Mode Shifted(Mode mode) => mode with { Cost = mode.Cost + shift };
        activity.Normal = Shifted(activity.Normal);
        activity.Crash = activity.Crash is { } crash ? Shifted(crash) : null;
        activity.Delayed = activity.Delayed is { } delayed ? Shifted(delayed) : null;
        activity.Modes = activity.Modes?.Select(Shifted).ToList();
    }

    private void Take(DraftActivity activity, Entry entry)
    {
        var position = positions[activity];
        if (draft.Origin is not { } origin || !FirstTemplate.Is(table))
        {
            table.Times.OwnDay = draft.Clock?.Tasks[position].DayLength;
            Take(activity, offers.Read(entry, activity.Normal), entry.Row);
            return;
        }

        var inPeriods = FirstTemplate.InPeriods(activity, origin.PeriodsOf(position));
        Take(inPeriods, offers.Read(entry, inPeriods.Normal), entry.Row);
        Reprice(activity, inPeriods.Normal.Cost, null);
        FirstTemplate.Convert(inPeriods, activity, periods => origin.OwnDaysFor(position, periods));
    }

    private void Take(DraftActivity activity, DraftActivity offer, Row row)
    {
        var was = offer.Normal;
        var now = activity.Normal.Length;
        if (offer.Crash?.Length > now && isFromFields)
        {
            // A field stays as it was typed while the work goes on, and must not keep the schedule from being read.
            table.Messages.Warn(
                "overtaken",
                row,
                $"Activity {activity.Id} has less time left than its crash duration, so it cannot be crashed.",
                "Give the shortest duration of its remaining work."
            );
            offer.Crash = null;
        }

        if (
            offer.Crash?.Length is { } shortest && (shortest < 0 || shortest > was.Length)
            || offer.Delayed?.Length < was.Length
        )
        {
            var (kind, value) =
                offer.Delayed?.Length < was.Length ? ("maximum", offer.Delayed.Value) : ("crash", offer.Crash!.Value);
            table.Messages.Error(
                row,
                $"Activity {activity.Id} has a {kind} duration of {Wording.Length(value.Length)}, "
                    + $"and takes {Taking(was)} as it stands.",
                "A crash duration lies between zero and that, and a maximum duration above it."
            );
            return;
        }

        Reprice(activity, was.Cost, row);
        if (!was.IsAsLongAs(activity.Normal))
        {
            table.Messages.Warn(
                "stale",
                row,
                $"Activity {activity.Id} takes {Taking(was)} here, "
                    + $"but {Wording.Length(now)} in the schedule, which counts."
                    + (
                        offer.Modes is null
                            ? " Its shortest duration and its cost for each period saved were kept."
                            : ""
                    ),
                "Check its options, and correct the normal duration."
            );
        }

        // The end of a range keeps its duration and its slope, as long as it stays on its side of normal.
        double SlopeTo(Mode end) => (end.Cost - was.Cost) / (end.Length - was.Length);
        Mode? Rebased(Mode? point) =>
            was.IsAsLongAs(activity.Normal) ? point
            : point is { } end && (end.Length - now) * (end.Length - was.Length) > 0
                ? Mode.OfLength(end.Length, activity.Normal.Cost + (SlopeTo(end) * (end.Length - now)))
            : null;
        activity.Crash = Rebased(offer.Crash);
        activity.Delayed = Rebased(offer.Delayed) ?? activity.Delayed;
        ModeJoin.Take(activity, offer);
    }

    private string Taking(Mode mode) =>
        $"{Wording.Length(mode.Length)} {(draft.Clock is null ? draft.Period : "day")}{(mode.Length == 1 ? "" : "s")}";
}
