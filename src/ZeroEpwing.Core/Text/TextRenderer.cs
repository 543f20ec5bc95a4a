namespace ZeroEpwing.Text;

/// <summary>Writes passages as UTF-8 in one format. A renderer serves one thread.</summary>
internal abstract class TextRenderer(CharacterDecoder decoder)
{
    public CharacterDecoder Decoder => decoder;

    public abstract void Render(RawText passage, ByteBuffer output);

    /// <summary>Renders a passage that stands within a line.</summary>
    public virtual void RenderHeading(RawText passage, ByteBuffer output) => Render(passage, output);

    public string RenderToString(RawText passage)
    {
        var output = new ByteBuffer();
        Render(passage, output);
        return output.ToString();
    }
}
