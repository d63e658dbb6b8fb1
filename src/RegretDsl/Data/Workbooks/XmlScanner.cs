using System.Buffers;
using System.IO.Compression;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace RegretDsl.Data;

/// <summary>
/// Steps through the tags of a sheet or of the shared texts without making a string for each value.
/// These parts hold tens of millions of tags, on which <see cref="System.Xml.XmlReader"/> takes several times as long.
/// </summary>
internal sealed class XmlScanner
{
    private readonly byte[] bytes;
    private readonly ArrayBufferWriter<char> text = new();
    private int next;
    private int nameStart;
    private int nameEnd;
    private int nextAttribute;

    public XmlScanner(ZipArchiveEntry part)
    {
        bytes = GC.AllocateUninitializedArray<byte>(checked((int)part.Length));
        using Stream stream = part.Open();
        stream.ReadExactly(bytes);
        Encoding? wide = bytes is [0xFF, 0xFE, ..] ? Encoding.Unicode : bytes is [0xFE, 0xFF, ..] ? Encoding.BigEndianUnicode : null;
        bytes = wide is null ? bytes : Encoding.Convert(wide, Encoding.UTF8, bytes);
        if (!System.Text.Unicode.Utf8.IsValid(bytes) || !bytes.AsSpan().Contains((byte)'<'))
        {
            throw new InvalidDataException($"{part.Name} is not XML in UTF-8 or UTF-16.");
        }
    }

    /// <summary>The number of elements that are open after this tag.</summary>
    public int Depth { get; private set; }

    public bool IsEnd { get; private set; }

    /// <summary>Whether the tag opens an element that has an end tag.</summary>
    public bool IsOpen { get; private set; }

    /// <summary>The tag's name without its prefix.</summary>
    public ReadOnlySpan<byte> Name => bytes.AsSpan(nameStart, nameEnd - nameStart);

    /// <summary>What <see cref="AppendContent"/> has gathered since <see cref="ClearText"/>.</summary>
    public ReadOnlySpan<char> Text => text.WrittenSpan;

    public void ClearText() => text.ResetWrittenCount();

    /// <summary>Moves to the next start or end tag. Running off a cut part throws.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Read()
    {
        byte[] all = bytes;
        int at = next;
        while (true)
        {
            for (; at < all.Length && all[at] != '<'; at++)
            {
            }

            if (at == all.Length)
            {
                return Depth == 0 ? false : throw new InvalidDataException("An element is not closed.");
            }

            if (all[at + 1] is not ((byte)'!' or (byte)'?'))
            {
                break;
            }

            at = EndOfAside(at);
        }

        bool isEnd = all[++at] == '/';
        int start = at += isEnd ? 1 : 0;
        for (; all[at] is > (byte)' ' and not ((byte)'>' or (byte)'/'); at++)
        {
            start = all[at] == ':' ? at + 1 : start;
        }

        (nameStart, nameEnd, nextAttribute) = (start, at, at);
        for (; all[at] != '>'; at++)
        {
            at = all[at] is (byte)'"' or (byte)'\'' ? ClosingQuote(at) : all[at] != '<' ? at : throw new InvalidDataException("A tag is not closed.");
        }

        (IsEnd, IsOpen, next) = (isEnd, !isEnd && all[at - 1] != '/', at + 1);
        Depth += isEnd ? -1 : IsOpen ? 1 : 0;
        return Depth >= 0 ? true : throw new InvalidDataException("An end tag closes nothing.");
    }

    /// <summary>Moves to the next start tag inside the element that was open at <paramref name="depth"/>, or else to its end.</summary>
    public bool ReadWithin(int depth)
    {
        while (Read() && Depth >= depth)
        {
            if (!IsEnd)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool ReadAttribute(out ReadOnlySpan<byte> name, out ReadOnlySpan<byte> value)
    {
        (int start, int end) = (nextAttribute, nextAttribute);
        for (; start < next && bytes[start] <= ' '; end = ++start)
        {
        }

        for (; end < next && bytes[end] is > (byte)' ' and not (byte)'='; end++)
        {
        }

        int quote = end;
        for (; quote < next && bytes[quote] is not ((byte)'"' or (byte)'\''); quote++)
        {
        }

        nextAttribute = quote < next ? ClosingQuote(quote) + 1 : next;
        name = bytes.AsSpan(start, end - start);
        value = quote < next ? bytes.AsSpan(quote + 1, nextAttribute - quote - 2) : [];
        return quote < next;
    }

    public string? Attribute(ReadOnlySpan<byte> wanted)
    {
        for (nextAttribute = nameEnd; ReadAttribute(out ReadOnlySpan<byte> name, out ReadOnlySpan<byte> value);)
        {
            if (name.SequenceEqual(wanted))
            {
                return Encoding.UTF8.GetString(value);
            }
        }

        return null;
    }

    /// <summary>Adds the characters between this start tag and the next tag to <see cref="Text"/>.</summary>
    public void AppendContent()
    {
        while (IsOpen)
        {
            int end = next;
            bool isPlain = true;
            for (; bytes[end] != '<'; end++)
            {
                isPlain &= bytes[end] is not ((byte)'&' or (byte)'\r');
            }

            if (isPlain)
            {
                System.Text.Unicode.Utf8.ToUtf16(bytes.AsSpan(next, end - next), text.GetSpan(end - next), out _, out int written);
                text.Advance(written);
            }
            else
            {
                text.Write(WebUtility.HtmlDecode(Encoding.UTF8.GetString(bytes, next, end - next).Replace("\r\n", "\n", StringComparison.Ordinal)).AsSpan());
            }

            if (bytes[(next = end) + 1] is not ((byte)'!' or (byte)'?'))
            {
                return;
            }

            next = EndOfAside(end);
            if (bytes[end + 2] == '[')
            {
                Encoding.UTF8.GetChars(bytes.AsSpan((end + "<![CDATA["u8.Length)..(next - "]]>"u8.Length)), text);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ClosingQuote(int opening)
    {
        int at = opening + 1;
        for (byte quote = bytes[opening]; bytes[at] != quote; at++)
        {
        }

        return at;
    }

    // The end of a comment, a processing instruction or a CDATA section.
    private int EndOfAside(int start)
    {
        ReadOnlySpan<byte> rest = bytes.AsSpan(start);
        ReadOnlySpan<byte> closing = rest.StartsWith("<?"u8) ? "?>"u8 : rest.StartsWith("<!--"u8) ? "-->"u8 : rest.StartsWith("<![CDATA["u8) ? "]]>"u8 : [];
        return !closing.IsEmpty && rest.IndexOf(closing) is > 0 and int end ? start + end + closing.Length : throw new InvalidDataException("A declaration is not allowed, or is not closed.");
    }
}
