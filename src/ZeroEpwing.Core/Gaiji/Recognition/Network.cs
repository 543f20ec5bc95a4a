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

    /// <summary>The mean direction of several drawings of one glyph, at unit length.</summary>
    [MethodImpl(Platform.Hot)]
    public float[] Embed(IEnumerable<float[]> drawings)
    {
        float[] sum = new float[_output.Outputs];
        Span<float> direction = stackalloc float[_output.Outputs];
        Span<float> both = stackalloc float[_projection.Outputs + _hidden.Outputs];
        Span<float> hidden = both[_projection.Outputs..];
        foreach (float[] features in drawings)
        {
            _projection.Apply(features, both);
            _hidden.Apply(both, hidden);
            foreach (ref float value in hidden)
            {
                value = (value + Math.Abs(value)) / 2;
            }

            _output.Apply(both, direction);
            Vectors.ScaleToUnitLength(direction);
            Vectors.Add(sum, direction, 1);
        }

        Vectors.ScaleToUnitLength(sum);
        return sum;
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

        /// <summary>Reads and writes as many values as the layer has, from the start of each span.</summary>
        [MethodImpl(Platform.Hot)]
        public void Apply(ReadOnlySpan<float> input, Span<float> output)
        {
            for (int row = 0; row < Outputs; row += 4)
            {
                Vector4 sums = Vectors.DotFour(input[.._inputs], _weights.AsSpan(row * _inputs));
                output[row] = _biases[row] + sums.X;
                output[row + 1] = _biases[row + 1] + sums.Y;
                output[row + 2] = _biases[row + 2] + sums.Z;
                output[row + 3] = _biases[row + 3] + sums.W;
            }
        }
    }
}
