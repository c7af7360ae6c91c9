using CrashCurve.Calendars;
using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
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
        var time = load.FirstOver!.Value;
        return schedule.Dated is not null ? Wording.Date(Clock.DateOf(time))
            : file.Timeline is { } timeline ? Wording.Date(timeline.StartDate((int)time))
            : $"at time {Wording.Number(time)}";
    }
}
