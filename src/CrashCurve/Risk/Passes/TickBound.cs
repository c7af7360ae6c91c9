namespace CrashCurve.Risk.Passes;

/// <summary>A link on a <see cref="TickRoute"/>, with the place of the time that it leaves.</summary>
internal readonly record struct TickBound(int Place, int Lag, bool EntersFinish);
