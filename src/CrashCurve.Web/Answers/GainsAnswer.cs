using CrashCurve.Reports.Json;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Web.Answers;

/// <summary>Which limits bind the selected plan, and what one more unit of each would gain.</summary>
internal static class GainsAnswer
{
    public static void Write(Run run, JsonWriter json)
    {
        var binding = run.Gains.Where(gain => gain.Binds).ToList();
        json.Text("summary", ResourceWording.Binding(run));
        json.Text("caveat", binding.Count == 0 ? "" : ResourceWording.GainCaveat);
        json.List("gains", binding, gain =>
        {
            json.Text("name", gain.Resource.Name);
            json.Text("gain", ResourceWording.OneMore(gain, run));
        });
    }
}
