namespace Gradeline;

/// <summary>One item of the working.</summary>
internal abstract record Entry;

/// <summary>The start of the steps for one element or stage.</summary>
internal sealed record Heading(string Title) : Entry
{
    /// <summary>The element that it is about, if any.</summary>
    public string? Id { get; init; }

    /// <summary>Whether it is one more round of an iteration that has been shown, which a short report leaves out.</summary>
    public bool IsRepetition { get; init; }
}

/// <summary>A sentence or two.</summary>
internal sealed record Remark(string Text) : Entry;

/// <summary>Values that the following steps use.</summary>
internal sealed record GivenValues(IReadOnlyList<Term> Terms) : Entry;

/// <summary>A table as it is worked by hand.</summary>
internal sealed record WorkedTable(ResultTable Table) : Entry;

/// <summary>A symbol and its value in SI.</summary>
internal readonly record struct Term(string Symbol, double Value, Dimension Dimension)
{
    /// <summary>One more than in results, so that a checker's arithmetic comes to the same four.</summary>
    public const int WorkingFigures = 5;

    public static implicit operator Term((string Symbol, double Value, Dimension Dimension) term) =>
        new(term.Symbol, term.Value, term.Dimension);

    /// <summary>The number that goes into a formula.</summary>
    public double Coherent(UnitSystem system) => Dimension.Coherent(system).FromSi(Value);

    /// <summary>The value as it goes into formulas and, where that differs, as it is usually read: "0.15 m = 150 mm".</summary>
    public string Show(DisplayUnits units, UnitSystem system)
    {
        Unit unit = Dimension.Coherent(system);
        int figures = Figures.For(Coherent(system), Dimension, WorkingFigures);
        string coherent = Figures.WithUnit(Figures.Format(Coherent(system), figures), unit.Symbol);
        return units.For(Dimension) == unit || Value == 0 ? coherent : $"{coherent} = {units.Show(Value, Dimension, WorkingFigures)}";
    }
}

/// <summary>One value worked out.</summary>
/// <param name="Title">What it is.</param>
/// <param name="Result">Its symbol and value.</param>
/// <param name="Formula">Null for a value that was looked up or found by iteration.</param>
/// <param name="Terms">The value of each symbol in the formula.</param>
/// <param name="System">The units in which numbers go into the formula.</param>
/// <param name="Source">Who says so.</param>
internal sealed record Step(
    string Title, Term Result, Expression? Formula, IReadOnlyDictionary<string, Term> Terms, UnitSystem System, string? Source) : Entry
{
    /// <summary>Whether it is what is left of an equation, which should be zero.</summary>
    public bool IsResidual { get; init; }

    /// <summary>The number that stands for a symbol when the formula is filled in.</summary>
    public string NumberFor(string symbol)
    {
        double value = Terms[symbol].Coherent(System);
        return Figures.Format(value, Figures.For(value, Terms[symbol].Dimension, Term.WorkingFigures));
    }

    public string ShowResult(DisplayUnits units) => IsResidual
        ? Figures.WithUnit(Figures.Format(Result.Coherent(System), 2), Result.Dimension.Coherent(System).Symbol)
        : Result.Show(units, System);
}
