using Gradeline.Networks;

namespace Gradeline.Formats;

/// <summary>Finds the lines of water quality that <see cref="InpQuality"/> cannot use, and says how to mend each.</summary>
internal sealed class InpQualityFaults(InpExtras file)
{
    private const int MostListed = 20;

    private static readonly QualityKind[] OfChemical = [QualityKind.Chemical];
    private static readonly QualityKind[] OfAll = [QualityKind.Age, QualityKind.Trace, QualityKind.Chemical];

    private readonly List<QualityFault> found = [];

    public QualityFault[] Find()
    {
        Check(InpSection.Options, OptionFault, OfChemical);
        Check(InpSection.Quality, InitialFault, [QualityKind.Age, QualityKind.Chemical]);
        Check(InpSection.Sources, SourceFault, OfChemical);
        Check(InpSection.Reactions, ReactionFault, OfChemical);
        Check(InpSection.Mixing, MixingFault, OfAll);
        return [.. found];
    }

    private static string? NumberFault(InpLine line, int word, string name, bool mayBeNegative = true)
    {
        if (word >= line.Count)
        {
            return $"{name} is missing; add it";
        }

        if (!line.TryNumber(word, out double value))
        {
            return $"{name} must be a number, not \"{line.Text(word)}\"";
        }

        return value < 0 && !mayBeNegative ? $"{name} must be zero or more, not {line.Text(word)}" : null;
    }

    private static string? IdFault(InpLine line, int word, IdIndex ids, string noun) =>
        InpExtras.IdIn(line, word, ids) is null
            ? $"there is no {noun} \"{line.Text(word)}\"; check its spelling, or put ; before the line"
            : null;

    private static string? OptionFault(InpLine line) =>
        line.Count > 1 && InpOptions.NameOf(line) == InpOptions.Diffusivity
            ? NumberFault(line, 1, "the diffusivity", mayBeNegative: false)
            : null;

    private void Check(InpSection section, Func<InpLine, string?> faultOf, QualityKind[] kinds)
    {
        int listed = 0;
        for (InpLine line = file.Source.Lines(section); listed < MostListed && line.Next();)
        {
            if (faultOf(line) is { } message)
            {
                found.Add(new QualityFault(file.Source.Problems.LineAt(line.Offset(0)), message, kinds));
                listed++;
            }
        }
    }

    private string? InitialFault(InpLine line) =>
        (line.Count > 2 ? null : IdFault(line, 0, file.Nodes, "node"))
        ?? NumberFault(line, line.Count > 2 ? 2 : 1, "the initial quality", mayBeNegative: false);

    private string? SourceFault(InpLine line)
    {
        int word = line.Among(1, InpWords.Sources) < 0 ? 1 : 2;
        if (word == 1 && !line.TryNumber(1, out _))
        {
            return "write a source as its node, then CONCEN, MASS, SETPOINT or FLOWPACED, then its strength";
        }

        return IdFault(line, 0, file.Nodes, "node")
            ?? NumberFault(line, word, "the source's strength")
            ?? (line.Has(word + 1) ? IdFault(line, word + 1, file.Patterns, "pattern") : null);
    }

    private string? ReactionFault(InpLine line)
    {
        if (InpQuality.ReactionOf(line) is not { } name)
        {
            return $"\"{line.TextFrom(0)}\" is not a reaction; write it like GLOBAL BULK -0.5, ORDER WALL 1 or BULK P1 -0.5";
        }

        if (NumberFault(line, line.Count - 1, "its value", mayBeNegative: name != InpQuality.Limiting) is { } fault)
        {
            return fault;
        }

        if (name == InpQuality.WallOrder && line.TryNumber(line.Count - 1, out double order) && order is not (0 or 1))
        {
            return "the order of the wall reaction must be 0 or 1";
        }

        if (!InpQuality.IsById(name) || line.Count > 3)
        {
            return null;
        }

        return name == InpQuality.TankBulk ? IdFault(line, 1, file.Nodes, "tank") : IdFault(line, 1, file.Links, "pipe");
    }

    private string? MixingFault(InpLine line)
    {
        int model = line.Among(1, InpWords.Mixing);
        if (model < 0)
        {
            return "write a tank's ID, and then MIXED, 2COMP, FIFO or LIFO";
        }

        bool hasFraction = (MixingModel)model == MixingModel.TwoCompartments && line.Has(2);
        if (hasFraction && !(line.TryNumber(2, out double fraction) && fraction is >= 0 and <= 1))
        {
            return $"the share of the first compartment must be from 0 to 1, not \"{line.Text(2)}\"";
        }

        return IdFault(line, 0, file.Nodes, "tank");
    }
}
