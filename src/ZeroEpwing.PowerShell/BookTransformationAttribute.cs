using System.Management.Automation;

namespace ZeroEpwing.PowerShell;

/// <summary>Lets books, subbooks, entries, words and files stand for a path. Else each would become its name.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class BookTransformationAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        LanguagePrimitives.GetEnumerable(inputData) is null
            ? Pack(inputData)
            : Arguments.Items(inputData).Select(Pack).ToArray();

    private static object? Pack(object? value) => BookArgument.From(value)?.Pack() ?? value;
}
