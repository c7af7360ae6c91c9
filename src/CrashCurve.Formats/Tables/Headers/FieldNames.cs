using System.Globalization;

namespace CrashCurve.Formats.Tables.Headers;

/// <summary>
/// The names that <c>--column</c> takes and <c>check</c> shows. Users' scripts hold them, so they never change.
/// </summary>
internal static class FieldNames
{
    /// <summary>An N stands for the number of a mode or a step.</summary>
    public static string Of(Field field) =>
        field switch
        {
            Field.Id => "id",
            Field.Name => "name",
            Field.Predecessors => "predecessors",
            Field.Successors => "successors",
            Field.LinkType => "link_type",
            Field.Lag => "lag",
            Field.From => "from",
            Field.To => "to",
            Field.Arrow => "arrow",
            Field.NormalDuration => "normal_duration",
            Field.NormalCost => "normal_cost",
            Field.CrashDuration or Field.CrashLimit => "crash_duration",
            Field.MaxReduction => "max_reduction",
            Field.CrashCost => "crash_cost",
            Field.ExtraCost => "extra_cost",
            Field.CostPerPeriod => "cost_per_period",
            Field.StepCost => "step_costN",
            Field.MaxDuration => "max_duration",
            Field.DelayCost => "delay_cost",
            Field.Mode => "mode",
            Field.ModeDuration => "durationN",
            Field.ModeCost => "costN",
            Field.ModePair => "modeN",
            Field.Optimistic => "optimistic",
            Field.MostLikely => "most_likely",
            Field.Pessimistic => "pessimistic",
            Field.TimeUnit => "time_unit",
            Field.EarliestStart => "earliest_start",
            Field.Constraint => "constraint",
            Field.Start => "start",
            Field.Finish => "finish",
            Field.Resources => "resources",
            Field.ModeResources => "resourcesN",
            Field.Units => "units",
            Field.ModeUnits => "unitsN",
            Field.Group => "group",
            Field.OutlineLevel => "outline_level",
            Field.Wbs => "wbs",
            Field.Summary => "summary",
            Field.Active => "active",
            Field.ActivityType => "activity_type",
            _ => "ignore",
        };

    /// <summary>For people: "crash duration", "cost 2".</summary>
    public static string Meaning(Field field, int number) =>
        field == Field.Ignored
            ? "ignored"
            : Of(field)
                .Replace('_', ' ')
                .Replace("N", " " + number.ToString(CultureInfo.InvariantCulture), StringComparison.Ordinal);

    public static string List() =>
        string.Join(", ", Enum.GetValues<Field>().Skip(1).Append(Field.Ignored).Select(Of).Distinct());

    /// <summary>A field by its name, or by any header that would be recognised; null for neither.</summary>
    public static (Field Field, int Number)? Parse(string name)
    {
        var stem = name.TrimEnd("0123456789".ToCharArray());
        var hasNumber = int.TryParse(
            name.AsSpan(stem.Length),
            NumberStyles.None,
            CultureInfo.InvariantCulture,
            out var number
        );
        var wanted = stem.Trim().ToLowerInvariant().Replace('-', '_').Replace(' ', '_') + (hasNumber ? "N" : "");
        foreach (var field in Enum.GetValues<Field>())
        {
            if (Of(field) == wanted || Meaning(field, number) == name)
            {
                return (field, number);
            }
        }

        return Column.Understand(0, name) is { Field: not (Field.Ignored or Field.CrashLimit) } column
            ? (column.Field, column.Number)
            : null;
    }
}
