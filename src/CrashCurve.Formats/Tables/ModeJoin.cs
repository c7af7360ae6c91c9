using CrashCurve.Formats.Input;

namespace CrashCurve.Formats.Tables;

/// <summary>Gives a schedule's activity the modes that a row of options lists, each with its resources.</summary>
internal static class ModeJoin
{
    /// <summary>The schedule's own mode comes first. Another of its duration counts only for its other crew.</summary>
    public static void Take(DraftActivity activity, DraftActivity offer)
    {
        activity.MakeRange();
        var lacksResources = !activity.Needs.Any(need => need.Units > 0);
        if (lacksResources)
        {
            activity.Needs = [.. activity.Needs, .. offer.NormalNeeds];
        }

        if (offer.Modes is null)
        {
            return;
        }

        List<Mode> modes = [activity.Normal];
        List<IReadOnlyList<(string Resource, double Units)>?> needs = [null];
        foreach (var (position, mode) in offer.Modes.Index())
        {
            var own = offer.ModeNeeds.ElementAtOrDefault(position);
            var counts = mode.IsAsLongAs(activity.Normal)
                ? own is not null && !AreSame(own, activity.Needs) && mode.Cost >= activity.Normal.Cost
                : !mode.IsAsLongAs(offer.Normal);
            if (counts)
            {
                // Where the normal mode's own list has become the activity's, it must not pass to the other modes.
                var inherits = !lacksResources || AreSame(offer.Needs, activity.Needs);
                modes.Add(mode);
                needs.Add(own ?? (inherits ? null : offer.Needs));
            }
        }

        activity.Modes = modes;
        activity.ModeNeeds = needs;
    }

    private static bool AreSame(
        IEnumerable<(string Resource, double Units)> one,
        IEnumerable<(string Resource, double Units)> other
    ) => one.Where(need => need.Units > 0).Order().SequenceEqual(other.Where(need => need.Units > 0).Order());
}
