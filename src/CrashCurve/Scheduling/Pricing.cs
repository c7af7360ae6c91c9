using CrashCurve.Model;

namespace CrashCurve.Scheduling;

/// <summary>A project under one set of cost options: all that is needed to price a schedule. Immutable.</summary>
internal sealed class Pricing
{
    public Pricing(
        Project project,
        CostOptions costs,
        Commitments? commitments = null,
        ResourceOptions? resources = null
    )
    {
        Project = project;
        Costs = costs;
        Modes = new ModeTable(project, costs, hasEveryListed: resources?.HasLimits == true);
        Resources = project.Needs is null ? null : new ResourceRules(project, Modes, resources ?? new());
        IsLevelled = Resources?.Options.HasLimits == true;
        Time = new TimeRules(project, Modes, costs, commitments ?? Commitments.None, IsLevelled ? Resources : null);
        double normalCost = 0;
        double swing = 0;
        double savings = 0;
        foreach (var activity in project.Activities)
        {
            normalCost += activity.Normal.Cost;
            double most = 0;
            double least = 0;
            foreach (var premium in Modes.PremiumsOf(activity.Index))
            {
                most = Math.Max(most, Math.Abs(premium));
                least = Math.Min(least, premium);
            }

            swing += most;
            savings -= least;
        }

        NormalDirectCost = costs.DirectCost ?? normalCost;
        var withInterest = 1 + (costs.InterestRate * Horizon);
        Swing = swing * withInterest;
        MostSavings = savings * withInterest;
    }

    public Project Project { get; }

    public Network Network => Project.Network;

    public TimeRules Time { get; }

    /// <summary>Null if the project has no resources.</summary>
    public ResourceRules? Resources { get; }

    /// <summary>Whether resource limits are in force.</summary>
    public bool IsLevelled { get; }

    /// <summary>No schedule has a shorter T.</summary>
    public int Floor => Time.Floor;

    /// <summary>No schedule has a longer T.</summary>
    public int Horizon => Time.Horizon;

    public CostOptions Costs { get; }

    public ModeTable Modes { get; }

    /// <summary>Kn.</summary>
    public double NormalDirectCost { get; }

    /// <summary>The premiums and their interest never add up to more than this, either way.</summary>
    public double Swing { get; }

    /// <summary>Nor do those that are below zero add up to less than minus this.</summary>
    public double MostSavings { get; }

    /// <summary>The part of the total that the duration alone decides. It never falls as the duration grows.</summary>
    public double BaseCost(int duration) =>
        NormalDirectCost + (Costs.IndirectCost * duration) + (Costs.Contract?.CostAt(duration) ?? 0);
}
