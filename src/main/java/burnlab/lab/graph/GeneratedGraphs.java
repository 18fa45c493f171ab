package burnlab.lab.graph;

import burnlab.burn.Budget;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.reduction.DominationReduction;
import burnlab.burn.reduction.Gadget;
import burnlab.format.Limits;
import burnlab.generator.Recipe;
import burnlab.lab.graph.PreparedGraph.Added;
import burnlab.lab.request.Caps;
import burnlab.lab.request.Refusal;
import burnlab.lab.work.Estimates;
import burnlab.lab.work.Job;
import burnlab.store.model.StoredGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Adds graphs that come from no file: generated ones, and the reductions' gadgets. */
public final class GeneratedGraphs {
  private static final int LARGEST_K = 100_000_000;
  // A gadget's new vertex has a label of its own, held several times over while it is stored.
  private static final long BYTES_PER_GADGET_VERTEX = 250;

  private final Graphs graphs;
  private final Caps caps;

  public GeneratedGraphs(Graphs graphs, Caps caps) {
    this.graphs = graphs;
    this.caps = caps;
  }

  public Added generate(Job job, Recipe recipe) {
    return graphs.add(job, prepare(job, List.of(recipe)).get(0), null);
  }

  /** Builds the graphs one at a time, all within the instance's longest time limit. */
  public List<PreparedGraph> prepare(Job job, List<Recipe> recipes) {
    job.reserve(recipes.stream().mapToLong(Recipe::bytesNeeded).max().orElse(0));
    Budget budget = job.budget(caps.timeLimit());
    List<PreparedGraph> prepared = new ArrayList<>();
    for (Recipe recipe : recipes) {
      budget.checkClock();
      String name = recipe.name();
      prepared.add(
          PreparedGraph.made(
              name, recipe.build(caps.limits(), budget), "generated", "Generated: " + name + "."));
    }
    return prepared;
  }

  public Added gadget(Job job, StoredGraph source, String reductionId, long k) {
    if (!(Catalogue.byId(reductionId) instanceof DominationReduction reduction)) {
      throw Refusal.badInput("\"" + reductionId + "\" is no reduction, so it has no gadget.");
    }
    if (k < 1 || k > LARGEST_K) {
      throw Refusal.badInput("k must be from 1 to " + LARGEST_K + ", not " + k + ".");
    }
    Gadget gadget = reduction.gadget(graphs.load(source), (int) k);
    refuseIfTooLarge(gadget, k);
    job.reserve(
        Estimates.ofGraph(gadget.vertexCount(), gadget.edgeCount())
            + BYTES_PER_GADGET_VERTEX * (gadget.vertexCount() - source.vertices()));
    String name = source.name() + ", " + reductionId + " gadget, k = " + k;
    String note =
        String.format(
            Locale.ROOT,
            "The gadget of %s for k = %d. A schedule of at most %d steps gives a dominating set of the source.",
            reductionId,
            k,
            gadget.threshold());
    return graphs.add(
        job, PreparedGraph.made(name, gadget.buildLabelled(), "gadget", note), source.id());
  }

  private void refuseIfTooLarge(Gadget gadget, long k) {
    Limits limits = caps.limits();
    if (gadget.vertexCount() > limits.vertices() || gadget.edgeCount() > limits.edges()) {
      throw new Refusal(
          Refusal.Reason.TOO_LARGE,
          String.format(
              Locale.ROOT,
              "The gadget for k = %d would have %,d vertices and %,d edges. The limit is %,d vertices and %,d edges.",
              k,
              gadget.vertexCount(),
              gadget.edgeCount(),
              limits.vertices(),
              limits.edges()));
    }
  }
}
