package burnlab.lab;

import burnlab.lab.account.Membership;
import burnlab.lab.account.SignIns;
import burnlab.lab.experiment.Experiments;
import burnlab.lab.experiment.archive.Archives;
import burnlab.lab.experiment.submission.Submissions;
import burnlab.lab.graph.GeneratedGraphs;
import burnlab.lab.graph.GraphImports;
import burnlab.lab.graph.Graphs;
import burnlab.lab.item.Items;
import burnlab.lab.queue.ClaimedRun;
import burnlab.lab.queue.QueueHealth;
import burnlab.lab.queue.WorkerTasks;
import burnlab.lab.queue.Workers;
import burnlab.lab.request.Caps;
import burnlab.lab.request.Person;
import burnlab.lab.run.ProofChecks;
import burnlab.lab.run.RunSolver;
import burnlab.lab.run.Runs;
import burnlab.lab.set.GraphSets;
import burnlab.lab.shape.Shapes;
import burnlab.lab.work.Jobs;
import burnlab.lab.work.Ledger;
import burnlab.store.Database;
import burnlab.store.Store;
import burnlab.store.backup.DailyBackups;
import burnlab.store.model.RunOutcome;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Function;

/**
 * Everything that users can do, over one database, and the one place where it is wired. Pages may
 * read the store, but not change it.
 */
public record Lab(
    Database database,
    Caps caps,
    Jobs jobs,
    Items items,
    Graphs graphs,
    GraphImports imports,
    GeneratedGraphs generatedGraphs,
    Shapes shapes,
    GraphSets sets,
    Runs runs,
    RunSolver solver,
    Experiments experiments,
    Submissions submissions,
    Archives archives,
    SignIns signIns,
    Membership membership,
    WorkerTasks workerTasks,
    QueueHealth queueHealth)
    implements AutoCloseable {
  private static final Duration BETWEEN_SWEEPS = Duration.ofSeconds(2);
  private static final Duration BETWEEN_LOOKS_AT_BACKUPS = Duration.ofSeconds(10);

  /** Takes the database over, and closes it with itself. */
  public static Lab on(Database database, Caps caps) {
    Jobs jobs = new Jobs(new Ledger(Runtime.getRuntime().maxMemory()));
    Items items = new Items(database);
    Graphs graphs = new Graphs(database, items);
    GeneratedGraphs generated = new GeneratedGraphs(graphs, caps);
    WorkerTasks workerTasks = new WorkerTasks();
    RunSolver solver = new RunSolver(database, graphs, jobs, RunSolver.CHECKPOINT_INTERVAL);
    Runs runs = new Runs(database, items, graphs, workerTasks, solver, caps);
    Experiments experiments = new Experiments(database, items, runs, caps);
    return new Lab(
        database,
        caps,
        jobs,
        items,
        graphs,
        new GraphImports(database, graphs, caps),
        generated,
        new Shapes(database, graphs, jobs),
        new GraphSets(database, items, graphs, generated, experiments, caps),
        runs,
        solver,
        experiments,
        new Submissions(database, items, graphs, caps),
        new Archives(database, graphs, runs, caps),
        new SignIns(database),
        new Membership(database),
        workerTasks,
        new QueueHealth(database.embedded()));
  }

  public Store read() {
    return database.read();
  }

  /** Starts what a server does by itself, and a worker process does not. */
  public void startHousekeeping(int dailyBackups) {
    jobs.nowAndEvery(BETWEEN_SWEEPS, "clear away deleted rows", database.sweeper()::sweep);
    jobs.every(BETWEEN_SWEEPS, "end cancelled runs", solver::endCancelledAtCheckpoints);
    DailyBackups backups = database.dailyBackups();
    backups.keep(dailyBackups);
    jobs.every(
        BETWEEN_LOOKS_AT_BACKUPS,
        "save the daily backup",
        () -> {
          if (backups.due(Instant.now())) {
            jobs.run(
                Person.LAB,
                "Saving the daily backup",
                job -> backups.save(Instant.now(), job::check));
          }
        });
    new ProofChecks(database, graphs, jobs).start();
  }

  /** Starts this process's share of the work on the queue. */
  public Workers startWorkers(int cores) {
    return startWorkers(cores, solver::solve);
  }

  public Workers startWorkers(int cores, Function<ClaimedRun, RunOutcome> solving) {
    return new Workers(database, jobs, workerTasks, queueHealth, cores, solving);
  }

  @Override
  public void close() {
    jobs.close();
    database.close();
  }
}
