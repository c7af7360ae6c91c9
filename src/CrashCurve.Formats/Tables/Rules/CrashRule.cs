using CrashCurve.Formats.Input;
using CrashCurve.Model;

namespace CrashCurve.Formats.Tables.Rules;

/// <summary>Crash options for whichever activities a rule selects.</summary>
/// <param name="Where">Its place, for messages.</param>
/// <param name="Selects">Whether it is for an activity.</param>
/// <param name="Reduction">The most periods, or own days, that one of a given length may lose.</param>
/// <param name="Premium">What that costs, given the remaining cost and the reduction.</param>
internal sealed record CrashRule(
    RulePlace Where,
    Func<DraftActivity, bool> Selects,
    Func<double, int> Reduction,
    Func<double, int, double> Premium
)
{
    /// <summary>Set if it names one activity, and so gives the planner's own figures.</summary>
    public DraftActivity? Only { get; init; }

    /// <summary>Whether it has no cost, and only keeps its group out of an earlier rule.</summary>
    public bool IsExemption { get; init; }

    /// <summary>Whether its premium is a share of the activity's cost.</summary>
    public bool IsPricedByShare { get; init; }

    /// <exception cref="ArgumentOutOfRangeException">A figure is out of range.</exception>
    public static CrashRule ForAll(AssumedCrash assumed, string path)
    {
        static bool IsAmount(double figure) => figure is >= 0 and <= Limits.Amount;
        if (assumed.Reduction is not (> 0 and <= 1) || !IsAmount(assumed.CostShare) || !IsAmount(assumed.CostPerPeriod))
        {
            throw new ArgumentOutOfRangeException(
                nameof(assumed),
                "The reduction must be above 0 and at most 1, and the costs zero or more."
            );
        }

        return new CrashRule(
            new RulePlace(path, "", "--assume-crash"),
            _ => true,
            ShareOfLength(assumed.Reduction),
            (cost, saved) => (assumed.CostShare * cost) + (assumed.CostPerPeriod * saved)
        )
        {
            IsPricedByShare = assumed is { CostShare: > 0, CostPerPeriod: 0 },
        };
    }

    public static Func<double, int> ShareOfLength(double share) => length => WholePart(share * length);

    public static int WholePart(double periods) => (int)Math.Floor(periods + Mode.SameLength);
}

/// <summary>The file and the row of a rule, and what messages call it.</summary>
internal sealed record RulePlace(string File, string Place, string Name)
{
    public InputProblem Problem(string cause, string remedy) => new(File, Place, cause, remedy);
}
