using System.Buffers;

namespace RegretDsl.Data;

/// <summary>The texts that a workbook's cells refer to by number. They share one buffer, since a million strings would burden the collector.</summary>
internal sealed class SharedTexts
{
    private readonly ArrayBufferWriter<char> characters = new();
    private readonly List<int> ends = [0];

    public SharedTexts(XmlScanner? xml)
    {
        while (xml is not null && xml.ReadWithin(0))
        {
            if (xml.Name is [(byte)'s', (byte)'i'])
            {
                xml.ClearText();
                SheetText.AppendRuns(xml);
                characters.Write(SheetText.Unescaped(xml.Text));
                ends.Add(characters.WrittenCount);
            }
        }
    }

    public ReadOnlySpan<char> this[int number] => characters.WrittenSpan[ends[number]..ends[number + 1]];
}
