using CrashCurve.Formats.Tables.Languages;
using CrashCurve.Formats.Tables.Sheets;
using CrashCurve.Formats.Tables.Values;
using CrashCurve.Formats.Text;

namespace CrashCurve.Formats.Tables.Headers;

/// <summary>A column, and what it is taken for.</summary>
internal sealed class Column
{
    /// <summary>The rank of a column that <c>--column</c> names.</summary>
    private const int Given = 100;

    private Column(int index, string title, Language? language)
    {
        Index = index;
        Title = title;
        Phrase = new Phrase(title, language);
        (Field, Rank, IsDoubtful) = FieldRules.For(Phrase);
        Number = Phrase.Number ?? 0;
        Unit = Phrase.Unit;
        Currency = Phrase.Currency;
        Scale = Phrase.Scale;
    }

    public int Index { get; }

    /// <summary>The header, its rows joined by spaces; empty if it has none.</summary>
    public string Title { get; }

    public Phrase Phrase { get; }

    public Field Field { get; set; }

    /// <inheritdoc cref="Phrase.Number"/>
    public int Number { get; set; }

    /// <inheritdoc cref="FieldRules.Match.Rank"/>
    public int Rank { get; set; }

    /// <inheritdoc cref="FieldRules.Match.IsDoubtful"/>
    public bool IsDoubtful { get; private set; }

    public TimeUnit? Unit { get; private set; }

    public string? Currency { get; private set; }

    public double Scale { get; private set; }

    /// <summary>Set where the cells, and not the header, gave the field.</summary>
    public Inference? Inference { get; private set; }

    /// <summary>It is not read, although its cells look as if they could change the answer.</summary>
    public bool IsSuspect { get; set; }

    /// <summary>Nothing says what it holds, or that it does not count.</summary>
    public bool IsOpen =>
        Field == Field.Ignored && !IsGiven && !Phrase.Has(Word.Aside | Word.Caution | Word.Constraint);

    /// <summary>Primavera's name for a group, and many a textbook's for the id.</summary>
    public bool IsActivityCode => Title.Replace('_', ' ').Equals("activity code", StringComparison.OrdinalIgnoreCase);

    public bool IsGiven => Rank == Given;

    public bool IsDuration =>
        Field
            is Field.NormalDuration
                or Field.CrashDuration
                or Field.MaxReduction
                or Field.CrashLimit
                or Field.MaxDuration
                or Field.ModeDuration;

    public bool IsEstimate => Field is Field.Optimistic or Field.MostLikely or Field.Pessimistic;

    public bool IsTime => IsDuration || IsEstimate || Field == Field.Lag;

    public bool IsAmount =>
        Field
            is Field.NormalCost
                or Field.CrashCost
                or Field.ExtraCost
                or Field.CostPerPeriod
                or Field.StepCost
                or Field.DelayCost
                or Field.ModeCost;

    public bool IsLinks => Field is Field.Predecessors or Field.Successors;

    public bool IsResourceList => Field is Field.Resources or Field.ModeResources;

    public bool IsUnits => Field is Field.Units or Field.ModeUnits;

    /// <summary>The resource whose units it holds, where a limit has named it.</summary>
    public string? Resource { get; set; }

    /// <summary>It says how the activity's duration can change.</summary>
    public bool IsOption =>
        Field == Field.ModePair
        || ((IsDuration || IsAmount) && Field is not (Field.NormalDuration or Field.NormalCost));

    /// <summary>For a message.</summary>
    public string Quoted => Title.Length > 0 ? Cell.Quote(Title) : $"column {Sheet.Letters(Index)}";

    public static Column Understand(int index, string title, Language? language = null) => new(index, title, language);

    /// <summary>The option that gives this column a meaning, ready to paste.</summary>
    public string Option(Field field, bool byPosition = false, int number = 0)
    {
        var name = FieldNames.Of(field).Replace("N", Wording.Number(number), StringComparison.Ordinal);
        return
            byPosition
            || Title.Length is 0 or > 60
            || Title.Any(letter => letter is '"' or '$' or '`' or '!' or '%' or '\\')
            ? FormattableString.Invariant($"--column {name}=#{Index + 1}")
            : $"--column {name}=\"{Title}\"";
    }

    public void Give(Field field, int number) => (Field, Number, Rank, IsDoubtful) = (field, number, Given, false);

    /// <param name="field">What the cells show it to hold.</param>
    /// <param name="reason">To follow "because".</param>
    /// <param name="otherwise">The next likeliest field.</param>
    public void Infer(Field field, string reason, Field otherwise = Field.Ignored)
    {
        Field = field;
        Rank = field == Field.Id ? 5 : 2;
        IsDoubtful = false;
        Inference = new Inference(reason, otherwise);
    }

    /// <summary>Takes what a row of units under the header says.</summary>
    public void AddUnits(Phrase units)
    {
        Unit = units.Unit ?? Unit;
        Currency = units.Currency ?? Currency;
        Scale = Math.Max(units.Scale, Scale);
        if (!IsGiven && Field is Field.CrashCost or Field.ExtraCost && (units.Unit is not null || units.Has(Word.Per)))
        {
            Field = Field.CostPerPeriod;
            IsDoubtful = false;
        }
    }
}
