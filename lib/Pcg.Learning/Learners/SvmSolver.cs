namespace Pcg.Learning;

/// <summary>
/// Solves the dual of <see cref="LinearSvm"/> two rows at a time (Fan, Chen and Lin, 2005). With yᵢ = ±1, it seeks the
/// βᵢ = yᵢ αᵢ in w = Σ βᵢ xᵢ. Each step raises one β and lowers another as much, so their sum stays 0.
/// </summary>
internal sealed class SvmSolver
{
    private const double Tolerance = 1e-3;
    private const int MaxSteps = 2_000_000;

    /// <summary>Two equal rows have no curvature, and a step divides by it.</summary>
    private const double LeastCurvature = 1e-12;

    private const int NoRow = -1;

    private readonly LabelledData _data;
    private readonly double[] _squaredNorms;

    /// <summary>xᵢ · xⱼ. A row of it is computed when first needed.</summary>
    private readonly double[]?[] _gram;

    // βᵢ lies between 0 and yᵢ C, where C is multiplied by the row's weight.
    private readonly double[] _beta;
    private readonly double[] _lower;
    private readonly double[] _upper;

    /// <summary>yᵢ − w · xᵢ: what the intercept would have to be to put row i on its margin.</summary>
    private readonly double[] _slack;

    private Violation _violation;

    public SvmSolver(LabelledData data, double cost)
    {
        int count = data.Rows.Count;
        _data = data;
        _squaredNorms = new double[count];
        _gram = new double[count][];
        _beta = new double[count];
        _lower = new double[count];
        _upper = new double[count];
        _slack = new double[count];
        foreach (var (i, row) in data.Rows.Index())
        {
            double y = row.IsAbnormal ? 1 : -1;
            double bound = y * cost * row.Weight;
            _lower[i] = Math.Min(0, bound);
            _upper[i] = Math.Max(0, bound);
            _slack[i] = y;
            _squaredNorms[i] = Sums.OfSquares(row.Features);
        }
    }

    public void Solve(CancellationToken cancellation)
    {
        for (int step = 0; step < MaxSteps; step++)
        {
            _violation = WorstViolation();
            if (_violation.HighestSlack - _violation.LowestSlack < Tolerance)
                return;

            cancellation.ThrowIfCancellationRequested();
            int up = _violation.HighestRow;
            int down = BestPartner(up);
            Step(up, down);
        }
    }

    public double[] Weights()
    {
        var weights = new double[_data.Columns.Count];
        for (int column = 0; column < weights.Length; column++)
            weights[column] = Sums.Dot(_beta, _data.Values(column));
        return weights;
    }

    /// <summary>The mean slack of the rows on the margin. Without one, the middle of the range that is left.</summary>
    public double Intercept()
    {
        var onMargin = _slack.Where((_, row) => CanRise(row) && CanFall(row));
        double middle = (_violation.HighestSlack + _violation.LowestSlack) / 2;
        return onMargin.DefaultIfEmpty(middle).Average();
    }

    private bool CanRise(int row) => _beta[row] < _upper[row];

    private bool CanFall(int row) => _beta[row] > _lower[row];

    private Violation WorstViolation()
    {
        int highestRow = NoRow;
        double highest = double.NegativeInfinity;
        double lowest = double.PositiveInfinity;
        for (int row = 0; row < _slack.Length; row++)
        {
            double slack = _slack[row];
            if (CanRise(row) && slack > highest)
            {
                highestRow = row;
                highest = slack;
            }

            if (CanFall(row) && slack < lowest)
                lowest = slack;
        }

        return new Violation(highestRow, highest, lowest);
    }

    /// <summary>The row to lower with which a step gains most, by the second-order rule: gap² / curvature.</summary>
    private int BestPartner(int up)
    {
        double[] upProducts = ProductsWith(up);
        double upSlack = _slack[up];
        int best = NoRow;
        double bestGain = double.NegativeInfinity;
        for (int row = 0; row < _slack.Length; row++)
        {
            double gap = upSlack - _slack[row];
            if (CanFall(row) && gap > 0)
            {
                double gain = gap * gap / Curvature(up, row, upProducts[row]);
                if (gain > bestGain)
                {
                    best = row;
                    bestGain = gain;
                }
            }
        }

        return best;
    }

    /// <summary>Moves the pair until their slacks are equal, or one meets its bound.</summary>
    private void Step(int up, int down)
    {
        double[] upProducts = ProductsWith(up);
        double[] downProducts = ProductsWith(down);
        double[] slack = _slack;

        double freeMove = (slack[up] - slack[down]) / Curvature(up, down, upProducts[down]);
        double roomUp = _upper[up] - _beta[up];
        double roomDown = _beta[down] - _lower[down];
        double move = Math.Min(freeMove, Math.Min(roomUp, roomDown));

        // A bound is met exactly, whatever the rounding.
        _beta[up] = move == roomUp ? _upper[up] : _beta[up] + move;
        _beta[down] = move == roomDown ? _lower[down] : _beta[down] - move;
        for (int row = 0; row < slack.Length; row++)
            slack[row] -= move * (upProducts[row] - downProducts[row]);
    }

    /// <summary>‖xᵢ − xⱼ‖², given xᵢ · xⱼ.</summary>
    private double Curvature(int i, int j, double product) =>
        Math.Max(_squaredNorms[i] + _squaredNorms[j] - (2 * product), LeastCurvature);

    private double[] ProductsWith(int row) => _gram[row] ??= ComputeProducts(_data.Rows[row]);

    private double[] ComputeProducts(LabelledRow row) =>
        [.. _data.Rows.Select(other => Sums.Dot(row.Features, other.Features))];

    /// <summary>How far β is from the optimum, at which the highest slack is not above the lowest.</summary>
    /// <param name="HighestRow">The row of <paramref name="HighestSlack"/>.</param>
    /// <param name="HighestSlack">Among the rows whose β can rise.</param>
    /// <param name="LowestSlack">Among the rows whose β can fall.</param>
    private readonly record struct Violation(int HighestRow, double HighestSlack, double LowestSlack);
}
