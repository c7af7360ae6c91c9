namespace CrashCurve.Formats.Tables.Headers;

/// <summary>
/// From a header's words to its field. Of two columns for one field, the higher rank says it more plainly.
/// </summary>
internal static class FieldRules
{
    private const Word Measures =
        Word.Normal
        | Word.Planned
        | Word.Loose
        | Word.Crash
        | Word.Least
        | Word.Most
        | Word.Possible
        | Word.Reduce
        | Word.Time
        | Word.Cost
        | Word.Extra
        | Word.Per
        | Word.Doubtful
        | Word.Delay
        | Word.Mode
        | Word.Count
        | Word.To;

    private static readonly Match Nothing = new(Field.Ignored);

    public static Match For(Phrase phrase)
    {
        var words = phrase.Words & ~(Word.Activity | Word.Of);
        if (phrase.Number is null && (ForDates(phrase, words) ?? ForGroups(words)) is { } side)
        {
            return side;
        }

        if (phrase.Number is not null && (words & ~(Word.Name | Word.Mode)) == Word.Resource)
        {
            return new(Field.ModeResources);
        }

        if (phrase.Has(Word.Unknown | Word.Aside | Word.Caution | Word.Constraint | Word.NotBefore | Word.Group))
        {
            return Nothing;
        }

        if (phrase.Has(Word.Predecessor | Word.Successor | Word.Lag | Word.Link))
        {
            return ForLinks(phrase, words);
        }

        if (phrase.Has(Word.Estimate))
        {
            return ForEstimates(phrase, words);
        }

        var isMeasure =
            phrase.Has(Measures & ~(Word.Mode | Word.Count | Word.To))
            || phrase.Unit is not null
            || phrase.Currency is not null;
        var isCost =
            phrase.Has(Word.Cost) || (phrase.Currency is not null && (!phrase.Has(Word.Time) || phrase.Has(Word.Per)));
        return !isMeasure ? ForLabels(phrase, words)
            : (words & ~Measures) != 0 ? Nothing
            : isCost ? ForCosts(phrase)
            : ForTimes(phrase);
    }

    private static Match? ForDates(Phrase phrase, Word words) =>
        (words & ~(Word.Date | Word.Time | Word.Planned | Word.Loose | Word.Possible)) switch
        {
            Word.Start => new(Field.Start, phrase.Has(Word.Loose) ? 0 : 2),
            Word.End => new(Field.Finish, phrase.Has(Word.Loose) ? 0 : 2),
            Word.Early | Word.End => new(Field.Finish, 1),

            // Most often this is a result, which must not hold anything back.
            Word.Early | Word.Start => new(Field.EarliestStart, 1, IsDoubtful: true),
            Word.NotBefore or (Word.NotBefore | Word.Start) => new(Field.EarliestStart, 3),
            Word.Constraint when phrase.Has(Word.Date) => new(Field.EarliestStart, 2),
            Word.Constraint or (Word.Constraint | Word.Type) => new(Field.Constraint),
            _ => null,
        };

    private static Match? ForGroups(Word words) =>
        (words & ~Word.Name) switch
        {
            Word.Resource or (Word.Resource | Word.To) or (Word.Resource | Word.Id) => new(Field.Resources),
            Word.Group or (Word.Group | Word.Id) => new(Field.Group),
            Word.Outline when words != Word.Outline => new(Field.Group),
            _ => null,
        };

    private static Match ForEstimates(Phrase phrase, Word words)
    {
        // The symbol may follow the words: "Optimistic time to", "Most likely (tm)".
        const Word Allowed = Word.Estimate | Word.Time | Word.Loose | Word.Normal | Word.Planned | Word.To;
        return (words & ~Allowed) != 0 || phrase.Currency is not null ? Nothing
            : phrase.Has(Word.Optimistic) ? new(Field.Optimistic)
            : phrase.Has(Word.Pessimistic) ? new(Field.Pessimistic)
            : new(Field.MostLikely);
    }

    private static Match ForLinks(Phrase phrase, Word words)
    {
        const Word Allowed =
            Word.Id | Word.Count | Word.Name | Word.Details | Word.Link | Word.Start | Word.End | Word.To;
        var side = words & (Word.Predecessor | Word.Successor);
        var rest = words & ~side;
        return rest switch
        {
            _ when phrase.Has(Word.Lag) => (rest & ~(Word.Lag | Word.Time | Word.Link)) == 0 ? new(Field.Lag) : Nothing,
            Word.Type or (Word.Type | Word.Link) => new(Field.LinkType, 1),
            Word.Link when side == Word.None => new(Field.LinkType),
            _ when side is not (Word.Predecessor or Word.Successor) => Nothing,
            Word.Node => new(side == Word.Predecessor ? Field.From : Field.To),
            // "Number of predecessors" counts them.
            _ when (rest & ~Allowed) != 0 || phrase.Opening == Word.Count => Nothing,
            _ => new(
                side == Word.Predecessor ? Field.Predecessors : Field.Successors,
                phrase.Has(Word.Details) ? 3
                    : phrase.Has(Word.Name) ? 1
                    : 2
            ),
        };
    }

    private static Match ForLabels(Phrase phrase, Word words)
    {
        var ofActivity = phrase.Has(Word.Activity);
        return (words & ~(Word.Id | Word.Count)) switch
        {
            Word.None when words == Word.None => ofActivity ? new(Field.Id, 2, IsDoubtful: true) : Nothing,
            Word.None => new(
                Field.Id,
                ofActivity ? 4
                    : phrase.Has(Word.Id) ? 3
                    : 1
            ),
            Word.Name => new(Field.Name, 1),
            Word.Details => new(Field.Name),
            Word.From or (Word.From | Word.Node) or (Word.Start | Word.Node) or (Word.Start | Word.Node | Word.From) =>
                new(Field.From),
            Word.To or (Word.To | Word.Node) or (Word.End | Word.Node) or (Word.End | Word.Node | Word.To) => new(
                Field.To
            ),
            (Word.From | Word.To) or (Word.From | Word.To | Word.Node) => new(Field.Arrow),
            Word.Node => new(Field.Id),
            Word.Mode or (Word.Mode | Word.Name) when phrase.Number is not null => new(Field.ModePair),
            // Project's "Task Mode" says how a task is scheduled, and "Number of modes" counts them.
            Word.Mode or (Word.Mode | Word.Name) when !ofActivity && phrase.Opening != Word.Count => new(Field.Mode),
            Word.Type => new(ofActivity ? Field.ActivityType : Field.LinkType),
            Word.Level or (Word.Outline | Word.Level) => new(Field.OutlineLevel, phrase.Has(Word.Outline) ? 1 : 0),
            Word.Outline => new(Field.Wbs),
            Word.Summary => new(Field.Summary),
            Word.Active => new(Field.Active),
            _ => Nothing,
        };
    }

    private static Match ForCosts(Phrase phrase)
    {
        var isOfCrashing = phrase.Has(Word.Crash | Word.Reduce | Word.Extra);
        var isRate = phrase.Has(Word.Per) || phrase.Unit is not null;
        // The cost at the maximum duration is that of the delay, and the maximum cost that of the crash.
        if (phrase.Has(Word.Delay) || (phrase.Has(Word.Most) && phrase.Has(Word.Time) && !isOfCrashing))
        {
            return isRate || isOfCrashing ? Nothing : new(Field.DelayCost);
        }

        return phrase switch
        {
            _ when phrase.Has(Word.Normal | Word.Planned) && (isRate || isOfCrashing) => Nothing,
            { Number: not null } => isRate ? new(Field.StepCost)
            : phrase.Has(Word.Extra | Word.Reduce | Word.Loose) && !phrase.Has(Word.Mode) ? Nothing
            : new(Field.ModeCost),
            _ when isRate => new(Field.CostPerPeriod, isOfCrashing ? 1 : 0, IsDoubtful: !isOfCrashing),
            _ when phrase.Has(Word.Extra) => new(Field.ExtraCost, 1, phrase.Has(Word.Doubtful)),
            _ when phrase.Has(Word.Reduce)
                    || (isOfCrashing && phrase.Has(Word.To | Word.Of) && phrase.Opening is not Word.Crash) => new(
                Field.ExtraCost,
                IsDoubtful: true
            ),
            _ when isOfCrashing || (phrase.Has(Word.Least) && phrase.Has(Word.Time)) => new(
                Field.CrashCost,
                phrase.Has(Word.Loose) ? 2 : 1
            ),
            _ when phrase.Has(Word.Most) => new(Field.CrashCost),
            _ => phrase.Has(Word.Possible) ? Nothing : new(Field.NormalCost, NormalRank(phrase)),
        };
    }

    private static Match ForTimes(Phrase phrase) =>
        phrase switch
        {
            _ when phrase.Has(Word.Extra) || (phrase.Has(Word.Per) && !phrase.Has(Word.Time)) => Nothing,
            { Number: not null } => phrase.Has(Word.Reduce | Word.Loose)
            || !(phrase.Has(Word.Time) || phrase.Unit is not null)
                ? Nothing
                : new(Field.ModeDuration),
            _ when phrase.Has(Word.Reduce) => new(Field.MaxReduction, phrase.Has(Word.Most | Word.Possible) ? 1 : 0),
            _ when phrase.Has(Word.Least) => new(Field.CrashDuration, 1),
            // "Max crash days" counts the days saved, but "maximum crash time" and "crash limit" are written for both
            // things.
            _ when phrase.Has(Word.Crash)
                    && phrase.Has(Word.Most | Word.Possible | Word.Count)
                    && !phrase.Has(Word.Time)
                    && phrase.Unit is not null => new(
                phrase.Opening == Word.Crash && !phrase.Has(Word.Most) ? Field.CrashLimit : Field.MaxReduction,
                1
            ),
            _ when phrase.Has(Word.Crash)
                    && (
                        phrase.Has(Word.Most | Word.Possible | Word.To)
                        || (phrase.Has(Word.Doubtful) && phrase.Opening == Word.Time)
                    ) => new(Field.CrashLimit),
            _ when phrase.Has(Word.Crash) => phrase.Has(Word.Normal) ? Nothing
            : phrase.Has(Word.Doubtful) && !phrase.Has(Word.Time) ? new(Field.CrashLimit)
            : new(Field.CrashDuration, phrase.Has(Word.Time) ? 3 : 2),
            _ when phrase.Has(Word.Most) || (phrase.Has(Word.Delay) && phrase.Has(Word.Time)) => new(Field.MaxDuration),
            _ when phrase.Has(Word.Possible | Word.Delay) => Nothing,
            _ when phrase.Has(Word.Time) => new(Field.NormalDuration, NormalRank(phrase) + 1),
            _ when phrase.Has(Word.Normal) => new(Field.NormalDuration, NormalRank(phrase)),
            _ => phrase.Unit is null ? Nothing : new(Field.NormalDuration),
        };

    private static int NormalRank(Phrase phrase) =>
        phrase.Has(Word.Normal) ? 4
        : phrase.Has(Word.Planned) ? 3
        : phrase.Has(Word.Loose | Word.Least) ? 0
        : 2;

    /// <param name="Field">What the column holds.</param>
    /// <param name="Rank">How plainly the header says so.</param>
    /// <param name="IsDoubtful">
    /// The header has a second sense: "Activity" may be a name, "Cost to crash" a rate.
    /// </param>
    internal sealed record Match(Field Field, int Rank = 0, bool IsDoubtful = false);
}
