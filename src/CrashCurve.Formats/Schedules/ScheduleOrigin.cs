using CrashCurve.Calendars;
using CrashCurve.Formats.Input;
using CrashCurve.Model;
using CrashCurve.Scheduling;

namespace CrashCurve.Formats.Schedules;

/// <inheritdoc/>
internal sealed class ScheduleOrigin(
    IScheduleFile file,
    WholeDays wholeDays,
    ClockSchedule standing,
    IReadOnlyList<ClockTask> activities
) : IScheduleOrigin
{
    public string Extension => file.Extension;

    public DateComparison Compare() => new DateCheck(file.Source, standing, wholeDays.Days.Calendar).Compare();

    public int PeriodsOf(int activity) => wholeDays.DurationOf(activities[activity]);

    public double OwnDaysFor(int activity, int periods) =>
        wholeDays.WorkFor(activities[activity], periods) / (double)activities[activity].DayLength;

    public IReadOnlyList<Approximation> ApproximationsUnder(
        IReadOnlySet<string> limited,
        IEnumerable<Approximation> always
    )
    {
        static Approximation Reworded(Approximation item) =>
            item with
            {
                Description = item.Description.Replace(
                    Caveat.Levelling.Treatment,
                    Caveat.Relevelling.Treatment,
                    StringComparison.Ordinal
                ),
            };
        return [.. always.Select(Reworded), .. file.Source.Resources.Describe(limited)];
    }

    public void WriteBack(ProjectFile project, Schedule plan, Stream output)
    {
        var replan = new Replan(file.Source, standing, plan)
        {
            Assumed = [.. plan.Activities.Where(project.IsAssumed).Select(item => activities[item.Activity.Index])],
            Crews = plan.IsLevelled ? new CrewPlan(file.Source, project.Project, plan, activities) : null,
        };
        if (replan.After.Finish >= Clock.End)
        {
            throw new InputException(
                new InputProblem(
                    file.Source.Path,
                    "",
                    "The plan runs past the last working time of a calendar.",
                    "Extend that calendar, or choose a shorter plan."
                )
            );
        }

        file.WriteBack(replan, output);
    }
}
