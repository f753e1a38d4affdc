namespace Gradeline.Web;

/// <summary>The request is not one that the page makes, whatever its user does.</summary>
internal sealed class BadRequestException(string message) : Exception(message);
