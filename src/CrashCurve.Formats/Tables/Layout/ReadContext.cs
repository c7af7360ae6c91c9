using CrashCurve.Calendars;
using CrashCurve.Formats.Input;
using CrashCurve.Formats.Tables.Headers;
using CrashCurve.Formats.Tables.Languages;
using CrashCurve.Formats.Tables.Sheets;

namespace CrashCurve.Formats.Tables.Layout;

/// <summary>What all the tables of one project share: the user's options, and the draft that they fill.</summary>
internal sealed class ReadContext(ProjectDraft draft, ReadOptions options)
{
    public ProjectDraft Draft { get; } = draft;

    public ReadOptions Options { get; } = options;

    /// <summary>The calendar that the user gives a table; null for Monday to Friday.</summary>
    public WorkCalendar? Calendar { get; init; }

    public GivenColumns Given { get; } = new(draft.Path, options);

    /// <summary>Not to be asked for before the draft has all its activities.</summary>
    public ActivityIndex Activities => field ??= new(Draft.Activities);

    public ResourceNames Resources => field ??= new(Draft);

    /// <summary>The name of the sheet from which the activities were read, once they have been.</summary>
    public string? ActivitySheet { get; set; }

    /// <summary>Holds the finished project against the dates in its table, if that has any.</summary>
    public Action<Project>? CompareDates { get; set; }

    /// <summary>The header as its words show it, in whichever language they are.</summary>
    public Header? FindHeader(Sheet sheet, TablePurpose purpose) =>
        LanguageChoice.Best(sheet, purpose, language => Finder(sheet, purpose, language).Find());

    /// <summary>
    /// Positions in <c>--column</c> count in the project's own table or, for a schedule file, in its options.
    /// </summary>
    public HeaderFinder Finder(Sheet sheet, TablePurpose purpose, Language? language = null) =>
        new(
            sheet,
            Given,
            purpose,
            byPosition: purpose == TablePurpose.Activities || Draft.Origin is not null,
            language
        );

    /// <summary>Ends a reading that cannot go on, with every fault found so far.</summary>
    public InputException Refusal(params IEnumerable<InputProblem> last) => new([.. Draft.Errors, .. last]);
}
