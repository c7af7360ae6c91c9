using CrashCurve.Calendars;

namespace CrashCurve.Resources.Passes;

/// <summary>What is left of each resource over time, as a pass books it.</summary>
internal interface IProfile
{
    void Clear();

    /// <summary>The first span from the given one on in which an option finds all that it needs.</summary>
    Interval Fit<TTiming>(ref TTiming timing, int node, int option, Interval span)
        where TTiming : struct, ITiming;

    /// <summary>Takes an option's units, even if that leaves less than none.</summary>
    void Book(int option, Interval span);
}
