package burnlab.generator;

import static burnlab.generator.Inputs.count;
import static burnlab.generator.Inputs.fraction;
import static burnlab.generator.Inputs.real;
import static burnlab.generator.Inputs.require;
import static burnlab.generator.Inputs.sized;
import static burnlab.generator.Inputs.vertices;

import burnlab.burn.Params;
import burnlab.generator.Generator.Plan;
import burnlab.graph.Generators;
import java.util.List;

/** The classical random graph models. */
final class RandomGraphs {
  private RandomGraphs() {}

  static Generator gnp() {
    return new Generator(
        "gnp",
        "G(n, p)",
        "Each pair of vertices is joined with the same probability.",
        true,
        List.of(vertices(1, 200), fraction("p", "0.02", "The probability of each edge.")),
        p ->
            new Plan(
                "G(" + p.text("n") + ", " + p.text("p") + ")",
                p.whole("n"),
                pairs(p) * real(p, "p")),
        (p, seed) -> Generators.gnp(p.whole("n"), real(p, "p"), seed));
  }

  static Generator randomRegular() {
    return new Generator(
            "random-regular",
            "Random regular graph",
            "Each vertex has the same number of neighbours, drawn at random. It may be disconnected.",
            true,
            List.of(vertices(1, 100), count("degree", 0, 3, "The neighbours of each vertex.")),
            p -> {
              long ends = (long) p.whole("n") * p.whole("degree");
              require(p.whole("degree") < p.whole("n"), "The degree must be less than n.");
              require(ends % 2 == 0, "n and the degree cannot both be odd.");
              return sized("Random " + p.text("degree") + "-regular graph", p, ends / 2.0);
            },
            (p, seed, budget) -> RandomRegular.draw(p.whole("n"), p.whole("degree"), seed, budget))
        .needing(RandomRegular.EXTRA_BYTES_PER_EDGE);
  }

  static Generator preferentialAttachment() {
    return new Generator(
        "preferential-attachment",
        "Preferential attachment",
        "Each new vertex prefers neighbours that have many already (Barabási and Albert).",
        true,
        List.of(
            vertices(2, 500), count("edgesPerVertex", 1, 3, "The edges each new vertex brings.")),
        p -> {
          double each = Math.min(p.whole("edgesPerVertex"), p.whole("n"));
          return sized(
              "Preferential attachment, m = " + p.text("edgesPerVertex"),
              p,
              each * (p.whole("n") - (each + 1) / 2));
        },
        (p, seed) ->
            Generators.preferentialAttachment(p.whole("n"), p.whole("edgesPerVertex"), seed));
  }

  static Generator smallWorld() {
    return new Generator(
        "small-world",
        "Small world",
        "A ring of near neighbours with some edges moved far away (Watts and Strogatz).",
        true,
        List.of(
            vertices(3, 200),
            count("neighbours", 1, 2, "The neighbours on each side of a vertex in the ring."),
            fraction("rewiring", "0.05", "The probability that an edge is moved.")),
        p ->
            sized(
                "Small world, " + p.text("neighbours") + " a side, rewiring " + p.text("rewiring"),
                p,
                real(p, "n") * p.whole("neighbours")),
        (p, seed) ->
            Generators.smallWorld(p.whole("n"), p.whole("neighbours"), real(p, "rewiring"), seed));
  }

  static Generator geometric() {
    return new Generator(
        "geometric",
        "Geometric",
        "Random points in the unit square, joined when they are close.",
        true,
        List.of(
            vertices(1, 400),
            fraction("radius", "0.08", "The largest distance that an edge spans.")),
        p -> {
          double r = real(p, "radius");
          double chanceOfEdge = r * r * (Math.PI - 8 * r / 3 + r * r / 2);
          return sized("Geometric, radius " + p.text("radius"), p, pairs(p) * chanceOfEdge);
        },
        (p, seed) -> Generators.geometric(p.whole("n"), real(p, "radius"), seed));
  }

  private static double pairs(Params params) {
    return real(params, "n") * (real(params, "n") - 1) / 2;
  }
}
