package burnlab.format.model;

import org.jspecify.annotations.Nullable;

/** The {@code lengths} option: auto, use, ignore, or the name of a column or attribute. */
public record LengthsOption(String text) {
  /** What {@code ImportedGraph.lengths} says where no column or attribute can be named. */
  public static final String UNIT = "unit";

  public static final String UNNAMED = "value";

  public boolean ignored() {
    return text.equals("ignore");
  }

  public boolean demanded() {
    return !text.equals("auto") && !ignored();
  }

  /** The column or attribute that was asked for, if any. */
  public @Nullable String name() {
    return demanded() && !text.equals("use") ? text : null;
  }
}
