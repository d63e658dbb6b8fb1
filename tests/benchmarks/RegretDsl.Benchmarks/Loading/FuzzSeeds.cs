using RegretDsl.Data.Tests;

namespace RegretDsl.Benchmarks.Loading;

/// <summary>Sound data for the model <c>Supply</c> in every format, and pieces to splice into it.</summary>
internal static class FuzzSeeds
{
    public static (string Name, string Text)[][] Texts { get; } =
    [
        [("all.json", """
            { "Sites": ["York", "Hull", "Crewé"], "Goods": [1, 5], "Roads": [["York", "Hull"], {"from": "Hull", "to": "Crewé"}], "Hubs": ["York"],
              "horizon": 2, "depot": "York", "fee": [1, 2], "toll": [[1, 2], 3], "paved": {"York": {"Hull": false}},
              "capacity": {"York": 9, "Hull": 1e3, "Crewé": "4.5"}, "demand": [[1, 2], {"2": 3}, null], "load": [[1, 2], {"5": 3}] }
            """)],
        [
            ("sites.csv", "Our sites\n\nid,capacity,notes\nYork,9,\"a, b\"\nHull,\"1,000.5\",\nCrewé,4.5,x\n"),
            ("roads.csv", "from;to;toll_lower;toll_upper;paved\r\nYork;Hull;1,5;2.000;no\r\nHull;Crewé;3;3;\r\n"),
            ("hubs.csv", "site\nYork\n"),
            ("demand.csv", ",1,2\nYork,1,2\nHull,,3\n"),
            ("load.tsv", "from\tto\tGoods\tvalue\nYork\tHull\t1.0\t2\nHull\tCrewé\t5\t3\n"),
            ("scalars.csv", "name,value\nhorizon,2\ndepot,York\nfee_lower,1\nfee_upper,2\n"),
        ],
        [
            ("a.csv", "sep=;\nSite;capacity\nYork;9\nHull;7\n"),
            ("toll.csv", "from\\to,York,Hull\nYork,,1..2\nHull,\"[3, 4]\",\n"),
            ("b.csv", "horizon,depot,fee\n2,York,1..2\n"),
            ("c.json", """{"Hubs": [["York"]], "Goods": []}"""),
        ],
        [
            ("a.csv", "site,Capacity (t),demand,\n,,1,2\nYork,9,1,2\nHull,7,3,4\nNorth total,16,4,6\nCrewé,5,1,1\nTotal,21,5,7\nAverage,7,1.67,2.33\n"),
            ("roads.csv", "from,to,Toll,,load_1,load_5\n,,min,max,,\nYork,Hull,1,2,3,4\nHull,York,2,5,1,1\n"),
            ("scalars.csv", "name,value,min,max\nhorizon,2,,\ndepot,York,,\nfee (EUR),,1,2\n"),
            ("hubs.csv", "site\nYork\n"),
        ],
        [
            ("a.csv", "name,York,Hull,Total\ncapacity,9,7,16\n"),
            ("b.csv", "toll min,York,Hull\nYork,,1\nHull,3,\n\ntoll max,York,Hull\nYork,,2\nHull,4,\n"),
            ("c.json", """{"Hubs": [], "Goods": [], "horizon": 1, "depot": "York", "fee": "1-2"}"""),
        ],
    ];

    public static (string Path, string Xml)[] WorkbookParts { get; } = Xlsx.PartsOf(
        ("Sites", Xlsx.Rows("Title", "id|capacity", "York|<c r='B3'><f>4+5</f><v>9</v></c>", "Hull|'1,5")),
        ("Roads", Xlsx.Rows("from|to|toll|paved", "York|Hull|1..2|<c t='b'><v>1</v></c>", "|York|3|") + "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>"),
        ("Hubs", Xlsx.Rows("site")),
        ("Goods", Xlsx.Rows("id", "1")),
        ("scalars", Xlsx.Rows("name|value", "horizon|2", "depot|York")));

    public static (string Name, string Text)[] Plans { get; } =
    [
        ("plan.csv", "variable,index1,index2,value\nuse,York,Hull,1\nrent,,,1\n"),
        ("plan.json", """{"format": 1, "solution": {"use": [{"index": ["York", "Hull"], "value": 1}], "rent": [{"index": [], "value": 1}]}}"""),
    ];

    public static string[] Settings { get; } = ["horizon=3", "capacity[\"York\"]=12.5", "toll[York, Hull]=1..2", "demand={\"York\": [1, 2]}", "Hubs=[\"Hull\"]"];

    public static string[] Pieces { get; } =
    [
        ",", ";", "\t", "|", "\"", "\"\"", "\n", "\r", "\n\n", " ", ".", "..", "[", "]", "{", "}", ":", "=", "\\", "\\ud800", "'", "-", "e", "0", "1", "null", "true", "[]", "{}",
        "NaN", "1e999", "-1", "2147483647", "2147483648", "-2147483648", "999999999", "1,234", "1.234", "\uFEFF", "\u00A0", "\u0301", "\uFFFE", "\U0001F600", "/*", "//",
        "name", "value", "id", "lower", "upper", "_lower", "_max", "Total", "scalars", "sep=,\n", "variable", "index1", "Sites", "Goods", "Roads", "Hubs", "Weeks",
        "horizon", "depot", "fee", "toll", "paved", "capacity", "demand", "load", "from", "to", "York", "Hull",
        " r='XFD9'", " r='999999'", " t='e'", " t='s'", " t='d'", " s='9'", "<c/>", "<row/>", "<f>1</f>", "A1:XFD1048576",
        "(", ")", " min", "Average", "Max", " hidden='1'", "<f>SUM(B2:B3)</f>", "<!--", "<![CDATA[", "&amp;",
    ];
}
