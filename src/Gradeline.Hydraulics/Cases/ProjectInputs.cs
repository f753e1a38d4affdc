namespace Gradeline;

/// <summary>The keys of <c>project</c>. They take no part in the calculation.</summary>
internal static class ProjectInputs
{
    public static readonly TextInput Name = new("name", "the name of the project");

    public static readonly TextInput Number = new("number", "the number of the job or of the document");

    public static readonly TextInput Revision = new("revision", "the revision, which every printed page carries");

    public static readonly TextInput By = new("by", "who prepared the calculation");

    public static readonly TextInput CheckedBy = new("checked_by", "who checked it");

    public static readonly TextInput Date = new("date", "its date, shown as it is written");

    public static readonly PartType Type = new("project", "the title block of the report", Name, Number, Revision, By, CheckedBy, Date);
}
