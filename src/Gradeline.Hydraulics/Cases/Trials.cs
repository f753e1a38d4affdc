namespace Gradeline;

/// <summary>
/// A case while a search tries values of its unknowns. These work out the whole case each time. A kind whose cases may be large has
/// its own, which keep whatever the unknowns do not change.
/// </summary>
internal class Trials(Givens givens)
{
    /// <summary>With fewer elements than this, a whole scan takes no time that anyone would notice.</summary>
    protected const int ManyElements = 100;

    public Givens Givens => givens;

    /// <summary>Whether each takes so long that a target's search should leave out its <see cref="LevelStretches"/>.</summary>
    public virtual bool AreCostly => false;

    /// <inheritdoc cref="CaseKind.Residual"/>
    public virtual double Residual() => givens.Kind.Residual(givens);

    /// <summary>Writes the results that a sheet needs. It may throw as the residual may.</summary>
    public virtual void Describe(Worksheet sheet) => givens.Kind.Describe(givens, sheet);

    /// <summary>Whether the residual can only fall as an unknown rises, and so has one root at most. That unknown holds a value.</summary>
    public virtual bool FallsWith(Sought unknown) => false;
}
