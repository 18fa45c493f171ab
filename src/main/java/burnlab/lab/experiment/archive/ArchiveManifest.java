package burnlab.lab.experiment.archive;

import burnlab.lab.experiment.Experiments;
import burnlab.lab.experiment.design.Plan;
import burnlab.lab.experiment.design.Settings;
import burnlab.lab.request.Person;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.UserText;
import burnlab.lab.run.RunRequest;
import burnlab.store.model.ExperimentDesign;
import burnlab.store.model.ExperimentDesign.Setting;
import burnlab.store.model.Item;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What an archive says of its experiment. Until they are stored, its graphs go by their files.
 *
 * @param graphNames by file, in the experiment's order
 * @param submitted the algorithms whose runs came from elsewhere, and are not in the plan
 */
record ArchiveManifest(
    Item item,
    List<String> tags,
    Map<String, String> graphNames,
    Plan plan,
    Set<Setting> submitted,
    int submittedRuns) {
  /** Not this instance's cap, since the time was spent elsewhere. */
  private static final Duration LONGEST_TIME_LIMIT = Duration.ofDays(3650);

  static ArchiveManifest read(ArchiveFiles files, Person owner, int mostRuns) throws IOException {
    try {
      return read(ArchiveFormat.parse(files.bytes(ArchiveFormat.MANIFEST)), owner, mostRuns);
    } catch (Refusal refusal) {
      throw ArchiveFiles.at(ArchiveFormat.MANIFEST, refusal);
    }
  }

  private static ArchiveManifest read(JsonNode json, Person owner, int mostRuns) {
    if (!json.path("format").asText().equals(ArchiveFormat.NAME)) {
      throw Refusal.badInput("\"format\" must be \"" + ArchiveFormat.NAME + "\".");
    }
    if (ArchiveFormat.whole(json, "formatVersion") > ArchiveFormat.VERSION) {
      throw Refusal.badInput("It was written by a newer version of Burnlab.");
    }
    Map<String, String> graphNames = new LinkedHashMap<>();
    for (JsonNode graph : ArchiveFormat.array(json, "graphs")) {
      String file = ArchiveFormat.text(graph, "file");
      String name = UserText.nameFrom(ArchiveFormat.text(graph, "name"));
      graphNames.put(file, name.isEmpty() ? file : name);
    }
    Set<Setting> settings = new LinkedHashSet<>();
    ArchiveFormat.array(json, "algorithms").forEach(it -> settings.add(ArchiveFormat.setting(it)));
    if (settings.stream().anyMatch(Settings::isSubmitted)) {
      throw Refusal.badInput("Submitted algorithms belong under \"submitted\".");
    }
    Set<Setting> submitted = new LinkedHashSet<>();
    json.path("submitted").forEach(name -> submitted.add(Settings.submitted(name.asText())));
    Settings.refuseBeyondMax(submitted.size());
    int submittedRuns = json.path("submittedRuns").asInt();
    if (submittedRuns < 0 || submittedRuns > mostRuns) {
      throw Refusal.badInput(
          "\"submittedRuns\" must be from 0 to this instance's limit of " + mostRuns + ".");
    }
    List<String> tags = new ArrayList<>();
    ArchiveFormat.array(json, "tags").forEach(tag -> tags.add(tag.asText()));
    ExperimentDesign design =
        new ExperimentDesign(
            List.copyOf(graphNames.keySet()),
            List.copyOf(settings),
            ArchiveFormat.whole(json.path("seeds"), "from"),
            ArchiveFormat.whole(json.path("seeds"), "to"),
            RunRequest.checkTimeLimit(json.path("timeLimit").asText(), LONGEST_TIME_LIMIT)
                .toMillis(),
            ArchiveFormat.version(json),
            true);
    return new ArchiveManifest(
        Experiments.item(
            owner, ArchiveFormat.text(json, "name"), ArchiveFormat.text(json, "notes")),
        UserText.tags(String.join(",", tags)),
        graphNames,
        Plan.of(design, mostRuns),
        submitted,
        submittedRuns);
  }
}
