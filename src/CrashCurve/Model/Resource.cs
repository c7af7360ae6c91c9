namespace CrashCurve;

/// <summary>Labour or plant that activities hold while they run, and give back when they finish.</summary>
public sealed class Resource
{
    internal Resource(int index, string name, double? limit, string? code)
    {
        Index = index;
        Name = name;
        Limit = limit;
        Code = code;
    }

    /// <summary>Unique in the project.</summary>
    public string Name { get; }

    /// <summary>
    /// The units that there are; null if the project does not say. Only <see cref="ResourceOptions.Level"/> keeps it.
    /// </summary>
    public double? Limit { get; }

    /// <summary>A second name that a limit may call it by, such as Primavera's resource id; or null.</summary>
    internal string? Code { get; }

    /// <summary>The position in <see cref="Project.Resources"/>.</summary>
    internal int Index { get; }
}
