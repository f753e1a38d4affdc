namespace Gradeline.Networks;

/// <summary>
/// Solves one implicit stage of a time step, y = y₀ + τ·q(y)/A, for the levels y of all tanks at once. Written as
/// y − y₀ = (τ/A)·q, that is the law of a link with a linear loss. So each tank becomes a junction, joined by such a link to a
/// reservoir at y₀, and the ordinary solver does the rest. Tanks are cylinders, in the order of <see cref="Tanks"/>.
/// </summary>
internal sealed class TankStage
{
    private const int MostRefinements = 30;

    private readonly NetworkSolver solver;
    private readonly Store[] stores;

    public TankStage(Network network)
    {
        Places = [.. Enumerable.Range(0, network.Nodes.Length).Where(node => network.Nodes[node] is Tank)];
        Tanks = Array.ConvertAll(Places, node => (Tank)network.Nodes[node]);
        LinearLoss[] laws = Array.ConvertAll(Places, _ => new LinearLoss());
        Network stepped = WithStores(network, laws);
        stepped.LeaveWhole();
        solver = new NetworkSolver(stepped);
        new PatternSchedule(stepped, solver).Apply(0);

        NetworkPlan plan = stepped.Plan;
        stores = new Store[Tanks.Length];
        for (int i = 0; i < stores.Length; i++)
        {
            stores[i] = new Store(
                plan.NodeSlot[Places[i]], plan.NodeSlot[network.Nodes.Length + i], plan.LinkSlot[network.Links.Length + i], laws[i]);
        }

        // A tank's own inflow is no demand, so the multiplier leaves it alone.
        foreach ((Store store, Tank tank) in stores.Zip(Tanks))
        {
            State.Demand[store.Junction] = -tank.Inflow;
        }

        // A full or empty tank shuts its own links, though it is a junction here, and never the one to its store.
        Array.ForEach(stores, store => State.Devices.Remove(store.Link));
        for (int index = 0; index < network.Links.Length; index++)
        {
            (int from, int to) = network.EndsOf(index);
            if (network.Nodes[from] is Tank || network.Nodes[to] is Tank)
            {
                State.AddDevice(plan.LinkSlot[index]);
            }
        }
    }

    /// <summary>Each tank's place in the network's list.</summary>
    public int[] Places { get; }

    public Tank[] Tanks { get; }

    private NetworkState State => solver.State;

    /// <summary>Shuts a tank's inlets or its outlets, or neither, for the stages that follow.</summary>
    public void Hold(int tank, TankLimit limit)
    {
        State.IsFull[stores[tank].Junction] = limit == TankLimit.Full;
        State.IsEmpty[stores[tank].Junction] = limit == TankLimit.Empty;
    }

    /// <summary>Finds how fast each level rises (m/s) at the end of the stage. False if the network has no solution there.</summary>
    /// <param name="from">Each y₀, m.</param>
    /// <param name="seconds">τ. With zero, the rates are those at y₀.</param>
    /// <param name="precision">Iteration stops once no level changes by more than this, m.</param>
    /// <param name="rates">Takes the answer.</param>
    public bool TrySolve(double[] from, double seconds, double precision, double[] rates)
    {
        Array.Fill(rates, double.PositiveInfinity);
        bool isSettled = false;
        for (int round = 0; round < MostRefinements && !isSettled; round++)
        {
            for (int i = 0; i < stores.Length; i++)
            {
                Connect(i, from[i], IsPressed(i, from[i]) ? 0 : seconds);
            }

            if (!solver.Solve())
            {
                return false;
            }

            isSettled = true;
            for (int i = 0; i < stores.Length; i++)
            {
                double rate = IsPressed(i, from[i]) ? 0 : Rate(i, seconds);
                isSettled &= Math.Abs(rate - rates[i]) * (seconds > 0 ? seconds : Timing.Hour) <= precision;
                rates[i] = rate;
            }
        }

        return true;
    }

    private Network WithStores(Network network, LinearLoss[] laws)
    {
        NetworkBuilder builder = network.ToBuilder();
        foreach ((Tank tank, LinearLoss law) in Tanks.Zip(laws))
        {
            var store = new Reservoir(builder.FreeId(ElementKind.Node, tank.Id), tank.Elevation + tank.Level);
            var link = new Pipe(builder.FreeId(ElementKind.Link, tank.Id), tank.Id, store.Id, Length: 0, Diameter: double.NaN, Roughness: 0)
            {
                Details = new PipeDetails(HeadLossFormula.Resistance) { AddFittings = (_, _) => law },
            };
            builder.NodeList.Replace(new Junction(tank.Id, tank.Elevation));
            builder.Add(store, link);
        }

        return builder.BuildUnchecked();
    }

    private void Connect(int tank, double level, double seconds)
    {
        // The solver adds a least slope of its own to every pipe.
        Store store = stores[tank];
        store.Law.Slope = seconds > 0 ? (seconds / Tanks[tank].Area) - State.Table.LeastSlope[store.Link] : 0;
        State.Head[store.Reservoir] = Tanks[tank].Elevation + level;
        State.IsSolved = false;
    }

    // Whether water still urges a tank past its limit: its own inflow, or a trickle too small to shut a link. It stays there.
    private bool IsPressed(int tank, double level) => State.Flow[stores[tank].Link] > 0
        ? State.IsFull[stores[tank].Junction] && level >= Tanks[tank].MaxLevel
        : State.IsEmpty[stores[tank].Junction] && level <= Tanks[tank].MinLevel;

    // From the heads where it can be, since a long stage would multiply the rounding in a flow.
    private double Rate(int tank, double seconds) => stores[tank].Law.Slope != 0
        ? State.HeadDrop(stores[tank].Link) / seconds
        : State.Flow[stores[tank].Link] / Tanks[tank].Area;

    // The slots of what stands for one tank.
    private sealed record Store(int Junction, int Reservoir, int Link, LinearLoss Law);

    private sealed record LinearLoss : FrictionLaw
    {
        /// <summary>m for each m³/s.</summary>
        public double Slope { get; set; }

        public override (double Loss, double Gradient) Loss(in Conduit conduit, double flow) => (Slope * flow, Slope);
    }
}
