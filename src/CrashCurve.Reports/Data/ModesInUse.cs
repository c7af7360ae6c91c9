using CrashCurve.Formats.Text;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Reports.Data;

/// <summary>The modes that a report's plans choose, by their numbers. A plan then only has to give those.</summary>
internal sealed class ModesInUse(int activities)
{
    private readonly Dictionary<int, PageMode>[] byActivity =
    [
        .. Enumerable.Range(0, activities).Select(_ => new Dictionary<int, PageMode>()),
    ];

    public IEnumerable<double> Premiums => byActivity.SelectMany(modes => modes.Values).Select(mode => mode.Premium);

    /// <summary>Returns the number of the activity's mode.</summary>
    public int Note(ScheduledActivity item, Schedule schedule)
    {
        var number = item.ModeNumber;
        var modes = byActivity[item.Activity.Index];
        if (!modes.ContainsKey(number))
        {
            var needs = schedule.IsLevelled ? SafeText.OnOneLine(ResourceWording.LimitedNeeds(item, schedule)) : null;
            modes.Add(number, new PageMode(Math.Round(100 * item.OwnDuration) / 100, item.Premium, needs));
        }

        return number;
    }

    public Dictionary<int, PageMode> Of(Activity activity, AmountFormat amounts) =>
        byActivity[activity.Index]
            .ToDictionary(pair => pair.Key, pair => pair.Value with { Premium = amounts.Round(pair.Value.Premium) });
}
