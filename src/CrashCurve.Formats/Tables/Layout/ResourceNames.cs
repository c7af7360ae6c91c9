using CrashCurve.Formats.Input;
using CrashCurve.Model;

namespace CrashCurve.Formats.Tables.Layout;

/// <summary>The draft's resources as a table may call them: by name, in any letter case, or by code.</summary>
internal sealed class ResourceNames
{
    private readonly List<ResourceEntry> resources;
    private readonly HashSet<string> exact;
    private readonly Dictionary<string, string> loose = new(StringComparer.OrdinalIgnoreCase);

    public ResourceNames(ProjectDraft draft)
    {
        resources = draft.Resources;
        exact = [.. resources.Select(resource => resource.Name)];
        resources.ForEach(resource => loose.TryAdd(resource.Name, resource.Name));
        resources.ForEach(resource => loose.TryAdd(resource.Code ?? resource.Name, resource.Name));
    }

    public bool Has(string typed) => loose.ContainsKey(typed);

    /// <summary>The resource's own name. One that is new joins the draft.</summary>
    public string Add(string typed)
    {
        if (loose.TryAdd(typed, typed))
        {
            resources.Add(new ResourceEntry(typed, null));
        }

        return exact.Contains(typed) ? typed : loose[typed];
    }
}
