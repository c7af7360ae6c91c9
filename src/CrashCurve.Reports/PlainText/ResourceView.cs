using CrashCurve.Calendars;
using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
using CrashCurve.Model;
using CrashCurve.Reports.Runs;
using CrashCurve.Scheduling;
using static CrashCurve.Reports.Runs.ResourceWording;

namespace CrashCurve.Reports.PlainText;

/// <summary>Each resource's peak against its limit. Those that no work needs are left out.</summary>
internal static class ResourceView
{
    /// <summary>On a terminal. A real file may use well over a hundred.</summary>
    private const int MostRows = 12;

    public static void WriteCheck(ProjectFile file, Schedule asItStands, Page page)
    {
        var inUse = ResourceUse.ByWeight(ResourceUse.Of(asItStands));
        Write(inUse, page, table =>
            table
                .Figure("Peak", use => Figure(use.Before.Peak))
                .Text("First over it", use => use.Before.IsOverLimit ? FirstOver(use.Before, asItStands, file) : "")
        );
        if (Verdict(inUse, asItStands.IsLevelled).ToList() is [var first, .. var others])
        {
            page.Heading(first);
            others.ForEach(sentence => page.Line(sentence));
        }
    }

    public static void WritePlan(Run run, Schedule plan, Page page)
    {
        var inUse = ResourceUse.ByWeight(ResourceUse.Of(run, plan));
        Write(inUse, page, table =>
            table
                .Text("As it stands", use => Peak(use.Before))
                .Text("Levelled", use => run.IsStandingLevelled ? Peak(use.Levelled) : "")
                .Text("The plan", use => Peak(use.Planned))
                .Text("One more unit", use => OneMore(use.Gain, run))
        );
        if (BindingWithCaveat(run) is { } binding)
        {
            page.Heading(binding);
        }
    }

    private static void Write(
        List<ResourceUse> inUse,
        Page page,
        Func<TextTable<ResourceUse>, TextTable<ResourceUse>> withPeaks
    )
    {
        if (inUse.Count == 0)
        {
            return;
        }

        var shown = page.IsTerminal && inUse.Count > MostRows ? inUse[..MostRows] : inUse;
        var isMixed = shown.Exists(use => use.Before.IsKept);
        page.Heading("The most of each resource in use at once:");
        page.Line();
        var table = new TextTable<ResourceUse>(shown)
            .Text("Resource", use => use.Resource.Name, mayShrink: true)
            .Text("Limit", use => Limit(use.Before, isMixed));
        withPeaks(table).Write(page);
        if (shown.Count < inUse.Count)
        {
            page.Line();
            page.Shortened(shown.Count, inUse.Count, "resources in use, those that matter most");
        }
    }

    /// <summary>The date or the time at which a load that passes its limit first does so.</summary>
    private static string FirstOver(ResourceLoad load, Schedule schedule, ProjectFile file)
    {
        // An excess may be too small to survive rounding, and then it is at the peak.
        bool IsOver(double units) => units > load.Limit || units == load.Peak;

        var period = load.ByPeriod().Find(step => IsOver(step.Units)).Period;
        if (file.Timeline is not { } timeline)
        {
            return $"at time {Wording.Number(period)}";
        }

        var date = timeline.StartDate(period);
        if (schedule.Dated is not null)
        {
            // It may begin on a day off beside that period's own date.
            bool IsOverBefore(DateOnly day) => IsOver(Units.Of(load.MostBetween(0, Clock.Midnight(day.DayNumber))));
            while (IsOverBefore(date))
            {
                date = date.AddDays(-1);
            }

            while (!IsOverBefore(date.AddDays(1)))
            {
                date = date.AddDays(1);
            }
        }

        return Wording.Date(date);
    }
}
