package burnlab.web.home;

import burnlab.lab.request.Person;
import burnlab.lab.work.Job;
import burnlab.web.view.RunRow;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** The runs under way, the next of each person's, and the other jobs of this server. */
public record QueueView(
    List<RunRow> running,
    List<RunRow> waiting,
    int queued,
    List<Job> jobs,
    Map<String, String> owners) {
  public String owner(Job job) {
    return owners.getOrDefault(job.owner().id(), Person.LAB.name());
  }

  public String age(Job job) {
    return Duration.between(job.started(), Instant.now()).toSeconds() + " s";
  }
}
