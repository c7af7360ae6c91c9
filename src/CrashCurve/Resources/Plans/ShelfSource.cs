using CrashCurve.Resources.Work;
using CrashCurve.Scheduling;
using CrashCurve.Searching;

namespace CrashCurve.Resources.Plans;

/// <summary>A finished shelf's plans, as the evaluator takes them.</summary>
internal sealed class ShelfSource(Workload work, IReadOnlyList<LevelledPlan> plans) : IScheduleSource, IScheduleCursor
{
    public int Count => plans.Count;

    public IScheduleCursor OpenCursor() => this;

    public ReadOnlySpan<int> ModesOf(int index) => work.ModesOf(plans[index].Choice);

    public HeldTimes? HeldOf(int index) => plans[index].HeldIn(work);
}
