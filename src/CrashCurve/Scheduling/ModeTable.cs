using System.Collections.Immutable;
using CrashCurve.Model;
using static System.FormattableString;

namespace CrashCurve.Scheduling;

/// <summary>
/// Every duration that each activity offers, shortest first, with its premium. Inside the library a schedule is one
/// mode for each activity: a position in that activity's row.
/// </summary>
internal sealed class ModeTable
{
    private readonly ImmutableArray<Activity> activities;
    private readonly CostCurve curve;
    private readonly bool hasEveryListed;

    /// <param name="project">The project.</param>
    /// <param name="costs">They say what a premium is.</param>
    /// <param name="hasEveryListed">Whether a dearer mode of the same duration counts, for its other crew.</param>
    /// <exception cref="InvalidProjectException">An exponential curve meets a cost that is not positive.</exception>
    public ModeTable(Project project, CostOptions costs, bool hasEveryListed = false)
    {
        activities = project.Activities;
        curve = costs.EffectiveCurve;
        this.hasEveryListed = hasEveryListed;
        if (curve == CostCurve.Exponential)
        {
            RequirePositiveCosts(project);
        }

        First = new int[activities.Length + 1];
        for (var activity = 0; activity < activities.Length; activity++)
        {
            var item = activities[activity];
            First[activity + 1] = First[activity] + (HasEveryListed(item) ? item.Listed.Length : item.OfferCount);
        }

        Durations = new int[First[^1]];
        Premiums = new double[First[^1]];
        NormalModes = new int[activities.Length];
        foreach (var activity in activities)
        {
            var normal = activity.Normal;
            var cheapest = default(Mode);
            for (int mode = 0, count = CountOf(activity.Index); mode < count; mode++)
            {
                var offer = OfferOf(activity.Index, mode);
                var isAnother = mode > 0 && offer.IsAsLongAs(cheapest);
                cheapest = isAnother ? cheapest : offer;
                if (!isAnother && offer.IsAsLongAs(normal))
                {
                    NormalModes[activity.Index] = mode;
                }

                // Under either model, a dearer mode of one duration adds what it costs more.
                Durations[First[activity.Index] + mode] = offer.Duration;
                Premiums[First[activity.Index] + mode] =
                    PremiumOf(cheapest, normal, costs.Model) + (offer.Cost - cheapest.Cost);
            }
        }
    }

    /// <summary>Where each activity's row begins in the flat arrays, and then their length.</summary>
    public int[] First { get; }

    public int[] Durations { get; }

    public double[] Premiums { get; }

    /// <summary>The schedule as it stands.</summary>
    public int[] NormalModes { get; }

    public int CountOf(int activity) => First[activity + 1] - First[activity];

    public ReadOnlySpan<int> DurationsOf(int activity) => Durations.AsSpan(First[activity], CountOf(activity));

    public ReadOnlySpan<double> PremiumsOf(int activity) => Premiums.AsSpan(First[activity], CountOf(activity));

    public Mode OfferOf(int activity, int mode)
    {
        var item = activities[activity];
        return HasEveryListed(item) ? item.Listed[item.ListedOrder[mode]] : item.Offer(mode, curve);
    }

    /// <summary>A mode's place from 1 as it was listed. A range counts from its shortest duration.</summary>
    public int NumberOf(int activity, int mode) =>
        activities[activity] switch
        {
            { IsRange: true } => mode + 1,
            var item when hasEveryListed => item.ListedOrder[mode] + 1,
            var item => item.Listed.IndexOf(item.Modes[mode]) + 1,
        };

    private static double PremiumOf(Mode offer, Mode normal, CostModel model) =>
        offer.IsAsLongAs(normal) ? 0
        : model == CostModel.Standard ? offer.Cost - normal.Cost
        : offer.Length < normal.Length ? offer.Cost
        : -offer.Cost;

    private bool HasEveryListed(Activity activity) => hasEveryListed && !activity.IsRange;

    private static void RequirePositiveCosts(Project project)
    {
        List<ProjectProblem> problems = [];
        foreach (var activity in project.Activities)
        {
            if (
                activity is { IsRange: true, Modes.Length: > 1 }
                && activity.Modes.Min(mode => mode.Cost) is <= 0 and var cost
            )
            {
                problems.Add(
                    new ProjectProblem(
                        Invariant($"Activity {activity.Id} has a cost of {cost}, ")
                            + "and an exponential curve needs costs above zero.",
                        "Give it positive costs, or use the linear curve.",
                        [activity.Index]
                    )
                );
            }
        }

        if (problems.Count > 0)
        {
            throw new InvalidProjectException(problems);
        }
    }
}
