package burnlab.web.experiment;

import burnlab.lab.experiment.design.Plan;
import burnlab.store.model.ExperimentDesign;
import burnlab.store.model.StoredExperiment;
import burnlab.store.model.StoredGraph;
import burnlab.web.view.Form;
import burnlab.web.view.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The form for a new experiment.
 *
 * @param fields each field's values, since boxes share a name
 * @param sets how many graphs have each tag
 * @param plan what the form comes to as it stands; null if {@code obstacle} says why not
 * @param original the experiment that was cloned into the form
 */
public record ExperimentFormView(
    Form form,
    Map<String, List<String>> fields,
    List<StoredGraph> graphs,
    boolean moreGraphs,
    Map<String, Integer> sets,
    @Nullable Plan plan,
    String obstacle,
    @Nullable StoredExperiment original) {

  /** The API can list settings that are no full set of combinations, which the form cannot. */
  public boolean departsFromOriginal() {
    return original != null
        && plan != null
        && !Set.copyOf(plan.design().settings()).equals(Set.copyOf(original.design().settings()));
  }

  public boolean ticked(String field, String value) {
    return fields.getOrDefault(field, List.of()).contains(value);
  }

  /** How the number of runs comes about. */
  public String sum() {
    if (plan == null) {
      return obstacle;
    }
    ExperimentDesign design = plan.design();
    int randomized = plan.randomizedSettings();
    int deterministic = design.settings().size() - randomized;
    List<String> terms = new ArrayList<>();
    if (randomized > 0) {
      terms.add(
          Text.count(randomized, "randomized algorithm", "randomized algorithms")
              + " × "
              + Text.count(design.lastSeed() - design.firstSeed() + 1, "seed", "seeds"));
    }
    if (deterministic > 0) {
      terms.add(
          Text.count(deterministic, "deterministic algorithm", "deterministic algorithms")
              + ", once");
    }
    int graphCount = design.graphIds().size();
    return (graphCount == 1
            ? "On 1 graph: "
            : "On each of " + Text.number(graphCount) + " graphs: ")
        + String.join(", and ", terms)
        + ".";
  }
}
