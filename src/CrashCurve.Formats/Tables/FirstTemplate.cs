using CrashCurve.Formats.Input;
using CrashCurve.Formats.Tables.Layout;

namespace CrashCurve.Formats.Tables;

/// <summary>
/// A template of version 1.0 shows a schedule's durations in working days of the main calendar, and its author typed
/// those. They become the activity's own days that span as many where the schedule has it now.
/// </summary>
internal static class FirstTemplate
{
    /// <summary>Later templates word these headers otherwise.</summary>
    public static bool Is(Table table) =>
        table.Columns.Exists(column => column.Title == "Crash duration (working days)")
        && table.Columns.Exists(column =>
            column.Title is "Extra cost in total" or "Or extra cost per working day saved"
        );

    /// <summary>The activity as that template showed it.</summary>
    public static DraftActivity InPeriods(DraftActivity activity, int periods) =>
        new()
        {
            Id = activity.Id,
            Place = activity.Place,
            Normal = new Mode(periods, activity.Normal.Cost),
            Needs = activity.NormalNeeds,
        };

    /// <summary>Gives the activity what was typed for it. Each period saved keeps its price.</summary>
    public static void Convert(DraftActivity typed, DraftActivity activity, Func<int, double> ownDaysFor)
    {
        Mode Own(Mode mode) =>
            mode.Duration == typed.Normal.Duration
                ? activity.Normal
                : Mode.OfLength(ownDaysFor(mode.Duration), mode.Cost);

        bool IsOneForOne(Mode mode) =>
            Math.Abs(Own(mode).Length - activity.Normal.Length - (mode.Duration - typed.Normal.Duration))
            <= Mode.SameLength;

        activity.MakeRange();
        activity.Needs = typed.Needs;
        List<Mode> offers =
        [
            .. typed.Modes ?? [.. Between(typed.Normal, typed.Crash), .. Between(typed.Normal, typed.Delayed)],
        ];
        if (typed.Modes is null && offers.TrueForAll(IsOneForOne))
        {
            activity.Crash = typed.Crash is { } crash ? Own(crash) : null;
            activity.Delayed = typed.Delayed is { } delayed ? Own(delayed) : activity.Delayed;
            return;
        }

        activity.Crash = null;
        activity.Delayed = null;
        var others = offers
            .Select(
                (mode, at) => (Mode: Own(mode) with { Cost = mode.Cost }, Needs: typed.ModeNeeds.ElementAtOrDefault(at))
            )
            .Where(offer => offer.Needs is not null || !offer.Mode.IsAsLongAs(activity.Normal))
            .ToList();
        activity.Modes = [activity.Normal, .. others.Select(offer => offer.Mode)];
        activity.ModeNeeds = [null, .. others.Select(offer => offer.Needs)];
    }

    private static IEnumerable<Mode> Between(Mode normal, Mode? end)
    {
        var (duration, cost) = end ?? normal;
        var steps = Math.Abs(duration - normal.Duration);
        var direction = Math.Sign(duration - normal.Duration);
        return Enumerable
            .Range(1, steps)
            .Select(step => new Mode(
                normal.Duration + (direction * step),
                normal.Cost + ((cost - normal.Cost) * step / steps)
            ));
    }
}
