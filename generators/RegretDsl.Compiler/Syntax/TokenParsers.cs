using Sprache;

namespace RegretDsl.Compiler.Syntax;

/// <summary>
/// The grammar's building blocks. A parser that fails after reading a token is never retried or replaced by another,
/// which keeps parsing linear however the input nests.
/// </summary>
internal static class TokenParsers
{
    /// <summary>The message of the failure that <see cref="Nested"/> gives.</summary>
    public const string TooDeep = "too deep";

    public static Parser<Token> Word(string spelling) => Match(input => input.Token.Is(spelling), $"'{spelling}'");

    public static Parser<Token> AnyOf(params string[] spellings) =>
        Match(input => input.Token.Is(input.Token.Value) && Array.IndexOf(spellings, input.Token.Value) >= 0, $"'{spellings[0]}'");

    public static Parser<Token> Name(string expectation) => Match(input => input.Token.Kind == TokenKind.Name, expectation);

    public static Parser<Token> Match(Func<TokenInput, bool> accepts, string expectation)
    {
        string[] expectations = [expectation];
        return input => accepts((TokenInput)input)
            ? Result.Success(((TokenInput)input).Token, input.Advance())
            : Result.Failure<Token>(input, "", expectations);
    }

    /// <summary>Enters a recursive rule, unless that would pass the nesting limit.</summary>
    public static Parser<T> Nested<T>(Func<Parser<T>> rule) => input =>
    {
        var outer = (TokenInput)input;
        if (outer.Depth > ModelLimits.Nesting)
        {
            // Reading a token commits the failure, so no alternative is tried.
            return Result.Failure<T>(outer.AtEnd ? outer : outer.Advance(), TooDeep, []);
        }

        var result = rule()(outer.AtDepth(outer.Depth + 1));
        return result.WasSuccessful ? Result.Success(result.Value, ((TokenInput)result.Remainder).AtDepth(outer.Depth)) : result;
    };

    /// <summary>Sprache's XMany parses a failing item twice, which doubles the work at every level of nesting.</summary>
    public static Parser<IReadOnlyList<T>> Repeated<T>(this Parser<T> item) => input =>
    {
        List<T>? items = null;
        var result = item(input);
        for (; result.WasSuccessful; result = item(input))
        {
            (items ??= []).Add(result.Value);
            input = result.Remainder;
        }

        return result.Remainder.Equals(input)
            ? Result.Success(items ?? (IReadOnlyList<T>)[], input)
            : Result.Failure<IReadOnlyList<T>>(result.Remainder, result.Message, result.Expectations);
    };

    public static Parser<IReadOnlyList<T>> SeparatedBy<T>(this Parser<T> item, string separator)
    {
        var others = item.After(separator).Repeated();
        return from first in item
               from rest in others
               select (IReadOnlyList<T>)[first, .. rest];
    }

    public static Parser<T> After<T>(this Parser<T> parser, string spelling) => Word(spelling).Then(_ => parser);

    public static Parser<T?> OrNothing<T>(this Parser<T> parser)
        where T : class => parser.XOptional().Select(T? (option) => option.GetOrDefault());
}
