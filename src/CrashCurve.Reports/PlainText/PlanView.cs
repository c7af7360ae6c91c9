using CrashCurve.Formats.Text;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Reports.PlainText;

/// <summary>A plan for people: what it achieves, what to do, then the schedule that results.</summary>
internal static class PlanView
{
    public static void Write(Run run, Preference preference, Page page)
    {
        var file = run.File;
        var point = run.Chosen!;
        var schedule = point.GetSchedule();
        Summary.Open(run, page);
        Summary.Compare("The plan", point, run, page);
        Summary.Labelled("Its cost", string.Join(", ", PartsOf(point.Cost, run.Options.Costs)), page);
        if (file.HasAssumptions)
        {
            Summary.Labelled(
                "Assumed",
                $"{Wording.Amount(PriceList.AssumedCostOf(point, file))} of the direct cost",
                page
            );
        }

        if (run.Risk is { } risk)
        {
            Summary.Labelled("Its risk", RiskWording.OfPlan(risk), page);
        }

        var found = run.Front.Status == FrontStatus.Optimal ? "" : " found";
        page.Heading($"It is the {NameOf(preference)}{found}{ResultWording.Limits(run.Options)}.");
        page.Line(ResultWording.Proof(run, point));
        TargetView.WritePlan(run, schedule, page);
        if (file.Project.Needs is not null)
        {
            ResourceView.WritePlan(run, schedule, page);
        }

        ChangeView.Write(file, schedule, page);
        ScheduleView.Write(file, schedule, page, withLateTimes: false);
        if (run.HasLimits)
        {
            page.Line(ResourceWording.FloatNote);
        }
    }

    private static string NameOf(Preference preference) =>
        preference switch
        {
            Preference.Cheapest => "cheapest schedule",
            Preference.Fastest => "fastest schedule",
            _ => "best compromise between time and cost",
        };

    private static IEnumerable<string> PartsOf(CostBreakdown cost, CostOptions costs)
    {
        yield return $"{Wording.Amount(cost.Direct)} direct";
        yield return $"{Wording.Amount(cost.Overhead)} overhead";
        if (costs.InterestRate > 0)
        {
            yield return $"{Wording.Amount(cost.Interest)} interest";
        }

        if (costs.Contract is not null)
        {
            yield return $"{Wording.Amount(cost.Contract)} {(cost.Contract < 0 ? "bonus" : "penalty")}";
        }
    }
}
