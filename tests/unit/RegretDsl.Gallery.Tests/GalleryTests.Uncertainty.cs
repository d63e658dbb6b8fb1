using static Gallery.Tests.Choices;

namespace Gallery.Tests;

// The models beyond one interval on each binary variable, under both criteria.
public partial class GalleryTests
{
    [Fact]
    public void SolvesSharedPrice()
    {
        var data = SharedPrice.Data.Load(DataOf("shared-price"));
        var designs = Sequences(data.Materials, data.Parts.Count).Select(materials => data.Parts.Zip(materials).ToArray());
        Regrets<(string, string)[], Dictionary<string, double>> all = new(
            designs, Corners(data.Price), (design, price) => design.Sum(made => data.Labour[made] + (price[made.Item2] * data.Tonnes[made])));

        CheckCriteria(options => SharedPrice.Solve(data, options), plan => [.. plan.Make], all);
    }

    [Fact]
    public void SolvesPurchasing()
    {
        var data = Purchasing.Data.Load(DataOf("purchasing"));
        int[] Orders(int[] stocks) => [.. data.Months.Select((month, at) => data.Need[month] + stocks[at] - (at == 0 ? 0 : stocks[at - 1]))];
        var stockLevels = Sequences([.. Enumerable.Range(0, data.Room + 1)], data.Months.Count).Where(stocks => Orders(stocks).Min() >= 0);
        Regrets<int[], Dictionary<string, double>> all = new(
            stockLevels, Corners(data.Price), (stocks, price) => data.Months.Zip(Orders(stocks), (month, loads) => price[month] * loads).Sum() + (data.Storage * stocks.Sum()));

        CheckCriteria(options => Purchasing.Solve(data, options), plan => [.. data.Months.Select(month => (int)plan.Stock[month])], all);
    }

    [Fact]
    public void SolvesNamedFutures()
    {
        var data = NamedFutures.Data.Load(DataOf("named-futures"));
        Regrets<string[], string> all = new(Subsets(data.Warehouses), data.Markets, (signed, market) =>
            signed.Sum(warehouse => data.Lease[warehouse]) + (data.SpotRent[market] * Math.Max(0, data.Pallets[market] - signed.Sum(warehouse => data.Space[warehouse]))));

        CheckCriteria(options => NamedFutures.Solve(data, options), plan => [.. plan.Sign], all);
    }

    [Fact]
    public void SolvesFewOverruns()
    {
        var data = FewOverruns.Data.Load(DataOf("few-overruns"));
        var teams = Subsets(data.Crews).Where(crews => crews.Sum(crew => data.Hectares[crew]) >= data.Harvest);
        var overruns = Corners(data.Fee).Where(fee => data.Crews.Count(crew => fee[crew] > data.Fee[crew].Lower) <= data.Overruns);
        Regrets<string[], Dictionary<string, double>> all = new(teams, overruns, (crews, fee) => crews.Sum(crew => fee[crew]));

        CheckCriteria(options => FewOverruns.Solve(data, options), plan => [.. plan.Hire], all);
    }

    private static void CheckCriteria<TSolution, TScenario, TPlan, TCase>(
        Func<SolveOptions, SolveResult<TSolution, TScenario>> solve, Func<TSolution, TPlan> planOf, Regrets<TPlan, TCase> all)
    {
        var settings = from criterion in Enum.GetValues<Criterion>()
                       from method in new[] { Method.Auto, Method.Benders }
                       select new SolveOptions { Criterion = criterion, Method = method };
        Assert.All(settings, options =>
        {
            var result = solve(options);

            Assert.Equal(SolveStatus.Optimal, result.Status);
            Assert.True(result.Regret > 0, "An example without regret shows nothing.");
            Assert.Equal(all.Optimum(options.Criterion), result.Regret, Tolerance);
            Assert.Equal(all.Of(planOf(result.Solution), options.Criterion), result.Regret, Tolerance);
        });
    }
}
