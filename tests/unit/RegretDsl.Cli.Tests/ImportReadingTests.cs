using RegretDsl.Import;
using RegretDsl.Modeling;
using static System.FormattableString;

namespace RegretDsl.Cli.Tests;

/// <summary>One change at a time to a small file. HiGHS alone misreads most of these without a word.</summary>
public class ImportReadingTests : Workspace
{
    private const string Lp = "Minimize\n obj: x + 3 y\nSubject To\n c: 2 x + 4 y <= 5\nBounds\n y <= 7\nBinary\n x\nEnd\n";
    private const string Mps =
        "NAME t\nROWS\n N obj\n L c\nCOLUMNS\n M 'MARKER' 'INTORG'\n x obj 1 c 2\n M 'MARKER' 'INTEND'\n y obj 3 c 4\nRHS\n R c 5\nBOUNDS\n UP B x 1\n UP B y 7\nENDATA\n";

    private const string Unchanged = "Minimize 0; 1 x whole 0..1; 3 y 0..7; c -Infinity..5: 2 x 4 y";

    [Theory]
    [InlineData(Lp, "\n", "\r\n", "", "")]
    [InlineData(Lp, "Minimize", "Maximise", "Minimize", "Maximize")]
    [InlineData(Lp, "3 y\n", "3 y + 7 + x - 2\n", "0; 1 x", "5; 2 x")]
    [InlineData(Lp, "3 y\n", "1e25 y\n", "3 y", "1E+25 y")]
    [InlineData(Lp, "4 y <=", "4 y + 1 <=", "..5", "..4")]
    [InlineData(Lp, "4 y <=", "4y + x =<", "2 x", "3 x")]
    [InlineData(Lp, "4 y <= 5", "1e18 y <= 1e30", "5: 2 x 4", "Infinity: 2 x 1E+18")]
    [InlineData(Lp, "c: 2", "c: 1 <= 2", "c -Inf", "c 1..Infinity: 2 x 4 y; c -Inf")]
    [InlineData(Lp, "Bounds", "Lazy Constraints\n 0 x >= -1\nBounds", "4 y", "4 y; R2 -1..Infinity:")]
    [InlineData(Lp, " y", " nancy", " y", " nancy")]
    [InlineData(Lp, " y", " y[a-b,2]", " y", " y[a-b,2]")]
    [InlineData(Lp, " x", " bin", " x", " bin")]
    [InlineData(Lp, "y <= 7", "7 >= y >= -inf\n x <= 5", "0..7", "-Infinity..7")]
    [InlineData(Lp, "c: 2 x", "st + 2 x", "0..7; c -Infinity..5: 2 x 4 y", "0..7; 0 st 0..Infinity; R1 -Infinity..5: 2 x 4 y 1 st")]
    [InlineData(Lp, "y <= 7", "y FREE", "0..7", "-Infinity..Infinity")]
    [InlineData(Lp, "End", "semi-continuous\nsos\nEnd", "", "")]
    [InlineData(Mps, "\n", "\r\n", "", "")]
    [InlineData(Mps, "ROWS", "OBJSENSE MAXIMIZE\nROWS", "Minimize", "Maximize")]
    [InlineData(Mps, "NAME", "*SENSE:Maximize\nNAME", "Minimize", "Maximize")]
    [InlineData(Mps, "ROWS", "OBJNAME\n obj\nROWS\n N other", "", "")]
    [InlineData(Mps, " L c", "LAZYCONS\n L c", "", "")]
    [InlineData(Mps, " y ", " name ", " y", " name")]
    [InlineData(Mps, " y ", " B ", " y", " B")]
    [InlineData(Mps, "obj 3", "obj 1D25", "3 y", "1E+25 y")]
    [InlineData(Mps, "R c 5", "c 5 obj 6", "Minimize 0", "Minimize -6")]
    [InlineData(Mps, "BOUNDS", "RANGES\n R c 2\nBOUNDS", "-Infinity..5", "3..5")]
    [InlineData(Mps, "UP B x 1", "LO B x 0", "0..1", "0..Infinity")]
    [InlineData(Mps, " UP B x 1\n", "", "", "")]
    [InlineData(Mps, "UP B y 7", "MI B y\n UI B y 7.5", "y 0..7", "y whole -Infinity..7")]
    public void TheModelIsTheOneWritten(string text, string from, string to, string was, string becomes) =>
        Assert.Equal(was.Length == 0 ? Unchanged : Unchanged.Replace(was, becomes, StringComparison.Ordinal), Spell(Changed(text, from, to)));

    [Fact]
    public void TheFixedFormatAllowsSpacesInNames() => Assert.Equal("Minimize 0; 3 my x 0..Infinity; my row 2..Infinity: 4 my x", Spell(Write("m.mps", """
        NAME
        ROWS
         N  obj
         G  my row
        COLUMNS
            my x      obj                  3   my row               4
        RHS
                      my row               2
        ENDATA
        """)));

    [Theory]
    [InlineData(Lp, "3 y\n", "3 y + [ x ^ 2 ] / 2\n", "line 2: error: The model has a quadratic term in obj")]
    [InlineData(Lp, "4 y <=", "4 y * x <=", "line 4: error: The model has a quadratic term in c")]
    [InlineData(Lp, "c: 2", "c: x = 1 -> 2", "an indicator constraint, c")]
    [InlineData(Lp, "End", "semi-continuous\n y\nEnd", "a semi-continuous variable, y")]
    [InlineData(Lp, "End", "SOS\n s: S1:: x:1 y:2\nEnd", "a special ordered set (SOS), s")]
    [InlineData(Lp, "End", "General Constraints\n g: y = MAX ( x , 1 )\nEnd", "a general constraint")]
    [InlineData(Lp, "Subject To", "Maximize\n y\nSubject To", "a second objective")]
    [InlineData(Lp, "3 y\n", "3 y + Binary\nGeneral\n y\nBinary\n x\n", "line 5: error: Binary may be the variable")]
    [InlineData(Lp, "4 y", "4,5 y", "line 4: error: \",\" stands where")]
    [InlineData(Lp, "4 y", "4 5 y", "line 4: error: \"5\" stands where")]
    [InlineData(Lp, "<= 5", "<= 5 y\n x >= 0", "The right side of c must be one number")]
    [InlineData(Lp, "4 y", "1e-13 y", "In c, the coefficient of y is 1E-13")]
    [InlineData(Lp, "y <= 7", "y <= -7", "No value of y lies between its bounds 0 and -7")]
    [InlineData(Lp, "Minimize\n obj:", "min:", "lp_solve")]
    [InlineData(Mps, "ENDATA", "QUADOBJ\n x x 1\nENDATA", "line 15: error: The model has a quadratic objective")]
    [InlineData(Mps, "ENDATA", "QCMATRIX c\n x x 1\nENDATA", "a quadratic constraint, c")]
    [InlineData(Mps, "ENDATA", "ENDATA\nQUADOBJ\n x x 1", "a quadratic objective")]
    [InlineData(Mps, "ENDATA", "SOS\n S1 SOS s 1\n x 1\nENDATA", "a special ordered set")]
    [InlineData(Mps, "ENDATA", "INDICATORS\n IF c x 1\nENDATA", "an indicator constraint")]
    [InlineData(Mps, "UP B y", "SC B y", "a semi-continuous variable, y")]
    [InlineData(Mps, "obj 3", "obj 3,5", "line 9: error: \"3,5\" is not a number")]
    [InlineData(Mps, "c 4", "d 4", "ROWS has no \"d\"")]
    [InlineData(Mps, "c 4", "c", "line 9")]
    [InlineData(Mps, "c 4", "c 1e-13", "1E-13")]
    [InlineData(Mps, "c 4", "c 4\n y c 9", "y has two coefficients in c")]
    [InlineData(Mps, "c 4", "c 4\n x c 9", "The column x has come before")]
    [InlineData(Mps, " L c", " L c\n G c", "Two rows are named c")]
    [InlineData(Mps, "y 7", "y 7\n UP B y 8", "y has two upper bounds")]
    [InlineData(Mps, "UP B y", "UP B2 y", "BOUNDS holds two sets")]
    public void WhatCannotBeReadAsWrittenIsRefusedByName(string text, string from, string to, string message) => Run("check", Changed(text, from, to)).Refused(message);

    [Theory]
    [InlineData(Lp, " x\nEnd", " z\nEnd", "z is in neither")]
    [InlineData(Mps, " L c", " N other\n L c", "The objective is obj")]
    [InlineData(Mps, " UP B x 1\n", "", "read as binary")]
    public void WhatMayBeASlipIsWarnedOf(string text, string from, string to, string message) => Assert.Contains(message, Run("check", Changed(text, from, to)).Succeeded().Error);

    private static string Spell(string path)
    {
        ClassicalFormulation model = ImportedModel.Read(path).WithSpread(0).Classical;
        IEnumerable<string> columns = Enumerable.Range(0, model.ColumnCount).Select(column =>
            Invariant($"{model.Objective[column]} {model.ColumnName(column)} {(model.IsInteger[column] ? "whole " : "")}{model.ColumnLower[column]}..{model.ColumnUpper[column]}"));
        IEnumerable<string> rows = Enumerable.Range(0, model.RowCount).Select(row => Invariant($"{model.RowName(row)} {model.RowLower[row]}..{model.RowUpper[row]}:")
            + string.Concat(model.ColumnsOf(row).ToArray().Zip(model.CoefficientsOf(row).ToArray(), (column, coefficient) => Invariant($" {coefficient} {model.ColumnName(column)}"))));
        return string.Join("; ", [Invariant($"{model.Sense} {model.ObjectiveOffset}"), .. columns, .. rows]);
    }

    private string Changed(string text, string from, string to) => Write(text == Lp ? "m.lp" : "m.mps", text.Replace(from, to, StringComparison.Ordinal));
}
