package burnlab.lab.item;

import burnlab.lab.request.Person;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.UserText;
import burnlab.store.Database;
import burnlab.store.Store;
import burnlab.store.model.Item;
import burnlab.store.model.Kind;
import burnlab.store.model.StoredRun;
import burnlab.store.model.StoredSet;
import burnlab.store.query.Audience;
import burnlab.store.query.SetStore;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;

/** What can be done alike to graphs, sets, runs and experiments: describe, publish and delete. */
public final class Items {
  private final Database database;

  public Items(Database database) {
    this.database = database;
  }

  public Item get(Kind kind, String id) {
    return database.read().items().find(kind, id).orElseThrow(() -> missing(kind, id));
  }

  /**
   * For a reader who takes many queries: throws, when run, if it may have missed a deleted part.
   */
  public Runnable deletionCheck(Kind kind, String id) {
    IntSupplier parts =
        () -> kind == Kind.EXPERIMENT ? database.read().runs().countInExperiment(id) : 0;
    int before = parts.getAsInt();
    return () -> {
      boolean fewer = parts.getAsInt() < before;
      get(kind, id);
      if (fewer) {
        throw new Refusal(
            Refusal.Reason.CONFLICT, "Some of its runs were just deleted. Try again.");
      }
    };
  }

  /** The answer for an id that has no item: it was deleted, or never existed. */
  public Refusal missing(Kind kind, String id) {
    return database
        .read()
        .items()
        .deletedAt(kind, id)
        .map(time -> LocalDate.ofInstant(time, ZoneOffset.UTC))
        .map(day -> "This " + kind.word() + " was deleted on " + day + ".")
        .map(message -> new Refusal(Refusal.Reason.DELETED, message))
        .orElseGet(
            () ->
                new Refusal(
                    Refusal.Reason.NOT_FOUND,
                    "There is no " + kind.word() + " with the id \"" + id + "\"."));
  }

  /** Whether the item opens without a login: it is published, or its experiment or set is. */
  public boolean open(Kind kind, String id) {
    Store store = database.read();
    if (store
        .items()
        .find(kind, id)
        .filter(item -> item.published() || store.sets().publishes(item))
        .isPresent()) {
      return true;
    }
    return kind == Kind.RUN
        && store
            .runs()
            .find(id)
            .map(StoredRun::experimentId)
            .filter(experiment -> open(Kind.EXPERIMENT, experiment))
            .isPresent();
  }

  /**
   * How many of the item's graphs visitors do not get with it, as they are others' and unpublished.
   */
  public int graphsWithheld(Item item) {
    Store store = database.read();
    Optional<List<String>> graphIds =
        switch (item.kind()) {
          case GRAPH -> Optional.empty();
          case RUN -> store.runs().find(item.id()).map(run -> List.of(run.spec().graphId()));
          case EXPERIMENT -> store.experiments().find(item.id()).map(it -> it.design().graphIds());
          case SET -> store.sets().find(item.id()).map(store.sets()::graphIds);
        };
    return store.graphs().countWithheld(graphIds.orElse(List.of()), Audience.visitorsOf(item));
  }

  public void describe(Item item, String name, String notes, String tags) {
    String checkedName = UserText.name(name);
    if (checkedName.isEmpty() && item.kind() != Kind.RUN) {
      throw Refusal.badInput("Give the " + item.kind().word() + " a name.");
    }
    database.change(
        store -> {
          store.items().describe(item, checkedName, UserText.notes(notes));
          store.tags().replace(item, UserText.tags(tags));
        });
  }

  public void publish(Item item, boolean published) {
    database.change(store -> store.items().publish(item, published));
  }

  /** What deleting the item takes with it, as phrases. */
  public List<String> goesWith(Item item) {
    Store store = database.read();
    List<String> losses = new ArrayList<>();
    switch (item.kind()) {
      case GRAPH -> {
        losses.add("the graph, and any uploaded file that no other graph came from");
        int runs = store.runs().countByOwner(item.id()).values().stream().mapToInt(n -> n).sum();
        if (runs > 0) {
          losses.add(runsWithResults(runs) + ", also where they are part of an experiment");
        }
      }
      case SET ->
          store.sets().find(item.id()).ifPresent(set -> losses.addAll(goesWith(store.sets(), set)));
      case RUN -> {
        losses.add("the run, with its schedule and certificate");
        if (store.runs().find(item.id()).map(StoredRun::experimentId).isPresent()) {
          losses.add("its part in the figures of its experiment");
        }
      }
      case EXPERIMENT -> {
        losses.add("the experiment, but not its graphs");
        losses.add(runsWithResults(store.runs().countInExperiment(item.id())));
      }
    }
    return losses;
  }

  /** A lab stores each graph once, so those with other uses stay. */
  private static List<String> goesWith(SetStore sets, StoredSet set) {
    List<String> all = sets.graphIds(set);
    List<String> experiments = sets.experimentsGoingWith(set);
    List<String> going = sets.usedOnlyBy(set, experiments, all);
    int staying = all.size() - going.size();
    List<String> losses = new ArrayList<>();
    losses.add(
        "the set, and "
            + going.size()
            + " of its graphs"
            + (staying == 0
                ? ""
                : ". The other "
                    + staying
                    + " will stay, as each is someone else's, is published, has notes, another tag or another source, or is in another set, another experiment, a published run or someone else's run"));
    if (!experiments.isEmpty()) {
      losses.add("its owner’s unpublished experiments that solved it, with their runs");
    }
    int runs = sets.countRunsOutsideExperiments(going);
    if (runs > 0) {
      losses.add(runs + (runs == 1 ? " other run" : " other runs") + " on the graphs that go");
    }
    return losses;
  }

  /**
   * One small commit hides the item, and its rows then go in batches. A worker that is busy with a
   * deleted run notices, and drops it.
   */
  public void delete(Person person, Item item) {
    String writeId =
        database.commit(
            store -> {
              requireDeletable(store, person, item);
              return store.deletions().begin(item);
            });
    database.sweeper().purgeIfPossible(writeId);
  }

  /** Whether deleting the item would take runs of others than its owner. */
  public static boolean onlyAdminMayDelete(Store store, Item item) {
    return item.kind() == Kind.GRAPH
        && store.runs().countByOwner(item.id()).keySet().stream()
            .anyMatch(owner -> !owner.equals(item.ownerId()));
  }

  public static void requireDeletable(Store store, Person person, Item item) {
    if (!person.admin() && onlyAdminMayDelete(store, item)) {
      throw new Refusal(
          Refusal.Reason.FORBIDDEN,
          "Other people have runs on this graph, so only an admin can delete it.");
    }
  }

  private static String runsWithResults(int count) {
    return count == 1 ? "its 1 run with its result" : "its " + count + " runs with their results";
  }
}
