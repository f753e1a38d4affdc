namespace Gradeline;

/// <summary>Whether a case has an equation of its own, which decides one unknown.</summary>
internal enum Equation
{
    /// <summary>Its inputs decide everything; only a target allows an unknown.</summary>
    None,

    /// <summary>With nothing unknown, the case is described as it stands.</summary>
    Optional,

    /// <summary>One input must be unknown.</summary>
    Required,
}

/// <summary>
/// A kind of problem. It supplies a residual and a description, and <see cref="CaseSolver"/> does the rest, whichever
/// input is unknown.
/// </summary>
internal abstract class CaseKind(string name, string help, params IReadOnlyList<Input> inputs) : PartType(name, help, inputs)
{
    /// <summary>
    /// The inputs that the equation is naturally solved for, the first most so. Of two unknowns, the target decides
    /// the other one; and when a sweep varies the unknown, the first other one that is stated takes its place.
    /// </summary>
    public virtual IReadOnlyList<NumberInput> Outcomes => [];

    /// <summary>What would give an equation to a case that has none, such as "add manning and slope".</summary>
    public virtual string? HowToAddEquation => null;

    /// <summary>Whether its residual may truly step across zero, so that a case with no other answer takes the step's.</summary>
    public virtual bool HasSteps => false;

    /// <summary>Inputs that are results in the place where the case has them, as the pressure of a point within a line is.</summary>
    public virtual IEnumerable<(Part Owner, NumberInput Input)> ResultsAmongInputs(Part root) => [];

    public abstract Equation EquationOf(Part body);

    /// <summary>
    /// Zero when the inputs agree with each other, and continuous in each. Where they have no meaning it is NaN, or
    /// throws <see cref="NoSolutionException"/> with the reason.
    /// </summary>
    public virtual double Residual(Givens givens) => 0;

    /// <summary>Writes results, warnings and working, once every input has a value. It may throw as the residual may.</summary>
    public abstract void Describe(Givens givens, Worksheet sheet);

    /// <summary>What a search for these unknowns asks for its residuals and results.</summary>
    public virtual Trials TrialsOf(Givens givens, Sought[] unknowns) => new(givens);

    /// <summary>Adds what depends on which input was unknown, such as the next pipe size up.</summary>
    public virtual void Conclude(Givens givens, Sought answer, Worksheet sheet)
    {
    }

    /// <summary>Where to look for an unknown, when other inputs bound it.</summary>
    public virtual Limits Bounds(Givens givens, Sought unknown) => unknown.Input.Limits;

    /// <summary>Values of an unknown at which the case changes abruptly, so that a search must not step over them.</summary>
    public virtual IEnumerable<double> Landmarks(Givens givens, Sought unknown) => [];

    /// <summary>Why, of several answers, the results should be for the highest; null where they are for the lowest.</summary>
    public virtual string? WhyHighestAnswer(Givens givens, Sought unknown) => null;

    /// <summary>The values at which a search samples an unknown.</summary>
    public double[] Samples(Givens givens, Sought unknown) =>
        SearchGrid.Across(Bounds(givens, unknown), unknown.Input.Example, Landmarks(givens, unknown));

    /// <summary>How a target's unknown is searched for, where its result is too costly or too rough for the usual way.</summary>
    public virtual TargetPlan? PlanForTarget(Givens givens, Sought unknown) => null;

    /// <summary>
    /// The physical reason that no value will do, and the nearest case that has an answer. The unknown holds the value
    /// that came closest. Null leaves it to <see cref="NearestOutcome"/>.
    /// </summary>
    public virtual string? WhyNoSolution(Givens givens, Sought unknown) => null;

    /// <summary>
    /// Figures that came after its CSV columns were released. So that none of those moves, they go last, and not in a sweep.
    /// </summary>
    public virtual IReadOnlyList<string> LaterFigures => [];

    /// <summary>The columns of a sweep, after the varied input and the answer.</summary>
    public virtual IEnumerable<Highlight> SweepColumns(Solution step, bool variedTheUnknown) =>
        step.Sheet.Highlights.Where(figure => !LaterFigures.Contains(figure.Name));
}
