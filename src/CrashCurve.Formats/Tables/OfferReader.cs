using CrashCurve.Formats.Input;
using CrashCurve.Formats.Tables.Headers;
using CrashCurve.Formats.Tables.Layout;
using CrashCurve.Formats.Tables.Resources;
using CrashCurve.Formats.Tables.Values;

namespace CrashCurve.Formats.Tables;

/// <summary>
/// Reads the durations that an entry offers. After a fault it still gives an activity, so that its links can be
/// checked.
/// </summary>
internal sealed class OfferReader(Table table)
{
    private readonly RangeReader ranges = new(table);
    private readonly ModeReader modeReader = new(table);
    private readonly NeedReader needs = new(table);

    /// <summary>Reads an entry's offers, and the resources that they need.</summary>
    /// <param name="entry">The rows.</param>
    /// <param name="known">
    /// The normal mode that a schedule already has, for what a table of options leaves blank.
    /// </param>
    public DraftActivity Read(Entry entry, Mode? known = null)
    {
        modeReader.Places.Clear();
        var activity = ReadDurations(entry, known);
        if (needs.HasColumns && !entry.Rows.Exists(table.Misaligned.Contains))
        {
            activity.Needs = needs.CommonTo(entry, modeReader.Places);
            activity.ModeNeeds = needs.OwnTo(modeReader.Places);
        }

        return activity;
    }

    private DraftActivity ReadDurations(Entry entry, Mode? known)
    {
        var row = entry.Row;
        var activity = new DraftActivity
        {
            Id = entry.Id,
            Name = entry.Name,
            Place = table.Sheet.PlaceOf(row.Number),
            Normal = known ?? default,
        };
        if (table.Misaligned.Count > 0 && entry.Rows.Exists(table.Misaligned.Contains))
        {
            return activity;
        }

        if (modeReader.RunDown(entry))
        {
            var listed = modeReader.Down(entry, out var marked);
            return WithModes(activity, listed, marked ?? (known is { } mode ? Priced(mode, listed) : null));
        }

        if (modeReader.InLists(entry) is { } inLists)
        {
            return WithModes(activity, inLists, known is { } standing ? Priced(standing, inLists) : null);
        }

        var duration = table.Times.Read(row, table[Field.NormalDuration]);
        var cost = table.Amounts.Read(row, table[Field.NormalCost]);
        var modes = modeReader.Across(entry);
        if ((duration ?? known?.Length ?? Implied(entry, modes)) is not { } exact || double.IsNaN(exact))
        {
            return WithModes(activity, modes, null);
        }

        // A part day is shown, and typed back, with a few decimals.
        exact = known is { } now && Math.Abs(exact - now.Length) < 0.005 ? now.Length : exact;
        var normalCost = cost is { } amount && !double.IsNaN(amount) ? amount : known?.Cost ?? 0;
        activity.Normal = table.Times.ModeOf(exact, normalCost, row, $"duration of {entry.Id}");
        var steps = modeReader.Stepwise(entry, activity.Normal);
        if (steps.Count == 0)
        {
            ranges.Read(activity, row, exact, hasNormalCost: cost is not null || known?.Cost > 0);
        }

        if (modes.Count + steps.Count > 0)
        {
            // Beside modes, a crash or a delay point is one more of them.
            modes.AddRange([.. steps, .. new[] { activity.Crash, activity.Delayed }.OfType<Mode>()]);
            activity.Crash = null;
            activity.Delayed = null;
            return WithModes(activity, modes, cost is null ? Priced(activity.Normal, modes) : activity.Normal);
        }

        if (
            cost is null
            && known is null
            && exact > 0
            && table[Field.NormalCost] is { } costs
            && table[row, Field.CrashCost].IsEmpty
        )
        {
            table.Messages.Warn(
                "blank cost",
                row,
                $"Activity {entry.Id} has nothing under {costs.Quoted}, which was read as 0.",
                "Fill in its cost, or 0."
            );
        }

        return activity;
    }

    /// <summary>The listed mode of that duration, if there is one, knows the cost best.</summary>
    private static Mode Priced(Mode normal, List<Mode> modes) =>
        modes.FindIndex(normal.IsAsLongAs) is >= 0 and var index ? modes[index] : normal;

    private static DraftActivity WithModes(DraftActivity activity, List<Mode> modes, Mode? normal)
    {
        if (modes.Count > 0)
        {
            activity.Normal = normal ?? ModeReader.Cheapest(modes);
            if (normal is not null && !modes.Contains(activity.Normal))
            {
                modes.Add(activity.Normal);
            }

            activity.Modes = modes;
        }

        return activity;
    }

    /// <summary>
    /// The duration of a row that gives no normal one: zero for a dummy or a milestone, and otherwise none.
    /// </summary>
    private double? Implied(Entry entry, List<Mode> modes)
    {
        if (modes.Count > 0)
        {
            return null;
        }

        var isDashedArrow =
            entry.Arrow is not null
            && !table[entry.Row, Field.NormalDuration].IsEmpty
            && table.Columns.TrueForAll(column =>
                !(column.IsDuration || column.IsAmount) || Blanks.Is(entry.Row[column.Index])
            );
        if (
            isDashedArrow
            || RowKinds.IsInstant(entry.Id, table.Language)
            || RowKinds.IsInstant(entry.Name, table.Language)
        )
        {
            return 0;
        }

        table.Messages.Error(
            entry.Row,
            $"Activity {entry.Id} has no duration.",
            "Fill it in, with 0 for a milestone or a dummy."
        );
        return null;
    }
}
