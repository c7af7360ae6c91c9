using System.Collections.Immutable;
using CrashCurve.Results;
using CrashCurve.Scheduling;
using CrashCurve.Searching;

namespace CrashCurve;

/// <summary>The result of a search: the least cost found at each duration worth having. Immutable.</summary>
public sealed class Front
{
    internal Front(FrontStatus status, ImmutableArray<FrontPoint> points, SolveStatistics statistics)
    {
        Status = status;
        Points = points;
        Statistics = statistics;
    }

    /// <summary>Whether the front is proven, or why it is empty.</summary>
    public FrontStatus Status { get; }

    /// <summary>Within the deadline and the budget, shortest first. Each is cheaper than the one before.</summary>
    public ImmutableArray<FrontPoint> Points { get; }

    /// <summary>
    /// When <see cref="Points"/> is empty, the one or two closest schedules found, shortest first: the cheapest that
    /// meets the deadline (failing that, the fastest), and the fastest that meets the budget (failing that, the
    /// cheapest). Empty otherwise, and if nothing keeps the milestones.
    /// </summary>
    public ImmutableArray<FrontPoint> Nearest { get; internal init; } = [];

    /// <summary>Sentences that the user should see, such as that a total is below zero.</summary>
    public ImmutableArray<string> Warnings { get; internal init; } = [];

    /// <summary>The effort that the search took.</summary>
    public SolveStatistics Statistics { get; }

    /// <summary>
    /// The far side of the U-curve, up to the deadline: longer than the last point, and no cheaper. No bounds.
    /// </summary>
    internal ImmutableArray<FrontPoint> PastCheapest { get; init; } = [];

    /// <summary>Where nothing keeps the milestones: those that are out of reach by themselves.</summary>
    internal ImmutableArray<MissedTarget> Missed { get; init; } = [];

    /// <summary>At a confidence, the schedule as it stands at that confidence; otherwise null.</summary>
    internal Evaluation? Standing { get; init; }

    /// <summary>
    /// Under resource limits, the shortest schedule found at normal durations, whatever the milestones; or null.
    /// </summary>
    internal Schedule? Levelled { get; init; }

    /// <summary>No schedule is shorter; null where the search gives no bounds.</summary>
    internal int? ShortestBound { get; init; }

    /// <summary>At a confidence, the runs that each plan was measured on; otherwise null.</summary>
    internal int? Runs { get; init; }

    /// <summary>Empty unless the method was NSGA-II.</summary>
    internal ImmutableArray<ConvergenceSample> Convergence { get; init; } = [];

    /// <summary>Chooses one of the <see cref="Points"/>.</summary>
    /// <exception cref="InvalidOperationException">The front is empty.</exception>
    public FrontPoint Pick(Preference preference)
    {
        if (Points.IsEmpty)
        {
            throw new InvalidOperationException("The front is empty. Check Status, and see Nearest.");
        }

        var fastest = Points[0];
        var cheapest = Points[^1];
        return preference switch
        {
            Preference.Cheapest => cheapest,
            Preference.Fastest => fastest,
            Preference.Compromise => Points.Length == 1
                ? cheapest
                : Points
                    .Reverse()
                    .MinBy(point =>
                        double.Hypot(
                            (point.Duration - fastest.Duration) / (double)(cheapest.Duration - fastest.Duration),
                            (point.Cost.Total - cheapest.Cost.Total) / (fastest.Cost.Total - cheapest.Cost.Total)
                        )
                    )!,
            _ => throw new ArgumentOutOfRangeException(nameof(preference)),
        };
    }
}
