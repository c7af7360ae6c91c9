namespace CrashCurve.Web;

/// <summary>The files that the page holds, and the last projects read from them: reading is most of a run.</summary>
internal sealed class OpenFiles
{
    private const int KeptStudies = 2;

    private readonly Dictionary<string, InputFile> byRole = [];
    private readonly List<(StudyKey Key, Study Study)> recent = [];

    public InputFile Project => byRole["project"];

    /// <summary>The file of crash options, if any.</summary>
    public InputFile? Options => byRole.GetValueOrDefault("options");

    /// <summary>The files, as a command line names them.</summary>
    public IEnumerable<string> Arguments =>
        byRole
            .Where(file => file.Key != "project")
            .OrderBy(file => file.Key, StringComparer.Ordinal)
            .SelectMany(file => new[] { $"--{file.Key}", PathOf(file.Value) })
            .Prepend(PathOf(Project));

    /// <inheritdoc cref="Workbench.Put"/>
    public void Put(string role, string? name, byte[] bytes)
    {
        if (role is "project" or "links" or "holidays" or "risks")
        {
            recent.Clear();
        }

        byRole.Remove(role);
        if (name is not null)
        {
            byRole[role] = new InputFile(name, bytes);
        }
    }

    /// <summary>The table that was dropped, before the page has decided how to use it.</summary>
    public InputFile Dropped() =>
        byRole.Remove("dropped", out var file) ? file : throw new InvalidOperationException("No table was dropped.");

    public ReadOptions OptionsFor(PageArguments arguments, bool comparesDates = false) =>
        arguments.Reading(comparesDates) with
        {
            Links = byRole.GetValueOrDefault("links"),
            Holidays = byRole.GetValueOrDefault("holidays"),
            Risks = byRole.GetValueOrDefault("risks"),
        };

    /// <param name="arguments">How to read.</param>
    /// <param name="options">The crash options to join, if any.</param>
    /// <param name="comparesDates">Whether to read it as <c>check</c> does.</param>
    public Study Read(PageArguments arguments, InputFile? options, bool comparesDates = false)
    {
        // Only an XER file is read in another way for its dates to be compared.
        var found = recent.FindIndex(entry =>
            entry.Key.Reading == arguments.ReadingKey
            && entry.Key.Options == options
            && (entry.Key.ComparesDates == comparesDates || entry.Study.File.Origin?.Extension != ".xer")
        );
        if (found >= 0)
        {
            return recent[found].Study;
        }

        if (recent.Count == KeptStudies)
        {
            recent.RemoveAt(0);
        }

        var study = Study.Read(Project, OptionsFor(arguments, comparesDates) with { Options = options });
        recent.Add((new StudyKey(arguments.ReadingKey, options, comparesDates), study));
        return study;
    }

    private static string PathOf(InputFile file) => file.Name.StartsWith('-') ? "./" + file.Name : file.Name;

    private sealed record StudyKey(string Reading, InputFile? Options, bool ComparesDates);
}
