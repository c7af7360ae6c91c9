using System.Globalization;
using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Reports.Csv;

/// <summary>
/// The front and a schedule as CSV: commas, decimal points, ISO dates, and nothing but a header and rows.
/// </summary>
internal static class CsvTables
{
    /// <summary>
    /// A row for each point (the paper's Table 3), then a column for each activity's duration (Tables 4-5).
    /// </summary>
    public static void WriteFront(Run run, TextWriter output, bool withSchedules)
    {
        var file = run.File;
        var amounts = run.Amounts;
        output.Write(
            "duration,cost,direct_cost,overhead_cost,interest_cost,contract_cost,crashed_periods,delayed_periods,"
        );
        output.Write("lower_bound,proof,time_unit,finish_date" + (file.HasAssumptions ? ",assumed_cost" : ""));
        output.Write(run.Options.Confidence is null ? "" : ",planned_duration,chance");
        foreach (var activity in withSchedules ? file.Project.Activities : [])
        {
            output.Write(',' + SafeText.CsvField("duration_" + activity.Id));
        }

        var withOwnDays = withSchedules && file.Project.Clock is not null;
        foreach (var activity in withOwnDays ? file.Project.Activities : [])
        {
            output.Write(',' + SafeText.CsvField("own_days_" + activity.Id));
        }

        output.Write(run.HasFreeTiming ? ",end_wait" : "");
        var waits = withSchedules && run.HasWaits ? new int[file.Project.Activities.Length] : null;
        foreach (var activity in waits is null ? [] : file.Project.Activities)
        {
            output.Write(',' + SafeText.CsvField("wait_" + activity.Id));
        }

        var withModes = withSchedules && run.HasLimits;
        foreach (var activity in withModes ? file.Project.Activities : [])
        {
            output.Write(',' + SafeText.CsvField("mode_" + activity.Id));
        }

        output.Write('\n');
        var durations = new int[file.Project.Activities.Length];
        var starts = new int[durations.Length];
        var buffer = new char[4096];
        foreach (var point in run.Front.Points)
        {
            var cost = point.Cost;
            output.Write(
                string.Join(
                    ',',
                    Plain(point.Duration),
                    amounts.Plain(cost.Total),
                    amounts.Plain(cost.Direct),
                    amounts.Plain(cost.Overhead),
                    amounts.Plain(cost.Interest),
                    amounts.Plain(cost.Contract),
                    Plain(point.CrashedPeriods),
                    Plain(point.DelayedPeriods),
                    point.LowerBound is null ? "" : amounts.Plain(amounts.LowerBoundOf(point)),
                    run.IsOptimal(point) ? "optimal" + ResultWording.Scope(file) : "not proven",
                    file.Period,
                    point.FinishDate is { } date ? Wording.Date(date) : ""
                )
            );
            if (file.HasAssumptions)
            {
                output.Write(',' + amounts.Plain(PriceList.AssumedCostOf(point, file)));
            }

            if (point.Chance is { } chance)
            {
                output.Write(FormattableString.Invariant($",{point.PlannedDuration},{chance:0.######}"));
            }

            if (withSchedules)
            {
                point.CopyTimes(durations, starts, waits);

                output.Write(',');
                IntegerList.Write(output, durations, buffer);
            }

            if (withOwnDays)
            {
                output.Write(',');
                IntegerList.WriteLengths(output, point.OwnDurations(), buffer);
            }

            output.Write(run.HasFreeTiming ? ',' + Plain(point.Evaluation.WaitAtEnd) : "");
            if (waits is not null)
            {
                output.Write(',');
                IntegerList.Write(output, waits, buffer);
            }

            if (withModes)
            {
                output.Write(',');
                IntegerList.Write(output, point.ModeNumbers(), buffer);
            }

            output.Write('\n');
        }
    }

    /// <summary>A row for each activity, in the file's order.</summary>
    public static void WriteSchedule(ProjectFile file, Schedule schedule, TextWriter output)
    {
        var amounts = AmountFormat.For(schedule);
        output.Write(
            "id,name,normal_duration,duration,change,cost_of_change,early_start,early_finish,late_start,late_finish,"
        );
        output.Write("total_float,critical,time_unit,start_date,finish_date");
        output.Write(schedule.Dated is null ? "" : ",own_normal_duration,own_duration,own_change");
        output.Write(schedule.HasWaits ? ",wait" : "");
        output.Write(file.HasAssumptions ? ",assumed" : "");
        output.Write(schedule.IsLevelled ? ",mode\n" : "\n");
        foreach (var item in schedule.Activities)
        {
            var dates = item.Dates;
            output.Write(
                string.Join(
                    ',',
                    SafeText.CsvField(item.Activity.Id),
                    SafeText.CsvField(item.Activity.Name),
                    Plain(item.Duration - item.Change),
                    Plain(item.Duration),
                    Plain(item.Change),
                    amounts.Plain(item.Premium),
                    Plain(item.EarlyStart),
                    Plain(item.EarlyFinish),
                    Plain(item.LateStart),
                    Plain(item.LateFinish),
                    ScheduleFacts.IsComplete(file, item.Activity) ? "" : Plain(item.TotalFloat),
                    ScheduleFacts.IsCritical(file, item) ? "yes" : "no",
                    file.Period,
                    dates is null ? "" : Wording.Date(dates.Value.Start),
                    dates is null ? "" : Wording.Date(dates.Value.Finish)
                )
            );
            if (schedule.Dated is not null)
            {
                output.Write(',');
                double[] lengths = [item.Activity.Normal.Length, item.OwnDuration, item.OwnChange];
                IntegerList.WriteLengths(
                    output,
                    Array.ConvertAll(lengths, length => Math.Round(length, 2)),
                    new char[32]
                );
            }

            output.Write(schedule.HasWaits ? $",{Plain(item.Wait)}" : "");
            if (file.HasAssumptions)
            {
                output.Write(file.IsAssumed(item) ? ",yes" : ",no");
            }

            output.Write(schedule.IsLevelled ? $",{Plain(item.ModeNumber)}\n" : "\n");
        }
    }

    private static string Plain(long value) => value.ToString(CultureInfo.InvariantCulture);
}
