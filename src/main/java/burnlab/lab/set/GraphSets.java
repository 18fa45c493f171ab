package burnlab.lab.set;

import burnlab.generator.Generator;
import burnlab.generator.Recipe;
import burnlab.generator.Sweep;
import burnlab.lab.experiment.Experiments;
import burnlab.lab.experiment.design.ExperimentRequest;
import burnlab.lab.experiment.design.Settings;
import burnlab.lab.graph.GeneratedGraphs;
import burnlab.lab.graph.GraphNames;
import burnlab.lab.graph.GraphWrite;
import burnlab.lab.graph.Graphs;
import burnlab.lab.graph.PreparedGraph;
import burnlab.lab.item.Items;
import burnlab.lab.request.Caps;
import burnlab.lab.request.Person;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.UserText;
import burnlab.lab.work.Job;
import burnlab.store.Database;
import burnlab.store.StagedWrite;
import burnlab.store.Store;
import burnlab.store.model.Item;
import burnlab.store.model.Kind;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredSet;
import burnlab.store.query.Among;
import burnlab.store.query.Audience;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes sets of graphs, and solves them. */
public final class GraphSets {
  /** Leaves room in a tag for the number that tells it from its namesakes. */
  private static final int TAG_STEM_LENGTH = 52;

  private final Database database;
  private final Items items;
  private final Graphs graphs;
  private final GeneratedGraphs generated;
  private final Experiments experiments;
  private final Caps caps;

  /** Keeps a double click from queueing every graph twice. */
  private final Object solving = new Object();

  public GraphSets(
      Database database,
      Items items,
      Graphs graphs,
      GeneratedGraphs generated,
      Experiments experiments,
      Caps caps) {
    this.database = database;
    this.items = items;
    this.graphs = graphs;
    this.generated = generated;
    this.experiments = experiments;
    this.caps = caps;
  }

  public StoredSet get(String id) {
    return database.read().sets().find(id).orElseThrow(() -> items.missing(Kind.SET, id));
  }

  public SetReport report(StoredSet set, Audience audience) {
    return new SetReport(set, database.read().sets().entries(set, Among.BURNING.seenBy(audience)));
  }

  /** Those that solved it and that the audience may open, oldest first. */
  public List<Item> experiments(StoredSet set, Audience audience) {
    return database.read().sets().experiments(set).stream()
        .filter(it -> audience.seesAll() || items.open(Kind.EXPERIMENT, it.id()))
        .toList();
  }

  /** Checks a request for generated graphs against this instance's caps. */
  public Sweep sweep(Generator generator, Map<String, String> params, String seeds) {
    Sweep sweep = Sweep.of(generator, params, seeds, caps.limits(), caps.graphsPerUpload());
    long most = (long) caps.limits().vertices() + caps.limits().edges();
    if (sweep.size() > most) {
      throw new Refusal(
          Refusal.Reason.TOO_LARGE,
          String.format(
              Locale.ROOT,
              "Together these graphs would have %,.0f vertices and edges. The limit is %,d.",
              sweep.size(),
              most));
    }
    return sweep;
  }

  /** Stores the graphs and their set, or nothing. The same request again gives the same set. */
  public StoredSet generate(Job job, Sweep sweep) {
    List<PreparedGraph> prepared = generated.prepare(job, sweep.recipes());
    return graphs.add(job, write -> storeFamily(write, job.owner(), sweep, prepared));
  }

  private StoredSet storeFamily(
      GraphWrite write, Person owner, Sweep sweep, List<PreparedGraph> prepared) {
    Store store = database.read();
    List<StoredSet.Member> members = new ArrayList<>();
    for (Recipe recipe : sweep.recipes()) {
      StoredGraph stored = write.add(prepared.get(members.size()));
      List<String> values = sweep.varied().stream().map(recipe::value).toList();
      members.add(new StoredSet.Member(stored.id(), UserText.nameFrom(recipe.name()), values));
    }
    for (StoredSet known : store.sets().holding(members.get(0).graphId(), owner.id())) {
      if (known.size() == members.size() && members(store, known).equals(members)) {
        write.write().finish(unchanged -> {}); // It mends any graph whose content was lost.
        return known;
      }
    }
    String generator = sweep.recipes().get(0).generator().id();
    Item item = Item.create(Kind.SET, UserText.nameFrom(sweep.name()), owner.id());
    StoredSet set =
        new StoredSet(
            item, unusedTag(store, sweep.name()), generator, sweep.varied(), members.size());
    write.tagAll(set.tag());
    return commit(write.write(), set, members);
  }

  private static StoredSet commit(
      StagedWrite write, StoredSet set, List<StoredSet.Member> members) {
    write.add(1, 0, store -> store.sets().insert(set));
    IntStream.range(0, members.size())
        .forEach(
            place ->
                write.add(1, 0, store -> store.sets().addMember(set, place, members.get(place))));
    return write.commit(store -> set);
  }

  private static String unusedTag(Store store, String name) {
    Set<String> used = Set.copyOf(store.tags().inUse(Kind.GRAPH));
    String tag = UserText.tagFrom(name.replaceAll("\\s*,\\s*", " "));
    String stem = tag.substring(0, Math.min(tag.length(), TAG_STEM_LENGTH));
    for (int number = 2; used.contains(tag); number++) {
      tag = stem + " #" + number;
    }
    return tag;
  }

  /** The owner's set of the graphs that have this tag now; a new one if there is none. */
  public StoredSet ofTag(Job job, String typed) {
    String tag = UserText.nameFrom(typed);
    return graphs.add(job, write -> findOrMake(database.read(), write.write(), job.owner(), tag));
  }

  private static StoredSet findOrMake(Store store, StagedWrite write, Person owner, String tag) {
    List<StoredGraph> graphs = store.graphs().tagged(tag);
    if (graphs.isEmpty()) {
      throw Refusal.badInput("No graph has the tag \"" + tag + "\".");
    }
    Set<String> ids = graphs.stream().map(StoredGraph::id).collect(Collectors.toSet());
    for (StoredSet known : store.sets().holding(graphs.get(0).id(), owner.id())) {
      if (known.tag().equals(tag) && Set.copyOf(store.sets().graphIds(known)).equals(ids)) {
        return known;
      }
    }
    StoredSet set =
        new StoredSet(
            Item.create(Kind.SET, GraphNames.withoutExtension(tag), owner.id()),
            tag,
            null,
            List.of(),
            graphs.size());
    return commit(
        write,
        set,
        graphs.stream().map(it -> new StoredSet.Member(it.id(), it.name(), List.of())).toList());
  }

  private static List<StoredSet.Member> members(Store store, StoredSet set) {
    return store.sets().entries(set, Among.BURNING).stream()
        .map(
            it ->
                new StoredSet.Member(
                    it.graph() == null ? "" : it.graph().id(), it.name(), it.values()))
        .toList();
  }

  /**
   * Starts an experiment that runs {@code best} once on each graph. The first takes them all, so
   * that its archive holds every proof; later ones take the graphs that are still unproved.
   *
   * @return the experiment's id; empty if runs are still under way, or nothing is left to solve
   */
  public Optional<String> solve(Person person, StoredSet set, String timeLimit) {
    synchronized (solving) {
      if (database.read().sets().countPendingRuns(set) > 0) {
        return Optional.empty();
      }
      int earlier = database.read().sets().experiments(set).size();
      List<String> graphIds =
          report(set, Audience.MEMBERS).entries().stream()
              .filter(entry -> earlier == 0 || !entry.bounds().exact())
              .map(StoredSet.MemberState::graph)
              .filter(Objects::nonNull)
              .map(StoredGraph::id)
              .toList();
      if (graphIds.isEmpty()) {
        return Optional.empty();
      }
      // Each attempt has a seed of its own, so that it does not repeat the last.
      String seed = Integer.toString(earlier + 1);
      String name = UserText.nameFrom("Solving " + set.item().name());
      ExperimentRequest request =
          new ExperimentRequest(
              name,
              "",
              "",
              graphIds,
              List.of(),
              List.of(Settings.of("best", Map.of())),
              seed,
              seed,
              timeLimit);
      return Optional.of(
          experiments
              .start(person, request, (store, id) -> store.sets().addExperiment(set, id))
              .id());
    }
  }
}
