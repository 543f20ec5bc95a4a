using System.Numerics;
using System.Runtime.CompilerServices;

namespace ZeroEpwing.Gaiji.Recognition;

/// <summary>
/// Turns features into a direction, in which drawings of one character lie close together: a linear projection, a
/// rectified hidden layer, and an output layer that sees both.
/// </summary>
internal sealed class Network(BinaryReader model)
{
    private readonly Layer _projection = new(model);
    private readonly Layer _hidden = new(model);
    private readonly Layer _output = new(model);

    /// <summary>
    /// For each glyph, the mean of the unit directions of its drawings. The mean is not scaled up again, so its cosine
    /// with a class is the mean of theirs, and more heights do not make a stranger look nearer.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    public float[][] Embed(float[][][] glyphs)
    {
        float[][] drawings = [.. glyphs.SelectMany(glyph => glyph)];
        float[][] both = Array.ConvertAll(drawings, _ => new float[_projection.Outputs + _hidden.Outputs]);
        float[][] directions = Array.ConvertAll(drawings, _ => new float[_output.Outputs]);
        _projection.Apply(drawings, both, 0);
        _hidden.Apply(both, both, _projection.Outputs);
        foreach (float[] values in both)
        {
            foreach (ref float value in values.AsSpan(_projection.Outputs))
            {
                value = (value + Math.Abs(value)) / 2;
            }
        }

        _output.Apply(both, directions, 0);
        float[][] means = Array.ConvertAll(glyphs, _ => new float[_output.Outputs]);
        for (int glyph = 0, next = 0; glyph < glyphs.Length; glyph++)
        {
            for (int end = next + glyphs[glyph].Length; next < end; next++)
            {
                Vectors.ScaleToUnitLength(directions[next]);
                Vectors.Add(means[glyph], directions[next], 1f / glyphs[glyph].Length);
            }
        }

        return means;
    }

    /// <summary>
    /// Stored as the counts of inputs and outputs, then for each output its bias, a scale, and its weights as signed
    /// bytes.
    /// </summary>
    private sealed class Layer
    {
        private readonly int _inputs;
        private readonly float[] _biases;
        private readonly float[] _weights;

        [MethodImpl(Platform.Hot)]
        public Layer(BinaryReader model)
        {
            (_inputs, Outputs) = (model.ReadInt32(), model.ReadInt32());
            (_biases, _weights) = (new float[Outputs], new float[Outputs * _inputs]);
            for (int row = 0, at = 0; row < Outputs; row++)
            {
                (_biases[row], float scale) = (model.ReadSingle(), model.ReadSingle());
                foreach (byte weight in model.ReadBytes(_inputs))
                {
                    _weights[at++] = scale * (sbyte)weight;
                }
            }
        }

        public int Outputs { get; }

        /// <summary>Reads from the start of each input, and writes to its output from an offset on.</summary>
        [MethodImpl(Platform.Hot)]
        public void Apply(float[][] inputs, float[][] outputs, int offset)
        {
            for (int row = 0; row < Outputs; row += 4)
            {
                for (int i = 0; i < inputs.Length; i++)
                {
                    Vector4 sums = Vectors.DotFour(inputs[i].AsSpan(0, _inputs), _weights.AsSpan(row * _inputs));
                    Span<float> output = outputs[i].AsSpan(offset + row, 4);
                    output[0] = _biases[row] + sums.X;
                    output[1] = _biases[row + 1] + sums.Y;
                    output[2] = _biases[row + 2] + sums.Z;
                    output[3] = _biases[row + 3] + sums.W;
                }
            }
        }
    }
}
