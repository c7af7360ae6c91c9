using CrashCurve.Formats.Input;

namespace CrashCurve.Formats.Schedules;

/// <summary>
/// A file's text, which can be written again with some stretches replaced and every other byte as it was.
/// </summary>
internal sealed class SourceText(string path, byte[] bytes, string? encoding)
{
    private readonly DecodedText decoded = TextDecoder.Decode(path, bytes, encoding);

    public string Path => path;

    public string Text => decoded.Text;

    /// <summary>The warning for a code page that was guessed, if it matters to any of these names.</summary>
    public IEnumerable<InputProblem> WarningsOn(IEnumerable<string?> names) =>
        decoded.IsGuess && names.Any(name => !System.Text.Ascii.IsValid(name)) ? [TextDecoder.GuessWarning(path)] : [];

    /// <summary>Whether the file's encoding has every character of a text.</summary>
    public bool CanHold(string text) => decoded.Encoding.GetString(decoded.Encoding.GetBytes(text)) == text;

    /// <summary>Writes the file with edits that do not overlap. Those at one place keep their order.</summary>
    public void Write(IEnumerable<TextEdit> edits, Stream output)
    {
        if (!decoded.Encoding.GetBytes(Text).AsSpan().SequenceEqual(bytes.AsSpan(decoded.MarkLength)))
        {
            throw new InputException(
                new InputProblem(
                    path,
                    "",
                    $"Some of the file is not valid {decoded.Encoding.WebName}, "
                        + "and writing it again would change that text.",
                    "Give --encoding the code page that it was saved in."
                )
            );
        }

        output.Write(bytes, 0, decoded.MarkLength);
        var at = 0;
        foreach (var (start, end, replacement) in edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.End))
        {
            output.Write(decoded.Encoding.GetBytes(Text, at, start - at));
            output.Write(decoded.Encoding.GetBytes(replacement));
            at = end;
        }

        output.Write(decoded.Encoding.GetBytes(Text, at, Text.Length - at));
    }
}

/// <summary>Replaces the characters from <c>Start</c> up to <c>End</c>.</summary>
internal readonly record struct TextEdit(int Start, int End, string Replacement);
