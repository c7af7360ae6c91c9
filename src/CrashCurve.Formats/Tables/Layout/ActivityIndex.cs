using CrashCurve.Formats.Input;
using CrashCurve.Formats.Tables.Sheets;

namespace CrashCurve.Formats.Tables.Layout;

/// <summary>Finds the activities that a row of options, rules or estimates names, once all have been read.</summary>
internal sealed class ActivityIndex
{
    private readonly List<DraftActivity> activities;
    private readonly EntryIndex entries;

    public ActivityIndex(List<DraftActivity> activities)
    {
        this.activities = activities;
        var noRow = new Row(0, []);
        entries = new EntryIndex([
            .. activities.Select(
                (activity, position) =>
                    new Entry(activity.Id, Cell.FromText(activity.Name).OneLine, noRow) { First = position }
            ),
        ]);
    }

    private ILookup<string, DraftActivity> ByLabel =>
        field ??= activities
            .SelectMany(activity => new[] { activity.Id, activity.Name }, (activity, label) => (activity, label))
            .ToLookup(pair => pair.label, pair => pair.activity, StringComparer.OrdinalIgnoreCase);

    public bool IsId(string label) => entries.ById(label) is not null;

    /// <summary>
    /// The position of the one activity that a label means, however loosely; null for none or several.
    /// </summary>
    public int? Find(string label) => entries.TryLoosely(label, out var entry) ? entry?.First : null;

    /// <summary>
    /// The activity with exactly this id or, failing that, all that have it as id or name in any case.
    /// </summary>
    public List<DraftActivity> Called(string label) =>
        entries.ById(label) is { } entry ? [activities[entry.First]] : [.. ByLabel[label].Distinct()];

    /// <summary>Holds a row's name against the activity's. False, with an error, if it is that of another.</summary>
    public bool Confirms(DraftActivity activity, string name, Row row, TableMessages messages)
    {
        if (name.Length == 0 || activity.Name.Length == 0 || SameName(name, activity.Name))
        {
            return true;
        }

        // Project renumbers its tasks when one is inserted, and then every later row is another task's.
        var cause =
            $"Activity {activity.Id} is {Cell.Quote(name)} here, but {Cell.Quote(activity.Name)} in the schedule.";
        if (entries.TryLoosely(name, out var namesake) && (namesake is null || activities[namesake.First] != activity))
        {
            messages.ErrorOnce(
                "renumbered",
                row,
                $"{cause} The ids seem to have changed.",
                "Correct them, or write a new template."
            );
            return false;
        }

        messages.Warn("renamed", row, cause, "Check that it is the same activity.");
        return true;
    }

    private static bool SameName(string one, string other) =>
        string.Concat(one.Where(char.IsLetterOrDigit))
            .Equals(string.Concat(other.Where(char.IsLetterOrDigit)), StringComparison.OrdinalIgnoreCase);
}
