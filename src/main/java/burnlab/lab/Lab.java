package burnlab.lab;

import burnlab.lab.account.Membership;
import burnlab.lab.account.SignIns;
import burnlab.lab.graph.GeneratedGraphs;
import burnlab.lab.graph.GraphImports;
import burnlab.lab.graph.Graphs;
import burnlab.lab.item.Items;
import burnlab.lab.queue.QueueHealth;
import burnlab.lab.queue.WorkerTasks;
import burnlab.lab.queue.Workers;
import burnlab.lab.request.Caps;
import burnlab.lab.run.BackgroundChecks;
import burnlab.lab.run.RunSolver;
import burnlab.lab.run.Runs;
import burnlab.store.Database;
import burnlab.store.Store;

/** Everything that users can do, over one database. Pages may read the store, but not change it. */
public record Lab(
    Database database,
    Caps caps,
    Items items,
    Graphs graphs,
    GraphImports imports,
    GeneratedGraphs generatedGraphs,
    Runs runs,
    SignIns signIns,
    Membership membership,
    WorkerTasks workerTasks,
    QueueHealth queueHealth) {

  public static Lab on(Database database, Caps caps) {
    Items items = new Items(database);
    Graphs graphs = new Graphs(database, items);
    WorkerTasks workerTasks = new WorkerTasks();
    Runs runs = new Runs(database, items, graphs, workerTasks, caps);
    GraphImports imports = new GraphImports(database, caps);
    GeneratedGraphs generatedGraphs = new GeneratedGraphs(graphs, imports, caps.limits());
    return new Lab(
        database,
        caps,
        items,
        graphs,
        imports,
        generatedGraphs,
        runs,
        new SignIns(database),
        new Membership(database),
        workerTasks,
        new QueueHealth(database.embedded()));
  }

  public Store read() {
    return database.read();
  }

  /** Starts checking the bounds that were stored unchecked. */
  public BackgroundChecks startChecks() {
    return BackgroundChecks.start(database, graphs);
  }

  /** Starts this process's share of the work on the queue. */
  public Workers startWorkers(int count) {
    return Workers.start(
        database,
        workerTasks,
        queueHealth,
        count,
        new RunSolver(database, graphs, RunSolver.CHECKPOINT_INTERVAL)::solve);
  }
}
