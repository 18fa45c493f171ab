package burnlab.lab.item;

import burnlab.store.Database;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredSet;
import burnlab.store.query.SetStore;
import java.util.ArrayList;
import java.util.List;

/** Deletes a set's graphs. A lab stores each graph once, so those with other uses stay. */
final class SetDeletion {
  /** One long transaction would stall the whole queue. */
  private static final int GRAPHS_PER_TRANSACTION = 200;

  private SetDeletion() {}

  static List<String> losses(SetStore sets, StoredSet set) {
    List<String> all = sets.graphIds(set);
    List<String> going = sets.usedOnlyBy(set, all).stream().map(StoredGraph::id).toList();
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
    if (!sets.experiments(set).isEmpty()) {
      losses.add("the experiments that solved the set, with their runs");
    }
    int runs = sets.countRunsOutsideExperiments(going);
    if (runs > 0) {
      losses.add(runs + (runs == 1 ? " other run" : " other runs") + " on the graphs that go");
    }
    return losses;
  }

  static void deleteGraphs(Database database, StoredSet set) {
    List<String> ids = database.read().sets().graphIds(set);
    for (int from = 0; from < ids.size(); from += GRAPHS_PER_TRANSACTION) {
      List<String> batch = ids.subList(from, Math.min(ids.size(), from + GRAPHS_PER_TRANSACTION));
      database.changeInBulk(
          store -> store.sets().usedOnlyBy(set, batch).forEach(store.graphs()::delete));
    }
  }
}
