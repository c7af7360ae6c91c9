using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;

namespace CrashCurve.Reports.PlainText;

/// <summary>What was read, for people to hold against their own file.</summary>
internal static class CheckView
{
    public static void Write(ProjectFile file, Schedule asItStands, Page page)
    {
        var shorter = file.Project.Activities.Count(activity => !activity.Modes[0].IsAsLongAs(activity.Normal));
        var longer = file.Project.Activities.Count(activity => !activity.Modes[^1].IsAsLongAs(activity.Normal));
        Summary.Open(file, asItStands, page);
        page.Line(
            $"Read as {file.Format}, with {Wording.Count(file.Project.Links.Length, "link")}. "
                + $"Can be shortened: {Wording.Number(shorter)}. Can be lengthened: {Wording.Number(longer)}."
        );
        if (file.Columns.Count > 0)
        {
            page.Line();
            new TextTable<ColumnReading>(file.Columns)
                .Text("Column", column => column.Header, mayShrink: true)
                .Text("Read as", column => column.Meaning)
                .Write(page);
        }

        ScheduleView.Write(file, asItStands, page, withLateTimes: true);
        TargetView.WriteCheck(file, asItStands, page);
        if (file.Project.Needs is not null)
        {
            ResourceView.WriteCheck(file, asItStands, page);
        }

        if (file.Approximations.Count > 0)
        {
            page.Heading("Approximated or ignored, so that \"optimal\" will hold for the model as read:");
            foreach (var approximation in file.Approximations)
            {
                page.Line(approximation.Description, "- ");
            }
        }

        if (file.Origin is { } origin)
        {
            WriteComparison(origin.Compare(), asItStands.Dated!.Placed.FinishDate, page);
        }
    }

    private static void WriteComparison(DateComparison comparison, DateOnly finish, Page page)
    {
        var differences = comparison.Differences;
        page.Heading(
            comparison.StoredFinish switch
            {
                null => "The file stores no finish date.",
                { } stored when stored == finish =>
                    $"The finish date, {Wording.Date(finish)}, is the one stored in the file.",
                { } stored => $"The finish date, {Wording.Date(finish)}, differs from the one stored in the file, "
                    + $"{Wording.Date(stored)}.",
            }
        );
        if (comparison.RescheduledFinish != finish)
        {
            page.Line(
                $"Scheduled again, it finishes on {Wording.Date(comparison.RescheduledFinish)}; "
                    + "solve and plan start from that."
            );
        }

        page.Line(
            comparison.Compared == 0
                ? "It stores no early dates to compare with."
                : $"Early dates are as stored for {Wording.Number(comparison.Compared - differences.Count)} of "
                    + $"{Wording.Count(comparison.Compared, "unfinished activity", "unfinished activities")}."
        );
        var shown = page.Shortens(differences.Count) ? Page.KeptRows : differences.Count;
        foreach (var item in differences.Take(shown))
        {
            var dates =
                $"{Wording.Date(item.Start)} to {Wording.Date(item.Finish)}, "
                + $"stored {Wording.Date(item.StoredStart)} to {Wording.Date(item.StoredFinish)}";
            page.Line($"{$"{item.Id} {item.Name}".TrimEnd()}: {dates}. Likely reason: {item.Reason}", "- ");
        }

        if (shown < differences.Count)
        {
            page.Shortened(shown, differences.Count, "differences");
        }
    }
}
