namespace CrashCurve;

/// <summary>What becomes of an activity's crew when its duration moves within a range.</summary>
public enum CrashWith
{
    /// <summary>It keeps its crew, which works longer hours.</summary>
    Hours,

    /// <summary>It keeps its work, so half the duration needs twice the units.</summary>
    Crew,
}
