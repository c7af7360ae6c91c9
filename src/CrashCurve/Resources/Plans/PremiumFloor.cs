namespace CrashCurve.Resources.Plans;

/// <summary>
/// For each duration, premiums that no plan of that duration or less beats. It never rises with the duration.
/// </summary>
internal sealed class PremiumFloor(double least)
{
    /// <summary>Each holds up to its duration. The durations rise, and the premiums fall.</summary>
    private readonly List<(int Until, double Premium)> steps = [(int.MaxValue, least)];

    /// <summary>No plan is shorter.</summary>
    public long Shortest => double.IsPositiveInfinity(steps[0].Premium) ? steps[0].Until + 1L : 0;

    public double At(int duration) => steps[StepAt(duration)].Premium;

    /// <summary>The first duration of each step within a range.</summary>
    public IEnumerable<int> StepsIn(int from, int to) =>
        steps[StepAt(from)..StepAt(to)].Select(step => step.Until + 1).Prepend(from);

    /// <summary>Notes that no plan within a duration has lower premiums. Infinity says that there is none.</summary>
    public void Raise(int duration, double premium)
    {
        var place = StepAt(duration);
        if (premium <= steps[place].Premium)
        {
            return;
        }

        var end = steps[place].Until == duration ? place + 1 : place;
        while (place > 0 && steps[place - 1].Premium <= premium)
        {
            place--;
        }

        steps.RemoveRange(place, end - place);
        steps.Insert(place, (duration, premium));
    }

    private int StepAt(int duration)
    {
        var found = steps.BinarySearch((duration, double.NegativeInfinity));
        return found < 0 ? ~found : found;
    }
}
