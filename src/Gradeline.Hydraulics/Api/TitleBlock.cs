namespace Gradeline;

/// <summary>Whose calculation it is, for the top of its report. Every part is the user's own text, and may be left out.</summary>
public sealed record TitleBlock
{
    /// <summary>The name of the project.</summary>
    public string? Name { get; init; }

    /// <summary>The number of the job or of the document.</summary>
    public string? Number { get; init; }

    /// <summary>The revision, which every printed page carries.</summary>
    public string? Revision { get; init; }

    /// <summary>Who prepared it.</summary>
    public string? By { get; init; }

    /// <summary>Who checked it.</summary>
    public string? CheckedBy { get; init; }

    /// <summary>Its date, shown as it is written.</summary>
    public string? Date { get; init; }

    /// <summary>Each input of <c>project</c> with its text, in the order of the title block.</summary>
    internal (TextInput Input, string? Text)[] Entries =>
    [
        (ProjectInputs.Name, Name), (ProjectInputs.Number, Number), (ProjectInputs.Revision, Revision),
        (ProjectInputs.By, By), (ProjectInputs.CheckedBy, CheckedBy), (ProjectInputs.Date, Date),
    ];

    internal static TitleBlock? Of(Part? project) => project is null ? null : new()
    {
        Name = project[ProjectInputs.Name],
        Number = project[ProjectInputs.Number],
        Revision = project[ProjectInputs.Revision],
        By = project[ProjectInputs.By],
        CheckedBy = project[ProjectInputs.CheckedBy],
        Date = project[ProjectInputs.Date],
    };

    /// <summary>This block, with what it leaves out taken from another.</summary>
    internal TitleBlock Over(TitleBlock? other) => Of(WriteTo(other?.ToPart() ?? new Part(ProjectInputs.Type)))!;

    internal Part ToPart() => WriteTo(new Part(ProjectInputs.Type));

    private Part WriteTo(Part project) => Entries.Aggregate(project, (part, entry) => part.With(entry.Input, entry.Text));
}
