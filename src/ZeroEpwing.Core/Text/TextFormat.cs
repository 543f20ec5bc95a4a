namespace ZeroEpwing;

/// <summary>How headings and text are written.</summary>
public enum TextFormat
{
    /// <summary>The characters and line ends alone.</summary>
    Plain,

    /// <summary>With the tags of zero-epwing's --markup. The text between them is not escaped.</summary>
    Markup,

    /// <summary>A well-formed, escaped HTML fragment.</summary>
    Html,
}
