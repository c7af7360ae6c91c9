using CrashCurve.Resources.Passes;
using CrashCurve.Resources.Plans;

namespace CrashCurve.Resources.Rounds;

/// <summary>Work for one thread.</summary>
/// <param name="Weight">Its part in the round's effort, beside the other jobs' weights.</param>
/// <param name="Run">It fills a shelf of its own, and may return a bound to note once the round is over.</param>
internal sealed record RoundJob(double Weight, Func<PlanShelf, Allowance, Action?> Run);
