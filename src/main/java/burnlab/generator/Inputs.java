package burnlab.generator;

import burnlab.burn.Parameter;
import burnlab.burn.Params;
import burnlab.generator.Generator.Plan;

/** The parameters and checks that many generators share. */
final class Inputs {
  /** Small enough that the product of two counts fits a long. */
  static final int MAX_COUNT = 1_000_000_000;

  private Inputs() {}

  static Parameter vertices(int least, int usual) {
    return count("n", least, usual, "The number of vertices.");
  }

  static Parameter count(String name, int least, int usual, String help) {
    return Parameter.whole(name, least, MAX_COUNT, help).withDefault(Integer.toString(usual));
  }

  static Parameter fraction(String name, String usual, String help) {
    return Parameter.decimal(name, "0", "1", help).withDefault(usual);
  }

  /** The plan of a graph whose parameter n is its order. */
  static Plan sized(String family, Params params, double edges) {
    return new Plan(family + ", n = " + params.text("n"), params.whole("n"), edges);
  }

  static double real(Params params, String name) {
    return params.decimal(name).doubleValue();
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
