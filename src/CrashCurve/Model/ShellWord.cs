namespace CrashCurve.Model;

/// <summary>Writes an argument so that it can be copied into a command.</summary>
internal static class ShellWord
{
    /// <summary>
    /// Double quotes suit every shell, unless the text has something that a shell expands inside them.
    /// </summary>
    public static string Of(string argument) =>
        argument.Length > 0 && argument.All(letter => char.IsLetterOrDigit(letter) || "-_.,:=+%/".Contains(letter))
            ? argument
        : argument.AsSpan().ContainsAny("\"$`\\!") ? $"'{argument.Replace("'", @"'\''", StringComparison.Ordinal)}'"
        : $"\"{argument}\"";
}
