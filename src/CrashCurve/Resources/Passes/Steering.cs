namespace CrashCurve.Resources.Passes;

/// <summary>
/// How a pass may change options. A node is due where the pass before it, in the other direction, began it: up to there
/// it delays nothing, and so may as well be cheaper.
/// </summary>
/// <param name="Chance">That a node with a choice tries one other option.</param>
/// <param name="PeriodPrice">What it counts for each period that it ends past its due time.</param>
internal readonly record struct Steering(double Chance, double PeriodPrice);
