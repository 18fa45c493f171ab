package burnlab.lab.graph;

import burnlab.burn.Params;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.reduction.DominationReduction;
import burnlab.burn.reduction.Gadget;
import burnlab.format.Limits;
import burnlab.lab.generator.Generator;
import burnlab.lab.generator.Recipe;
import burnlab.lab.graph.PreparedGraph.Added;
import burnlab.lab.request.Person;
import burnlab.lab.request.Refusal;
import burnlab.store.model.StoredGraph;
import java.util.Locale;

/** Adds graphs that come from no file: generated ones, and the reductions' gadgets. */
public final class GeneratedGraphs {
  private static final int LARGEST_K = 100_000_000;
  // A gadget's new vertex has a label of its own, held several times over while it is stored.
  private static final int BYTES_PER_GADGET_VERTEX = 300;

  private final Graphs graphs;
  private final GraphImports imports;
  private final Limits limits;

  public GeneratedGraphs(Graphs graphs, GraphImports imports, Limits limits) {
    this.graphs = graphs;
    this.imports = imports;
    this.limits = limits;
  }

  public Added generate(Person owner, Generator generator, Params params, long seed) {
    return imports.add(owner, prepare(new Recipe(generator, params, seed)), null);
  }

  public PreparedGraph prepare(Recipe recipe) {
    String name = recipe.name();
    return PreparedGraph.made(name, recipe.build(limits), "generated", "Generated: " + name + ".");
  }

  public Added gadget(Person owner, StoredGraph source, String reductionId, long k) {
    if (!(Catalogue.byId(reductionId) instanceof DominationReduction reduction)) {
      throw Refusal.badInput("\"" + reductionId + "\" is no reduction, so it has no gadget.");
    }
    if (k < 1 || k > LARGEST_K) {
      throw Refusal.badInput("k must be from 1 to " + LARGEST_K + ", not " + k + ".");
    }
    Gadget gadget = reduction.gadget(graphs.load(source), (int) k);
    refuseIfTooLarge(gadget, source, k);
    String name = source.name() + ", " + reductionId + " gadget, k = " + k;
    String note =
        String.format(
            Locale.ROOT,
            "The gadget of %s for k = %d. A schedule of at most %d steps gives a dominating set of the source.",
            reductionId,
            k,
            gadget.threshold());
    return imports.add(
        owner, PreparedGraph.made(name, gadget.buildLabelled(), "gadget", note), source.id());
  }

  private void refuseIfTooLarge(Gadget gadget, StoredGraph source, long k) {
    long heapRoom = source.vertices() + Runtime.getRuntime().maxMemory() / BYTES_PER_GADGET_VERTEX;
    long mostVertices = Math.min(limits.vertices(), heapRoom);
    if (gadget.vertexCount() > mostVertices || gadget.edgeCount() > limits.edges()) {
      throw new Refusal(
          Refusal.Reason.TOO_LARGE,
          String.format(
              Locale.ROOT,
              "The gadget for k = %d would have %,d vertices and %,d edges. The limit is %,d vertices and %,d edges.",
              k,
              gadget.vertexCount(),
              gadget.edgeCount(),
              mostVertices,
              limits.edges()));
    }
  }
}
