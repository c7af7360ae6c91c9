using CrashCurve.Formats.Input;
using CrashCurve.Formats.Tables;
using CrashCurve.Formats.Tables.Layout;
using CrashCurve.Formats.Tables.Rules;
using CrashCurve.Formats.Tables.Sheets;
using CrashCurve.Formats.Tables.Values;

namespace CrashCurve.Formats.Risks;

/// <summary>Reads a risk register into the draft, with a row for each risk.</summary>
internal sealed class RegisterReader
{
    private readonly ProjectDraft draft;
    private readonly RegisterHeader header;
    private readonly List<Row> rows;
    private readonly TableMessages messages;
    private readonly RegisterCells cells;
    private readonly EntryIndex index;

    /// <summary>
    /// The columns of the optimistic, most likely and pessimistic effect; −1 for one that is missing.
    /// </summary>
    private readonly int[] effects;

    private readonly int id;
    private readonly int name;

    private RegisterReader(InputFile file, ReadOptions options, ProjectDraft draft)
    {
        this.draft = draft;
        (var sheet, header) = RegisterFile.Open(file, options.Encoding, draft.Warnings);
        rows = sheet.Rows.FindAll(row =>
            row.Number > header.Row.Number && !row[0].Text.StartsWith("# ", StringComparison.Ordinal)
        );
        messages = new TableMessages(draft, sheet);
        effects = EffectColumns.Of(sheet, header, rows);
        id = header[RegisterField.Id] >= 0 ? header[RegisterField.Id] : header[RegisterField.Label];
        name =
            header[RegisterField.Name] >= 0 || id == header[RegisterField.Label]
                ? header[RegisterField.Name]
                : header[RegisterField.Label];
        int[] numbers = [header[RegisterField.Probability], header[RegisterField.Cost], .. effects];
        var figures = rows.SelectMany(row => numbers.Select(column => row[column])).ToList();
        var mark = options.DecimalMark ?? RegisterCells.MarkOf(figures, sheet.Separator, messages);
        cells = new RegisterCells(header, mark, draft, messages);
        index = new EntryIndex(
            draft.Activities.ConvertAll(activity => new Entry(activity.Id, activity.Name, header.Row))
        );
        WarnOfUnread([.. numbers, id, name, ActivitiesColumn]);
    }

    /// <summary>Beside a column of activities' ids there may be one of their names.</summary>
    private int ActivitiesColumn =>
        header
            .Columns[RegisterField.Activities]
            .OrderBy(column => RegisterHeader.WordsOf(header.Row[column]).Any(word => word is "name" or "names"))
            .FirstOrDefault(-1);

    /// <exception cref="InputException">The file is no register.</exception>
    public static void Read(InputFile file, ReadOptions options, ProjectDraft draft)
    {
        var reader = new RegisterReader(file, options, draft);
        if (reader.rows.Count == 0)
        {
            reader.messages.Error(null, "The register has no risks.", "Add a row for each, or leave out --risks.");
        }

        HashSet<string> ids = [];
        foreach (var row in reader.rows)
        {
            if (reader.RiskIn(row) is not { } risk)
            {
                continue;
            }

            if (!ids.Add(risk.Id))
            {
                reader.messages.Error(
                    row,
                    $"Risk {risk.Id} has a row already.",
                    "Give each risk one row, and list its activities in one cell."
                );
            }

            draft.Risks.Add(risk);
        }

        reader.messages.Close();
    }

    private void WarnOfUnread(int[] read)
    {
        var unread = header.Row.Cells.Where(
            (cell, column) =>
                !read.Contains(column)
                && !cell.IsEmpty
                && rows.Exists(row => Quantity.IsNumber(row[column]) || row[column].Text.EndsWith('%'))
        );
        if (unread.Select(cell => cell.Text).ToList() is [_, ..] titles)
        {
            messages.Warn(
                "unread",
                header.Row,
                $"The numbers under {Cell.QuoteAll(titles)} were not read.",
                "If they count, head them probability, optimistic, most_likely, pessimistic or cost."
            );
        }
    }

    /// <summary>Null after a fault, which is reported.</summary>
    private RiskEvent? RiskIn(Row row)
    {
        var errors = draft.Errors.Count;
        var label = row[id] is { IsEmpty: false } given
            ? given.OneLine
            : FormattableString.Invariant($"row {row.Number}");
        void Require(bool holds, string cause, string remedy)
        {
            if (!holds && draft.Errors.Count == errors)
            {
                messages.Error(row, $"Risk {label} {cause}.", remedy);
            }
        }

        Require(
            row.Cells.Length <= Math.Max(header.Row.Cells.Length, header.Row.Width),
            "has more cells than the header",
            "Put quotes round a cell that has commas, or part its ids with spaces."
        );
        var probability = cells.Probability(row, header[RegisterField.Probability]);
        var values = Array.ConvertAll(effects, column => column < 0 ? null : cells.Effect(row, column));
        var cost = header[RegisterField.Cost] < 0 ? null : cells.Cost(row, header[RegisterField.Cost]);
        var activities = ActivitiesIn(row, label);
        var likely = values[1] ?? ((values[0] ?? values[2] ?? 0) + (values[2] ?? values[0] ?? 0)) / 2;
        var effect = new Estimate(values[0] ?? likely, likely, values[2] ?? likely);
        var kinds = effects
            .Where((_, place) => values[place] > 0)
            .Select(column => cells.IsPercentage(row, column))
            .Distinct()
            .ToList();
        Require(probability is not null, "has no probability", "Fill one in, such as 30%.");
        Require(
            values.Any(value => value is not null) || cost is not null,
            "has neither an effect nor a cost",
            "Fill in most_likely or cost."
        );
        var hasMiddle = values[1] is not null || values[0].HasValue == values[2].HasValue;
        Require(hasMiddle, "has only one end of its range", "Give both ends, or most_likely.");
        Require(kinds.Count < 2, "mixes percentages with periods", "Give all three values in one way.");
        Require(effect.IsValid, "has effects that do not rise", EstimateReader.Rising);
        Require(
            activities.Count > 0 || effect.Pessimistic == 0,
            "strikes no activity",
            "List their ids under activities."
        );
        return draft.Errors.Count > errors
            ? null
            : new RiskEvent(label, probability!.Value, effect, activities)
            {
                Name = row[name].OneLine,
                IsShare = kinds is [true],
                Cost = cost ?? 0,
            };
    }

    /// <summary>Ids, names or patterns, parted by commas, semicolons or new lines; or ids parted by spaces.</summary>
    private List<string> ActivitiesIn(Row row, string risk)
    {
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        var text = row[ActivitiesColumn].Text;
        var found = Find(text);
        if (found.Count > 0 || Blanks.Is(text))
        {
            return found;
        }

        var labels = text.Split([',', ';', '\n'], Tidy)
            .SelectMany(part => Find(part).Count > 0 ? [part] : part.Split(' ', Tidy));
        foreach (var label in labels)
        {
            var selected = Find(label);
            found.AddRange(selected);
            if (selected.Count == 0)
            {
                messages.Error(
                    row,
                    $"Risk {risk} strikes {Cell.Quote(label)}, "
                        + $"but {Path.GetFileName(draft.Path)} has no one such activity.",
                    "Give an activity's id. In a pattern, * stands for any text, as in *pour*."
                );
            }
        }

        return found;
    }

    private List<string> Find(string label) =>
        index.TryLoosely(label, out var entry) && entry is not null ? [entry.Id]
        : !label.AsSpan().ContainsAny('*', '?') ? []
        : draft
            .Activities.FindAll(activity =>
                activity.Normal.Duration > 0
                && (RuleRows.Matches(label, activity.Id) || RuleRows.Matches(label, activity.Name))
            )
            .ConvertAll(activity => activity.Id);
}
