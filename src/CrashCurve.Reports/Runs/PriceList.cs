using CrashCurve.Formats.Input;
using CrashCurve.Scheduling;

namespace CrashCurve.Reports.Runs;

/// <summary>What a front rests on that is only assumed, and so what the planner should get prices for.</summary>
internal static class PriceList
{
    /// <summary>The part of a point's extra cost that is assumed, before interest.</summary>
    public static double AssumedCostOf(FrontPoint point, ProjectFile file)
    {
        var premiums = point.Premiums();
        return file.Project.Activities.Where(file.IsAssumed).Sum(activity => premiums[activity.Index]);
    }

    /// <summary>
    /// The activities that some plan shortens on assumption, in the order in which they come in as the finish is
    /// brought forward. Of those that come in together, the dearest is first.
    /// </summary>
    public static List<PriceItem> Of(Front front, ProjectFile file, SolveOptions options)
    {
        var table = new ModeTable(file.Project, options.Costs, hasEveryListed: options.Resources.HasLimits);
        var assumed = file.Project.Activities.Where(file.IsAssumed).ToList();
        var items = new Dictionary<Activity, PriceItem>();
        foreach (var point in assumed.Count > 0 ? front.Points.Reverse() : [])
        {
            var modes = point.Plan().Modes;
            foreach (var activity in assumed)
            {
                var mode = modes[activity.Index];
                var saved = Math.Round(activity.Normal.Length - table.OfferOf(activity.Index, mode).Length);
                var known = items.GetValueOrDefault(activity);
                if (saved > (known?.MostSaved ?? 0))
                {
                    var premium = table.PremiumsOf(activity.Index)[mode];
                    items[activity] = new PriceItem(activity, known?.From ?? point, saved, premium);
                }
            }
        }

        // With overhead, the front starts at a plan that already shortens some. The longer plans tell their order.
        foreach (var point in items.Count > 0 ? front.PastCheapest : [])
        {
            var lengths = point.OwnDurations();
            foreach (var item in items.Values.ToList())
            {
                if (
                    point.Duration > item.From.Duration
                    && lengths[item.Activity.Index] < item.Activity.Normal.Length - Mode.SameLength
                )
                {
                    items[item.Activity] = item with { From = point };
                }
            }
        }

        return
        [
            .. items
                .Values.OrderByDescending(item => item.From.Duration)
                .ThenByDescending(item => item.Cost)
                .ThenBy(item => item.Activity.Index),
        ];
    }
}

/// <summary>An activity to get a price for.</summary>
/// <param name="Activity">Its crash options are assumed.</param>
/// <param name="From">The longest plan that shortens it.</param>
/// <param name="MostSaved">The most own days that any plan takes from it.</param>
/// <param name="Cost">What that was assumed to cost.</param>
internal sealed record PriceItem(Activity Activity, FrontPoint From, double MostSaved, double Cost);
