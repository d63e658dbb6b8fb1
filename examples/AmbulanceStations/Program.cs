using AmbulanceStations;
using RegretDsl;

const double ReachInKilometres = 8;

(string Name, double X, double Y)[] villages =
[
    ("Alder", 1, 2), ("Birch", 3, 11), ("Cedar", 8, 6), ("Damson", 10, 15), ("Elm", 14, 2),
    ("Fir", 16, 10), ("Hazel", 21, 16), ("Larch", 22, 5), ("Maple", 27, 11), ("Oak", 28, 2),
];
(string Name, double X, double Y, Interval Cost)[] sites =
[
    ("Airfield", 4, 6, (310, 420)), ("Barracks", 7, 2, (150, 390)), ("Creamery", 7, 12, (180, 330)),
    ("Depot", 13, 8, (240, 560)), ("Foundry", 16, 15, (200, 300)), ("Granary", 18, 4, (210, 290)),
    ("Harbour", 22, 11, (170, 520)), ("Mill", 26, 6, (260, 330)), ("Quarry", 21, 1, (120, 450)),
];

// The data is typed: a missing parameter or a key of the wrong type does not compile.
var data = new Coverage.Data
{
    Villages = [.. villages.Select(village => village.Name)],
    Sites = [.. sites.Select(site => site.Name)],
    Reaches =
    [
        .. from site in sites
           from village in villages
           where double.Hypot(site.X - village.X, site.Y - village.Y) <= ReachInKilometres
           select new Coverage.Reach(site.Name, village.Name),
    ],
    Cost = sites.ToDictionary(site => site.Name, site => site.Cost),
};

foreach (Method method in (Method[])[Method.Amu, Method.Lph, Method.Benders, Method.Auto])
{
    var result = Coverage.Solve(data, new SolveOptions { Method = method, TimeLimit = TimeSpan.FromSeconds(30) });
    Console.WriteLine($"{method,-8} regret {result.Regret}, lower bound {result.LowerBound} ({result.Status}): {string.Join(", ", result.Solution.Build)}");
}

// Plans from elsewhere can be judged too.
string[][] proposals = [["Airfield", "Depot", "Harbour", "Mill"], ["Airfield", "Foundry", "Mill"]];
foreach (string[] proposal in proposals)
{
    var verdict = Coverage.Evaluate(data, new Coverage.Solution { Build = proposal });
    string outcome = verdict.IsFeasible ? $"regret {verdict.Regret}" : $"breaks {string.Join(", ", verdict.Violations.Select(violation => violation.Name))}";
    Console.WriteLine($"Proposal {string.Join(", ", proposal)}: {outcome}");
}
