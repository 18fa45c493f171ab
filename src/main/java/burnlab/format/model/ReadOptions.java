package burnlab.format.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The import options as readers see them. Parsing them takes the list of readers, so that lies
 * above.
 */
public interface ReadOptions {
  String format();

  String lengths();

  @Nullable BigDecimal scale();

  List<String> ends();

  String header();

  String labels();

  boolean largestComponent();

  /** Whether a graph is taken just as its file has it, whatever the format. */
  default boolean asWritten() {
    return lengths().equals("auto")
        && scale() == null
        && ends().isEmpty()
        && header().equals("auto")
        && labels().isEmpty()
        && !largestComponent();
  }
}
