using CrashCurve.Formats.Text;
using CrashCurve.Reports.Html;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Reports.Sections;

/// <summary>
/// The top of the page: the answer in words, the figures behind it, and what is proven. It needs no script.
/// </summary>
internal static class AnswerSection
{
    public static Markup Of(Run run, Phrases words)
    {
        var activities = Wording.Count(run.File.Project.Activities.Length, "activity", "activities");
        var start = run.File.Timeline is { } timeline ? $" · planned from {Phrases.Date(timeline.StartDate(0))}" : "";
        var titleKind = run.File.Title == Path.GetFileNameWithoutExtension(run.File.Path) ? "from-file" : "given";
        return Markup.Of(
            $"""
            <header id="answer">
            <p class="kicker">Time and cost · {activities}{start}</p>
            <h1 class="{titleKind}">{Markup.Isolated(run.File.Title)}</h1>
            <p class="lead">{new Lead(run, words).Sentences()}</p>
            <div class="cards">
            {Markup.Join(new Cards(run, words).All())}
            </div>
            {Proof(run)}
            </header>
            <p id="needs-script" class="notice">The chart and the plans appear when this file is opened
            in an up-to-date web browser.
            They need no connection.</p>
            """
        );
    }

    private static Markup Proof(Run run)
    {
        var count = NotesSection.NotesOf(run).Count;
        var which = count == 1 ? "note" : Wording.Count(count, "note");
        var notes =
            count == 0 ? Markup.Empty : Markup.Of($"""<a href="#notes">See the {which} on these figures.</a>""");
        var kind = run.Front.Status == FrontStatus.Optimal ? "proven" : "unproven";
        return ProjectFacts.HasChoices(run)
            ? Markup.Of($"""<p id="proof" class="proof {kind}">{ResultWording.Proof(run)} {notes}</p>""")
            : Markup.Of($"""<p class="aside">{notes}</p>""");
    }
}
