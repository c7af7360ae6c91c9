using System.CommandLine;
using System.CommandLine.Parsing;
using CrashCurve.Cli.Options;
using CrashCurve.Reports.Runs;

namespace CrashCurve.Cli.Commands;

/// <summary>
/// Words the parser's complaints as a cause and a remedy, and catches the slips that it lets through.
/// </summary>
internal static class Misuse
{
    /// <summary>The first thing that is wrong with the arguments; null if nothing is.</summary>
    public static string? In(ParseResult result, Subcommand command, Subcommand[] commands)
    {
        // The parser takes the next option for a forgotten value, and an unknown option for the file if it comes first.
        foreach (var child in result.CommandResult.Children)
        {
            if (
                child is OptionResult { Option: { HelpName: not null } option } given
                && (given.Tokens is [] || IsOptionOf(command, given.Tokens[0].Value))
            )
            {
                return $"{option.Name} needs a value: {option.Name} {option.HelpName}.";
            }
        }

        var file = command.FileIn(result);
        var isFileAnOption = file is ['-', '-', ..] && !result.Tokens.Any(token => token.Type == TokenType.DoubleDash);
        return result.Errors.Count > 0 || isFileAnOption ? Explain(result, command, commands, file) : null;
    }

    /// <summary>In any spelling: by its name or its short form, alone or with its value attached.</summary>
    private static bool IsOptionOf(Subcommand command, string token)
    {
        var name = token.Split('=', ':')[0];
        return command.Syntax.Options.Any(option => option.Name == name || option.Aliases.Contains(name));
    }

    private static string Explain(ParseResult result, Subcommand command, Subcommand[] commands, string? file)
    {
        var seeHelp = $"See {Tool.Name} {command.Name} --help.";
        if (
            result.UnmatchedTokens.Prepend(file).FirstOrDefault(token => token is ['-', not (>= '0' and <= '9'), ..]) is
            { } unknown
        )
        {
            var name = unknown.Split('=')[0];
            if (command is RiskCommand && name is "--limit" or "--level")
            {
                return $"{command.Name} cannot keep resource limits, as {ResourceWording.WhyNoRisk}. "
                    + $"Leave {name} out, or use solve or plan.";
            }

            var owners = commands.Where(other => other.OptionNames.Contains(name)).Select(other => other.Name).ToList();
            return owners.Count > 0
                ? $"{name} is an option of {ResultWording.List(owners)}, not of {command.Name}. {seeHelp}"
                : $"{command.Name} has no option {name}. {Spelling.Suggest(name, command.OptionNames) ?? seeHelp}";
        }

        if (
            result.Errors.FirstOrDefault(error => error.SymbolResult is OptionResult) is
            { SymbolResult: OptionResult misused } error
        )
        {
            return misused.IdentifierTokenCount > 1
                ? $"{misused.Option.Name} is given more than once. Keep one."
                : error.Message;
        }

        if (file is null)
        {
            return $"{command.Name} needs a file: {Tool.Name} {command.Name} FILE. {seeHelp}";
        }

        return result.UnmatchedTokens is [var extra, ..]
            ? $"{command.Name} takes one file, but got '{file}' and '{extra}'. "
                + "Put quotes round a name or a value that has spaces."
            : $"{result.Errors[0].Message} {seeHelp}";
    }
}
