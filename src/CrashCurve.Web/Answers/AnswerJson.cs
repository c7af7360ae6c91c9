using CrashCurve.Formats.Input;
using CrashCurve.Formats.Text;
using CrashCurve.Reports.Json;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Web.Answers;

/// <summary>What the answers to the page share. Figures go as text, to be worded as everywhere else.</summary>
internal static class AnswerJson
{
    public static string Of(Action<JsonWriter> write)
    {
        using var text = new StringWriter();
        var json = new JsonWriter(text, AmountFormat.For(0, []));
        json.BeginObject();
        write(json);
        json.EndObject();
        return text.ToString();
    }

    public static void List<T>(this JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.BeginList(name);
        foreach (var item in items)
        {
            json.BeginObject();
            write(item);
            json.EndObject();
        }

        json.EndList();
    }

    public static void Problems(this JsonWriter json, string name, IEnumerable<InputProblem> problems) =>
        json.List(name, problems, problem =>
        {
            json.Text("file", problem.File);
            json.Text("place", problem.Place);
            json.Text("cause", problem.Cause);
            json.Text("remedy", problem.Remedy);
        });

    /// <summary>Every resource, with those that matter most first.</summary>
    public static void Resources(this JsonWriter json, Schedule asItStands)
    {
        json.List("resources", ResourceUse.ByWeightThenIdle(ResourceUse.Of(asItStands)), use =>
        {
            json.Text("name", use.Resource.Name);
            json.Text("peak", ResourceWording.Figure(use.Before.Peak));
            json.Text("fileLimit", use.Resource.Limit is { } limit ? ResourceWording.Figure(limit) : null);
        });
    }

    /// <summary>A sentence that is about no one place.</summary>
    public static InputProblem General(string sentence) => new("", "", sentence, "");
}
