using System.Globalization;
using System.Text;
using System.Xml.Linq;

namespace Gradeline.Tests.Reports;

/// <summary>Reads back what the command wrote. Reports are well-formed XML too, so a stray tag fails the parse.</summary>
internal static class Written
{
    public static XElement Report(params string[] arguments) =>
        XDocument.Parse(Run.Command([.. arguments, "--report", "-"]).Succeeded().Output).Root!;

    public static XElement Plot(params string[] arguments) =>
        XElement.Parse(Run.Command([.. arguments, "--plot", "-"]).Succeeded().Output);

    public static XElement ReportOf(string input, params string[] options) =>
        XDocument.Parse(Run.WithInput(input, ["solve", "-", .. options, "--report", "-"]).Succeeded().Output).Root!;

    /// <summary>What the library writes to a stream, which it must leave open.</summary>
    public static XElement By(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        Assert.True(stream.CanWrite);
        return XDocument.Parse(Encoding.UTF8.GetString(stream.ToArray())).Root!;
    }

    public static IEnumerable<XElement> All(this XElement root, string name) =>
        root.Descendants().Where(element => element.Name.LocalName == name);

    public static XElement WithId(this XElement page, string id) =>
        page.Descendants().Single(element => element.Attribute("id")?.Value == id);

    public static XElement[] Drawings(this XElement page) => [.. page.All("figure").Select(figure => figure.Elements().First())];

    public static XElement Drawing(this XElement page, string title) =>
        page.Drawings().First(svg => svg.Elements().First().Value.StartsWith(title, StringComparison.Ordinal));

    public static string[] Texts(this XElement svg) => [.. svg.All("text").Select(text => text.Value)];

    public static double Number(this XElement element, string attribute) => Parse(element.Attribute(attribute)!.Value);

    public static double Parse(string number) => double.Parse(number.Replace('−', '-'), CultureInfo.InvariantCulture);

    /// <summary>The file that its link saves.</summary>
    public static byte[] Attachment(this XElement page) =>
        Convert.FromBase64String(page.WithId("case-file").Attribute("href")!.Value.Split(',')[1]);

    public static TheoryData<string> Examples() =>
    [
        .. Directory.GetFiles(Repository.PathOf("examples"))
        .Select(path => Path.GetFileName(path))
        .Where(name => Path.GetExtension(name) is ".yaml" or ".inp")
        .Order(),
    ];
}
