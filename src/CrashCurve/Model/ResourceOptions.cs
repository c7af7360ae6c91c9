using System.Collections.ObjectModel;

namespace CrashCurve;

/// <summary>The limits that plans must keep. With any, activities may wait for a resource.</summary>
public sealed record ResourceOptions
{
    /// <summary>The most units in use at once, by the resource's name. These win over the project's own.</summary>
    public IReadOnlyDictionary<string, double> Limits { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    /// <summary>Whether each <see cref="Resource.Limit"/> is kept too.</summary>
    public bool Level { get; init; }

    /// <summary>What an activity needs when it is shortened or lengthened within a range.</summary>
    public CrashWith CrashWith { get; init; }

    internal bool HasLimits => Level || Limits.Count > 0;
}
