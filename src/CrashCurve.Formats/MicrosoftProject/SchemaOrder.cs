namespace CrashCurve.Formats.MicrosoftProject;

/// <summary>The order in which Project wants the children of the elements into which a plan may insert one.</summary>
internal static class SchemaOrder
{
    private static readonly string[] Task = Names(
        """
        Type IsNull CreateDate Contact WBS WBSLevel OutlineNumber OutlineLevel Priority Start Finish Duration
        FixedCost FixedCostAccrual PercentComplete PercentWorkComplete Cost OvertimeCost OvertimeWork
        ActualStart ActualFinish ActualDuration ActualCost ActualOvertimeCost ActualWork ActualOvertimeWork
        RegularWork RemainingDuration RemainingCost RemainingWork RemainingOvertimeCost RemainingOvertimeWork ACWP CV
        ConstraintType CalendarUID ConstraintDate Deadline LevelAssignments LevelingCanSplit LevelingDelay
        LevelingDelayFormat PreLeveledStart PreLeveledFinish Hyperlink HyperlinkAddress HyperlinkSubAddress
        IgnoreResourceCalendar Notes HideBar Rollup BCWS BCWP PhysicalPercentComplete EarnedValueMethod
        PredecessorLink ExtendedAttribute Baseline OutlineCode IsPublished TimephasedData
        """
    );

    private static readonly string[] Resource = Names(
        """
        MaxUnits PeakUnits OverAllocated AvailableFrom AvailableTo Start Finish CanLevel AccrueAt Work RegularWork
        StandardRate Cost OvertimeRate CostPerUse CalendarUID Notes IsGeneric IsInactive IsCostResource
        ExtendedAttribute Baseline AvailabilityPeriods Rates TimephasedData
        """
    );

    private static readonly string[] Assignment = Names(
        "Units UpdateNeeded VAC Work WorkContour BCWS BCWP BookingType CreationDate "
            + "ExtendedAttribute Baseline TimephasedData"
    );

    /// <summary>A child of a Task, a Resource or an Assignment, and the usual ones that follow it.</summary>
    public static string[] From(string owner, string child)
    {
        var order = owner switch
        {
            "Task" => Task,
            "Resource" => Resource,
            _ => Assignment,
        };
        return order[Array.IndexOf(order, child)..];
    }

    private static string[] Names(string list) => list.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
}
