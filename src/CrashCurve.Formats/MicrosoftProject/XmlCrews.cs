using CrashCurve.Calendars;
using CrashCurve.Formats.Schedules;

namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>Gives the file the units, resources and limits that a levelled plan counts on.</summary>
internal sealed class XmlCrews
{
    private const string FixedDuration = "1";

    private readonly ProjectXmlReader file;
    private readonly Replan plan;
    private readonly CrewPlan crews;
    private readonly XmlEdits edits;
    private readonly XmlResources reader;
    private readonly XmlTaskCalendars calendars;
    private readonly Dictionary<Resource, long> newUids = [];
    private readonly List<NewElement> newAssignments = [];
    private long lastAssignment;

    public XmlCrews(ProjectXmlReader file, Replan plan, CrewPlan crews, XmlEdits edits)
    {
        this.file = file;
        this.plan = plan;
        this.crews = crews;
        this.edits = edits;
        reader = new XmlResources(file.Source, file.Assignments);
        calendars = new XmlTaskCalendars(file, edits);
        lastAssignment = file.File.Root.Highest("Assignments", "Assignment", "UID");
        var lastResource = file.File.Root.Highest("Resources", "Resource", "UID");
        crews.NewResources.ForEach(each => newUids[each.Resource] = ++lastResource);
    }

    /// <summary>Whether the plan, and not the old work, sets an assignment's units.</summary>
    public bool Counts(XmlItem assignment, SourceTask task) => FactorOf(assignment, task) is not null;

    /// <summary>Whether the plan adds a resource to a task or takes one off, which fixes its duration.</summary>
    public bool Replaces(OutlineRow row, SourceTask task) =>
        crews.AddedTo(task).Any() || file.Assignments.Of(row).Any(item => FactorOf(item, task) == 0);

    /// <summary>Whether the plan gives a task other resources or other units.</summary>
    public bool Changes(OutlineRow row, SourceTask task) =>
        crews.AddedTo(task).Any() || file.Assignments.Of(row).Any(item => FactorOf(item, task) is not (null or 1));

    /// <summary>
    /// Writes a task's assignments, and says what they gain in work and in what Project makes it cost.
    /// </summary>
    public (long Work, double Cost) Write(OutlineRow row, SourceTask task)
    {
        var own = file.Assignments.Of(row).Where(item => Counts(item, task)).ToList();
        var added = crews.AddedTo(task).ToList();
        if (Replaces(row, task))
        {
            // Otherwise Project would take the duration and the calendar from the new assignments.
            edits.SetOrInsert(row.Item, "Type", FixedDuration);
            var worked = own.Select(item => file.Assignments.Resource(item.Text("ResourceUID"))!.Value)
                .Select(file.Assignments.CalendarOf)
                .Concat(added.Select(need => CalendarOf(need.Resource)));
            var isElapsed = XmlValues.IsElapsed(row.Item.Integer("DurationFormat"));
            if (!isElapsed && !row.IsManual && worked.Any(calendar => calendar != task.Calendar))
            {
                calendars.Keep(row.Item, task);
            }
        }

        List<(long Work, double Cost)> gains =
        [
            .. own.Select(item => Change(item, task, FactorOf(item, task)!.Value)),
            .. added.Select(need => Add(row, task, need.Resource, need.Units)),
        ];
        return (gains.Sum(gain => gain.Work), gains.Sum(gain => gain.Cost));
    }

    /// <summary>Adds what the file lacks, once its tasks are written.</summary>
    public void Complete()
    {
        foreach (var (uid, limit) in crews.NewLimits)
        {
            var resource = file.Assignments.Resource(uid)!.Value;
            edits.SetOrInsert(resource, "MaxUnits", XmlValues.Number(limit));
            foreach (var period in resource.Items("AvailabilityPeriods", "AvailabilityPeriod"))
            {
                edits.Set(period, "AvailableUnits", XmlValues.Number(limit));
            }
        }

        var id = file.File.Root.Highest("Resources", "Resource", "ID");
        var resources = crews.NewResources.ConvertAll(each =>
            ResourceElements.OfResource(newUids[each.Resource], ++id, each.Resource.Name, each.Limit)
        );
        calendars.Complete();
        edits.Append("Resources", resources);
        edits.Append("Assignments", newAssignments);
    }

    private double? FactorOf(XmlItem assignment, SourceTask task) =>
        crews.FactorOf(task, file.Source.Resources.Find(assignment.Text("ResourceUID")));

    private XmlItem? ItemOf(Resource resource) =>
        crews.KeyOf(resource) is { } uid ? file.Assignments.Resource(uid) : null;

    private WorkCalendar CalendarOf(Resource resource) =>
        ItemOf(resource) is { } item ? file.Assignments.CalendarOf(item) : file.Source.Calendar;

    private (long Work, double Cost) Change(XmlItem assignment, SourceTask task, double factor)
    {
        var units = reader.UnitsOf(assignment, task);
        if (units == 0 || (factor == 1 && plan.ChangeOf(task) == 0))
        {
            return (0, 0);
        }

        var planned = XmlValues.Number(CrewPlan.RoundedDown(units * factor));
        edits.SetOrInsert(assignment, "Units", planned);
        edits.Set(assignment, "PeakUnits", planned);
        var growth = CrewPlan.GrowthOf(factor, plan.StretchOf(task));
        var work = (long)Math.Round((XmlResources.WorkLeftIn(assignment) ?? 0) * growth);
        edits.AddWork(assignment, work);

        // A cost for each use goes by the units, and the rest by the work.
        var resource = file.Assignments.Resource(assignment.Text("ResourceUID"))!.Value;
        var left = assignment.Money("RemainingCost")
            ?? assignment.Money("Cost") - (assignment.Money("ActualCost") ?? 0);
        var perUse = assignment.Child("ActualStart") is null ? Math.Min(units * PerUse(resource), left ?? 0) : 0;
        var cost = Math.Round((((left ?? 0) - perUse) * growth) + (perUse * (factor - 1)), 2);
        edits.AddMoney(assignment, "Cost", cost);
        edits.AddMoney(assignment, "RemainingCost", cost);
        return (work, cost);
    }

    private static double PerUse(XmlItem? resource) => resource?.Money("CostPerUse") ?? 0;

    private (long Work, double Cost) Add(OutlineRow row, SourceTask task, Resource resource, double units)
    {
        var work = (long)Math.Round(units * plan.After.Early.Work[task.Index]);
        var item = ItemOf(resource);
        var cost = Math.Round(((item?.Number("StandardRate") ?? 0) * work / Clock.Hour) + (units * PerUse(item)), 2);
        var uid = crews.KeyOf(resource) ?? XmlValues.Number(newUids[resource]);
        newAssignments.Add(
            ResourceElements.OfAssignment(++lastAssignment, row.Uid, uid, units, work, plan.After[task], cost)
        );
        return (work, cost);
    }
}
