namespace CrashCurve.Risk.Passes;

/// <summary>One activity on a <see cref="TickRoute"/>.</summary>
/// <param name="Activity">The one that it places.</param>
/// <param name="FirstBound">Where its links begin in <see cref="TickRoute.Bounds"/>.</param>
/// <param name="BoundsEnd">Where those of the next step begin.</param>
/// <param name="Start">The place of its start.</param>
/// <param name="Finish">The place of its finish.</param>
/// <param name="IsEnding">Whether its finish can be the project's.</param>
internal readonly record struct TickStep(
    int Activity,
    int FirstBound,
    int BoundsEnd,
    int Start,
    int Finish,
    bool IsEnding
);
