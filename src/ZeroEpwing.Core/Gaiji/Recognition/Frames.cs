using System.Globalization;

namespace ZeroEpwing.Gaiji.Recognition;

/// <summary>A shape around a sense number or a label. A box may have round corners or a shadow.</summary>
internal enum Frame
{
    None,
    Circle,
    FilledCircle,
    Box,
    FilledBox,
    Diamond,
    FilledDiamond,
}

/// <summary>How framed text is written.</summary>
internal static class Frames
{
    private const string Capitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    public static IReadOnlyList<Frame> All { get; } =
    [Frame.Circle, Frame.FilledCircle, Frame.Box, Frame.FilledBox, Frame.Diamond, Frame.FilledDiamond];

    /// <summary>The characters that Unicode has for framed text.</summary>
    public static IReadOnlyDictionary<(Frame Frame, string Text), string> Characters { get; } =
        Tabulate(
            (Frame.Circle, '⓪', Numbers(0, 0)),
            (Frame.Circle, '①', Numbers(1, 20)),
            (Frame.Circle, '㉑', Numbers(21, 35)),
            (Frame.Circle, '㊱', Numbers(36, 50)),
            (Frame.Circle, 'Ⓐ', Each(Capitals + "abcdefghijklmnopqrstuvwxyz")),
            (
                Frame.Circle,
                '㋐',
                Each("アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヰヱヲ")
            ),
            (
                Frame.Circle,
                '㊀',
                Each(
                    "一二三四五六七八九十月火水木金土日株有社名特財祝労秘男女適優印注項休写正上中下左右医宗学監企資協夜"
                )
            ),
            (Frame.Circle, '㉄', Each("問幼文箏")),
            (Frame.Circle, 0x1F250, Each("得可")),
            (Frame.FilledCircle, '⓿', Numbers(0, 0)),
            (Frame.FilledCircle, '❶', Numbers(1, 10)),
            (Frame.FilledCircle, '⓫', Numbers(11, 20)),
            (Frame.FilledCircle, 0x1F150, Each(Capitals)),
            (Frame.Box, 0x1F130, Each(Capitals)),
            (Frame.Box, 0x1F202, Each("サ")),
            (
                Frame.Box,
                0x1F210,
                Each("手字双デ二多解天交映無料前後再新初終生販声吹演投捕一三遊左中右指走打禁空合満有月申割営配")
            ),
            (Frame.FilledBox, 0x1F170, Each(Capitals))
        );

    extension(Frame frame)
    {
        public bool IsFilled => frame is Frame.FilledCircle or Frame.FilledBox or Frame.FilledDiamond;

        /// <summary>The character for a text in this frame, or else the text in brackets.</summary>
        public string Around(string text) =>
            frame == Frame.None ? text : Characters.GetValueOrDefault((frame, text)) ?? $"[{text}]";
    }

    public static IEnumerable<string> Numbers(int first, int last) =>
        Enumerable.Range(first, last - first + 1).Select(number => number.ToString(CultureInfo.InvariantCulture));

    /// <summary>The characters of a text in the basic plane.</summary>
    public static IEnumerable<string> Each(string characters) => characters.Select(character => character.ToString());

    private static Dictionary<(Frame, string), string> Tabulate(
        params (Frame Frame, int FirstCode, IEnumerable<string> Texts)[] runs
    ) =>
        runs.SelectMany(run => run.Texts.Select((text, i) => (Key: (run.Frame, text), Code: run.FirstCode + i)))
            .ToDictionary(item => item.Key, item => char.ConvertFromUtf32(item.Code));
}
