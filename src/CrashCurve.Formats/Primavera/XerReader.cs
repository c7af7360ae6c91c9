using System.Globalization;
using CrashCurve.Formats.Input;
using CrashCurve.Formats.Schedules;
using CrashCurve.Formats.Text;
using CrashCurve.Model;

namespace CrashCurve.Formats.Primavera;

/// <summary>Reads one project of a Primavera XER file into a schedule.</summary>
internal sealed class XerReader : IScheduleFile
{
    private static readonly SchedulingRules PrimaveraRules = new()
    {
        FinishWaitsForWorkingTime = true,
        MilestoneKindSetsTimeOfDay = true,
    };

    private readonly Dictionary<string, SourceTask> tasksByKey = [];

    /// <exception cref="InputException">The file is malformed, or it is not clear which project is meant.</exception>
    public XerReader(XerDocument document, ReadOptions options)
    {
        Document = document;
        var path = document.Source.Path;
        var faults = document.Faults;
        var warnings = CheckWhole(document).ToList();
        var rows = document.Rows("TASK").ToList();
        Projects = new XerProjects(document, rows, options.Project);
        foreach (var row in rows.Where(row => !AllRows.TryAdd(row.Key("task_id") ?? "", row)))
        {
            faults.Add(row.Place, "This activity has no task_id of its own.");
        }

        rows.RemoveAll(row => !Projects.Owns(row));
        SourceSchedule.CheckSize(path, rows.Count, document.Tables("TASKPRED").Sum(table => table.RowCount));
        var project = Projects.Chosen;
        var planned = project.Instant("plan_start_date");
        var dataDate = project.Instant("last_recalc_date")
            ?? planned
            ?? rows.Min(row => XerActivity.StoredDates(row)?.Start ?? row.Instant("target_start_date"))
            ?? throw faults.Fatal(
                project.Place,
                "The project has no data date and no planned start.",
                "Schedule it in Primavera, and export it again."
            );
        Calendars = new XerCalendars(document, project);
        if (options.AsLastScheduled)
        {
            Calendars.DropNewHolidays(rows);
        }

        Source = new SourceSchedule
        {
            Path = path,
            Format = "Primavera XER",
            Rules = PrimaveraRules,
            Calendar = Calendars.ProjectDefault,
            Title = Projects.Title,
            Currency = CurrencyOf(document),
            Start = Math.Max(dataDate, planned ?? 0),
            StoredFinish = project.Instant("scd_end_date"),
            MustFinishBy = project.Instant("plan_end_date"),
        };
        var settings = document.Rows("SCHEDOPTIONS").FirstOrDefault(Projects.Owns);
        ReadActivities(
            rows,
            new XerActivity(Source, Calendars, dataDate, options.AsLastScheduled)
            {
                UsesExpectedFinishes = settings?.Key("sched_use_expect_end_flag") != "N",
                Resources = new XerResourceCalendars(document, Calendars, Source.Caveats),
            }
        );
        new XerLinks(this, Calendars, settings, dataDate).Read();
        ReadCosts();
        ReadUserFields();
        XerGroups.Read(this);
        XerResources.Read(this);
        Calendars.Note(Source);
        faults.ThrowIfAny();
        Source.Warnings.AddRange([
            .. warnings,
            .. Projects.Warnings,
            .. document.Source.WarningsOn(Source.Tasks.Select(task => task.Name).Append(Source.Title)),
        ]);
        if (options.AsLastScheduled)
        {
            NoteRescheduledFinish(options);
        }
    }

    public SourceSchedule Source { get; }

    public string Extension => ".xer";

    public XerDocument Document { get; }

    public XerProjects Projects { get; }

    public XerCalendars Calendars { get; }

    /// <summary>The TASK rows of every project in the file, by task_id.</summary>
    public Dictionary<string, XerRow> AllRows { get; } = [];

    public List<(XerRow Row, SourceTask Task)> Activities { get; } = [];

    public List<XerRow> Hammocks { get; } = [];

    /// <summary>The activity that a column names; null if it is a hammock or lies in another project.</summary>
    public SourceTask? TaskOf(XerRow row, string column) =>
        tasksByKey.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(row[column], out var task) ? task : null;

    public void WriteBack(Replan plan, Stream output) => new XerWriteBack(this, plan).Write(output);

    /// <summary>
    /// Links follow the activities, so a file that was cut short can look like a valid and much shorter project.
    /// </summary>
    private static IEnumerable<InputProblem> CheckWhole(XerDocument document)
    {
        const string Cause = "The file lacks its last line, %E, so it may have been cut short.";
        const string Remedy = "Export or copy it again.";
        return document.IsClosed ? []
            : document.Tables("TASKPRED").Count > 0 && document.Source.Text[^1] is '\n' or '\r'
                ? [new InputProblem(document.Source.Path, "", Cause, Remedy)]
            : throw document.Faults.Fatal("", Cause, Remedy);
    }

    /// <summary>
    /// The symbol if it is plain: any other depends on the code page, and the currency's code is safer.
    /// </summary>
    private static string? CurrencyOf(XerDocument document)
    {
        var code = document.Header.ElementAtOrDefault(8)?.Trim();
        var symbol = document
            .Rows("CURRTYPE")
            .FirstOrDefault(row => row["curr_short_name"].SequenceEqual(code))
            ?.Key("curr_symbol");
        return symbol is "$" or "£" or "€" ? symbol
            : code is { Length: > 0 and <= 6 } ? code
            : null;
    }

    private void ReadActivities(List<XerRow> rows, XerActivity reader)
    {
        foreach (var row in rows)
        {
            if (XerActivity.IsHammock(row))
            {
                Hammocks.Add(row);
                Source.Caveats.Add(Caveat.Hammock, XerActivity.IdOf(row));
                continue;
            }

            var task = Source.Add(reader.Read(row));
            tasksByKey[row.Key("task_id") ?? ""] = task;
            Activities.Add((row, task));
        }

        if (Activities.Count == 0)
        {
            throw Document.Faults.Fatal(
                "",
                "The project has only level-of-effort and WBS summary activities.",
                "Add the work that they span."
            );
        }
    }

    private void NoteRescheduledFinish(ReadOptions options)
    {
        var hasChanged = Source.Caveats.Has(Caveat.NewHoliday) || Source.Caveats.Has(Caveat.NewDuration);
        if (!hasChanged && Activities.TrueForAll(item => item.Row["expect_end_date"].IsEmpty))
        {
            return;
        }

        var finish = DateOnly.FromDayNumber(
            new XerReader(Document, options with { AsLastScheduled = false }).Source.Settle().LastDay
        );
        Source.RescheduledFinish = finish;
        if (hasChanged)
        {
            Source.Warnings.Add(
                new InputProblem(
                    Source.Path,
                    "",
                    "Holidays or durations have changed since Primavera last scheduled this project. "
                        + "It is shown as it was scheduled then; scheduled again, "
                        + $"it finishes on {Wording.Date(finish)}.",
                    "solve and plan count the changes. To see them here, add --reschedule."
                )
            );
        }
    }

    private void ReadCosts()
    {
        foreach (var row in Document.Rows("TASKRSRC").Concat(Document.Rows("PROJCOST")))
        {
            if (TaskOf(row, "task_id") is { } task)
            {
                task.Cost += row.Number("target_cost") ?? 0;
                task.CostLeft = row.Number("remain_cost") is { } left ? (task.CostLeft ?? 0) + left : task.CostLeft;
            }
        }
    }

    private void ReadUserFields()
    {
        var labels = new Dictionary<string, string>();
        foreach (var type in Document.Rows("UDFTYPE").Where(type => type["table_name"] is "TASK"))
        {
            labels[type.Key("udf_type_id") ?? ""] = type.Text("udf_type_label") ?? type.Text("udf_type_name") ?? "";
        }

        foreach (var row in labels.Count > 0 ? Document.Rows("UDFVALUE") : [])
        {
            if (
                labels.TryGetValue(row.Key("udf_type_id") ?? "", out var label)
                && TaskOf(row, "fk_id") is { } task
                && (
                    row.Number("udf_number")?.ToString("0.########", CultureInfo.InvariantCulture)
                    ?? row.Text("udf_text")
                )
                    is { } value
            )
            {
                (task.Fields ??= [])[label] = value;
            }
        }
    }
}
