namespace Gradeline;

/// <summary>Says what a case without an answer can do at best, such as the greatest flow that any diameter carries.</summary>
internal static class NearestOutcome
{
    /// <summary>A sentence or two about an unknown that holds the value which came closest.</summary>
    public static string Explain(Givens givens, Sought unknown) =>
        $"no value of {unknown.Name} satisfies the case. {Describe(givens, unknown)}";

    public static string Describe(Givens givens, Sought unknown)
    {
        string closest = $"The nearest is with {unknown.Name} at {unknown.Show(unknown.Value, givens.Units)}";
        Givens settled = givens.Settled();
        if (Outcome(settled.Root, except: unknown.Input) is not { Input: NumberInput input } slot || Solve(settled, slot) is not { } value)
        {
            return closest;
        }

        return $"{closest}, where {slot.Name} is {givens.Units.Show(value, input.Dimension)}";
    }

    /// <summary>The most natural outcome that the case states, other than the given one.</summary>
    public static Slot? Outcome(Part root, Input except)
    {
        Slot[] stated = [.. Slot.All(root).Where(slot => slot.Value is Number { Word: null } && slot.Input != except)];
        return ((CaseKind)CaseRoot.Body(root)!.Type).Outcomes
            .Select(outcome => stated.FirstOrDefault(slot => slot.Input == outcome))
            .FirstOrDefault(slot => slot is not null);
    }

    /// <summary>Makes one input of a settled case the unknown, and finds its lowest value, if it has one.</summary>
    public static double? Solve(Givens settled, Slot slot)
    {
        Number cell = Number.Unknown((NumberInput)slot.Input);
        slot.Set(cell);
        return new EquationSearch(new Trials(settled)).TryFind(new Sought([slot with { Value = cell }])) ? cell.Si : null;
    }
}
