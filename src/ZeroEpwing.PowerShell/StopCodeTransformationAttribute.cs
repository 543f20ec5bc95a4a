using System.Management.Automation;
using static ZeroEpwing.PowerShell.Arguments;

namespace ZeroEpwing.PowerShell;

/// <summary>Reads -StopCode in the ways that people write it: '1F09 0001', 0x1F090001 or 0x1F09, 1.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class StopCodeTransformationAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        try
        {
            return Unwrap(inputData) switch
            {
                null => null,
                StopCode code => code,
                object[] parts
                    when parts.Length == 2 && Unwrap(parts[0]) is int escape && Unwrap(parts[1]) is int argument =>
                    StopCode.Parse($"{escape:X4} {argument:X4}"),
                object[] parts => StopCode.Parse(string.Join(" ", parts)),
                (int or uint or long) and IFormattable number => StopCode.Parse(number.ToString("X8", null)),
                object text => StopCode.Parse($"{text}"),
            };
        }
        catch (FormatException exception)
        {
            throw new ArgumentTransformationMetadataException(exception.Message, exception);
        }
    }
}
