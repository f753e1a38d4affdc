namespace Gradeline;

internal static partial class References
{
    public static readonly Reference Alexander = new(
        "Alexander (1977)",
        "R. Alexander, \"Diagonally implicit Runge-Kutta methods for stiff O.D.E.'s\", SIAM Journal on Numerical Analysis 14(6), 1977, "
            + "pages 1006–1021",
        "not the paper, but its two-stage tableau as the MOOSE framework's LStableDirk2 prints it");

    public static readonly Reference Cross = new(
        "Cross (1936)",
        "H. Cross, Analysis of Flow in Networks of Conduits or Conductors, Bulletin 286, University of Illinois Engineering Experiment "
            + "Station, 1936",
        "not opened. Each use of the method is checked against the gradient method");

    public static readonly Reference TodiniPilati = new(
        "Todini and Pilati (1988)",
        "E. Todini and S. Pilati, \"A gradient algorithm for the analysis of pipe networks\", in Computer Applications in Water Supply, "
            + "volume 1, Research Studies Press, 1988, pages 1–20",
        "not opened. The working checks each solution against its equations");

    public static readonly Reference EpanetEmitters = new(
        "EPANET toolkit, [EMITTERS]",
        "Open Water Analytics, OWA-EPANET Toolkit 2.3 documentation, input file section [EMITTERS]",
        "the work itself");

    public static readonly Reference Collins = new(
        "Collins and others (1978)",
        "M. Collins, L. Cooper, R. Helgason, J. Kennington and L. LeBlanc, \"Solving the pipe network analysis problem using "
            + "optimization techniques\", Management Science 24(7), 1978, pages 747–760",
        "not opened. It only guides the length of a step, and each solution is checked by its residuals");

    public static readonly Reference Grassmann = new(
        "Grassmann, Taksar and Heyman (1985)",
        "W. Grassmann, M. Taksar and D. Heyman, \"Regenerative analysis and steady state distributions for Markov chains\", "
            + "Operations Research 33(5), 1985, pages 1107–1116",
        "not opened. Each solution is checked by its residuals");

    public static readonly Reference Tarjan = new(
        "Tarjan (1974)",
        "R. Tarjan, \"A note on finding the bridges of a graph\", Information Processing Letters 2(6), 1974, pages 160–161",
        "not opened. The tests compare the studies that use it with whole solutions");

    public static readonly Reference EpanetQuality = new(
        "EPANET 2.2 manual",
        "L. Rossman, H. Woo, M. Tryby, F. Shang, R. Janke and T. Haxton, EPANET 2.2 User Manual, EPA/600/R-20/133, US Environmental "
            + "Protection Agency, 2020, sections 3.4 and 12.2",
        "the work itself. It gives the wall's mass transfer from Rossman, Clark and Grayman (1994) and Notter and Sleicher (1971)");

    public static readonly Reference BogackiShampine = new(
        "Bogacki and Shampine (1989)",
        "P. Bogacki and L. Shampine, \"A 3(2) pair of Runge-Kutta formulas\", Applied Mathematics Letters 2(4), 1989, pages 321–325",
        "not opened. The tests compare the reactions that it follows with their closed forms");

    public static readonly Reference TarjanLoops = new(
        "Tarjan (1972)",
        "R. Tarjan, \"Depth-first search and linear graph algorithms\", SIAM Journal on Computing 1(2), 1972, pages 146–160",
        "not opened. The tests compare water that is pumped round a loop with its closed form");

    private static Reference[] OnNetworks() =>
        [Alexander, Cross, TodiniPilati, EpanetEmitters, Collins, Grassmann, Tarjan, EpanetQuality, BogackiShampine, TarjanLoops];
}
