namespace CrashCurve.Risk.Drawing;

/// <summary>A project's estimates and risks, by the positions of its activities. Immutable.</summary>
internal sealed class RiskModel
{
    public RiskModel(Project project, RiskOptions options)
    {
        var activities = project.Activities;
        bool IsOpen(int activity) => project.Clock?.Tasks[activity].IsComplete != true;

        Options = options;
        Estimates = [.. activities.Select(activity => IsOpen(activity.Index) ? EstimateOf(project, activity) : null)];
        Ranges = new DrawRange[activities.Length];
        IsAdded = new bool[activities.Length];
        foreach (var activity in activities)
        {
            if (Estimates[activity.Index] is { } estimate)
            {
                var normal = activity.Normal.Length;
                IsAdded[activity.Index] = normal == 0;
                Ranges[activity.Index] =
                    normal == 0 ? DrawRange.Of(estimate) : DrawRange.Of(estimate.Times(1 / normal), 1);
            }
        }

        Risks = [.. project.Risks.Register];
        var positions =
            Risks.Length == 0 ? [] : activities.ToDictionary(activity => activity.Id, activity => activity.Index);
        Struck =
        [
            .. Risks.Select(risk => risk.Activities.Select(id => positions[id]).Distinct().Where(IsOpen).ToArray()),
        ];
        var delayed = Struck.Where((_, risk) => !Risks[risk].IsShare).SelectMany(struck => struck).ToHashSet();
        DelayRows = new int[activities.Length];
        for (var activity = 0; activity < DelayRows.Length; activity++)
        {
            DelayRows[activity] = IsAdded[activity] || delayed.Contains(activity) ? DelayRowCount++ : -1;
        }

        var isTriangular = options is { Distribution: Distribution.Triangular, Correlation: 0 };
        IsTriangle = [.. Ranges.Select((range, activity) => isTriangular && range.Width > 0 && !IsAdded[activity])];
        foreach (var activity in Struck.Where((_, risk) => Risks[risk].IsShare).SelectMany(struck => struck))
        {
            IsTriangle[activity] = false;
        }

        IsCertain =
            Risks.Length == 0 && Array.TrueForAll(Ranges, range => range is { Width: 0, Least: > -1e-7f and < 1e-7f });
    }

    public RiskOptions Options { get; }

    /// <summary>Each activity's own, or the one for all; null where its duration is certain.</summary>
    public Estimate?[] Estimates { get; }

    /// <summary>The range of each activity's excess, or of its delay if <see cref="IsAdded"/>.</summary>
    public DrawRange[] Ranges { get; }

    /// <summary>Whether an activity normally takes no time, so that its estimate cannot be a share of that.</summary>
    public bool[] IsAdded { get; }

    /// <summary>Whether an activity's excess is triangular, independent, and scaled by no risk.</summary>
    public bool[] IsTriangle { get; }

    public RiskEvent[] Risks { get; }

    /// <summary>By risk: the unfinished activities that it strikes.</summary>
    public int[][] Struck { get; }

    /// <summary>Where a block keeps each activity's delay; −1 if it has none.</summary>
    public int[] DelayRows { get; }

    public int DelayRowCount { get; }

    /// <summary>Whether every run is the plan itself.</summary>
    public bool IsCertain { get; }

    /// <summary>The most own days that each activity can take in any plan.</summary>
    public double[] WorstDurations(Project project)
    {
        var worst = new double[Ranges.Length];
        for (var activity = 0; activity < worst.Length; activity++)
        {
            var longest = project.Activities[activity].LongestDuration;
            var most = Math.Max(Ranges[activity].Most, 0);
            worst[activity] = longest + (IsAdded[activity] ? most : longest * (double)most);
        }

        // Shares go last, which can only overstate.
        foreach (var (index, risk) in Risks.Index().OrderBy(pair => pair.Item.IsShare))
        {
            foreach (var activity in Struck[index])
            {
                worst[activity] += risk.Effect.Pessimistic * (risk.IsShare ? worst[activity] : 1);
            }
        }

        return worst;
    }

    private Estimate? EstimateOf(Project project, Activity activity) =>
        project.Risks.Estimates.GetValueOrDefault(activity.Id)
        ?? (
            Options.Uncertainty is var (low, high) && activity.Normal.Length > 0
                ? new Estimate(low, 1, high).Times(activity.Normal.Length)
                : null
        );
}
