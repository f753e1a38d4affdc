using System.Text.Json.Nodes;
using Gradeline.Formats;

namespace Gradeline.Web;

/// <summary>The edits that put an advised size into a case, in place of the unknown that it rounds up.</summary>
/// <param name="solution">Of the case as it is written.</param>
/// <param name="outline">That case's text, in Gradeline's own words.</param>
internal sealed class SizeEdits(Solution solution, YamlSpan outline)
{
    // No catalog gives a bore to more.
    private const int KeptFigures = 6;

    /// <summary>One offer for each unknown that has an advised size, and that is written where the form can change it.</summary>
    public IEnumerable<JsonObject> Offers() => solution.Unknowns.Select(Offer).OfType<JsonObject>();

    // A value that is stated another way, as a radius is, gives its place in the text to the new key.
    private static IEnumerable<CaseEdit> State(string[] place, Part owner, Input input, string text)
    {
        Input? rival = owner.Type.Alternatives.Where(group => group.Inputs.Contains(input))
            .SelectMany(group => group.Inputs)
            .FirstOrDefault(other => other != input && owner.Has(other));
        if (rival is not null)
        {
            yield return new CaseEdit("rename", [.. place, rival.Key], input.Key);
        }

        yield return new CaseEdit("set", [.. place, input.Key], text);
    }

    private JsonObject? Offer(Sought unknown)
    {
        AdvisedSize[] sizes = [.. solution.Sheet.Sizes.Where(size => unknown.Slots.Any(slot => slot.Value == size.Unknown))];
        if (sizes.Length == 0)
        {
            return null;
        }

        List<CaseEdit> edits = [];
        foreach (Slot slot in unknown.Slots)
        {
            if (PlaceOf(slot) is not { } place)
            {
                return null;
            }

            edits.AddRange(Sized(place, slot.Owner, Array.Find(sizes, size => size.Unknown == slot.Value) ?? sizes[0]));
        }

        // With one unknown fewer, the case gives up its target, or else finds what the size does.
        string then;
        if (solution.Givens.Root.Has(CaseRoot.Goal))
        {
            edits.Add(new CaseEdit("remove", [CaseRoot.Goal.Key]));
            then = "in place of the target";
        }
        else if ((sizes[0].Outcome ?? NearestOutcome.Outcome(solution.Givens.Root, except: unknown.Input)?.Input) is { } outcome)
        {
            edits.AddRange(State([solution.Kind], solution.Givens.Body, outcome, QuantityText.UnknownWord));
            then = $"and solve for {solution.Givens.Names.Definite(outcome.Key)}";
        }
        else
        {
            return null;
        }

        return new JsonObject
        {
            ["name"] = Spelling.Both(sizes.Select(size => size.Name).Distinct()),
            ["then"] = then,
            ["edits"] = edits.ToJson(edit => edit.ToJson()),
        };
    }

    // The path of the group that holds it.
    private string[]? PlaceOf(Slot slot) =>
        outline.PathTo(slot.Value!.Origin.Line, slot.Value.Origin.Column) is [.. var place, var key] && key == slot.Input.Key
            ? [.. place]
            : null;

    private IEnumerable<CaseEdit> Sized(string[] place, Part owner, AdvisedSize size)
    {
        if (size.Schedule is { } schedule && Nominal(owner, size, schedule) is { } nominal)
        {
            return
            [
                .. State(place, owner, PipeInputs.Nominal, nominal),
                new CaseEdit("set", [.. place, PipeInputs.Schedule.Key], schedule),
            ];
        }

        // The unit that the size is sold in keeps its figure round: 18 in, and not 457.2 mm.
        Unit unit = UnitSpelling.Find(size.Name.Split(' ')[^1])?.Unit is { } named && size.Input.Takes(named.Measures)
            ? named
            : solution.Units.For(size.Input.Dimension);
        return State(place, owner, size.Input, FormDescription.Typed(size.Value, unit, KeptFigures));
    }

    // Null if it would be read as another bore, as it may in a pipe of another material that shares the diameter.
    private string? Nominal(Part pipe, AdvisedSize size, string schedule)
    {
        double called = size.Nominals[solution.Units.System == UnitSystem.US ? 0 : ^1];
        Unit unit = PipeSize.SystemOf(called) == UnitSystem.US ? Units.Inch : Units.Millimeter;
        Part stated = pipe.Copy().Set(PipeInputs.Schedule, new Word(schedule));
        stated.Replace(PipeInputs.Nominal, new Number(called, Physical.Length) { Unit = unit });
        return PipeInputs.BoreOf(stated).Diameter == size.Value ? FormDescription.Typed(called, unit, KeptFigures) : null;
    }
}
