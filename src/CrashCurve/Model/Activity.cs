using System.Collections.Immutable;

namespace CrashCurve;

/// <summary>A piece of work in a <see cref="Project"/>, with the durations that it offers.</summary>
public sealed class Activity
{
    internal Activity(
        int index,
        string id,
        string name,
        ImmutableArray<Mode> modes,
        Mode normal,
        bool isRange,
        int notBefore
    )
    {
        Index = index;
        Id = id;
        Name = name;
        Modes = modes;
        Normal = normal;
        IsRange = isRange;
        NotBefore = notBefore;
    }

    /// <summary>Unique in the project; letter case matters.</summary>
    public string Id { get; }

    /// <summary>A description for people; may be empty.</summary>
    public string Name { get; }

    /// <summary>The duration and cost in the schedule as it stands.</summary>
    public Mode Normal { get; }

    /// <summary>The listed modes, or the crash, normal and delayed points of a range. Shortest first.</summary>
    public ImmutableArray<Mode> Modes { get; }

    /// <summary>Whether every whole duration between the <see cref="Modes"/> is offered too.</summary>
    public bool IsRange { get; }

    /// <summary>The first period in which the activity may start, whatever its links allow.</summary>
    public int NotBefore { get; }

    /// <summary>The position in <see cref="Project.Activities"/>.</summary>
    internal int Index { get; }

    /// <summary>The modes as they were given, two of one duration included. Empty for a range.</summary>
    internal ImmutableArray<Mode> Listed { get; init; } = [];

    /// <summary>The positions in <see cref="Listed"/>: shortest first, and of one duration the cheapest.</summary>
    internal int[] ListedOrder =>
        field ??= [.. Enumerable.Range(0, Listed.Length).OrderBy(mode => (Listed[mode].Length, Listed[mode].Cost))];

    internal int ShortestDuration => Modes[0].Duration;

    internal int LongestDuration => Modes[^1].Duration;

    internal int OfferCount => IsRange ? StepsTo(Modes[0]) + 1 + StepsTo(Modes[^1]) : Modes.Length;

    /// <summary>
    /// The offered duration at a position, shortest first, and its direct cost c(d). A range goes in whole steps from
    /// normal, so with part days its last step to either end may be a shorter one.
    /// </summary>
    internal Mode Offer(int position, CostCurve curve)
    {
        if (!IsRange)
        {
            return Modes[position];
        }

        var steps = position - StepsTo(Modes[0]);
        var end = steps < 0 ? Modes[0] : Modes[^1];
        if (steps == 0 || Math.Abs(steps) == StepsTo(end))
        {
            return steps == 0 ? Normal : end;
        }

        var span = end.Length - Normal.Length;
        var cost =
            curve == CostCurve.Exponential
                ? Normal.Cost * Math.Pow(end.Cost / Normal.Cost, steps / span)
                : Normal.Cost + ((end.Cost - Normal.Cost) * steps / span);
        return Normal with { Duration = Normal.Duration + steps, Cost = cost };
    }

    private int StepsTo(Mode end) => (int)Math.Ceiling(Math.Abs(end.Length - Normal.Length) - Mode.SameLength);
}
