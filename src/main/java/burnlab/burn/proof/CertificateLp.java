package burnlab.burn.proof;

import burnlab.burn.Budget;
import burnlab.burn.Certificate;
import burnlab.graph.Graph;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Writes a certificate as an integer program in the LP format of CPLEX, which GLPK, CBC, HiGHS,
 * SCIP and Gurobi read. The program is infeasible exactly if no schedule one step shorter than the
 * bound burns the certificate's vertices.
 */
public final class CertificateLp {
  private static final int TERMS_IN_A_LINE = 8;

  /** Beyond this many coefficients, a certificate that counting proves is written as the count. */
  private static final long MOST_TERMS = 5_000_000;

  private final Graph graph;
  private final Writer out;
  private final Budget budget;

  private CertificateLp(Graph graph, Writer out, Budget budget) {
    this.graph = graph;
    this.out = out;
    this.budget = budget;
  }

  /**
   * Writes the program, and leaves {@code out} open.
   *
   * @throws IllegalArgumentException before writing, if the certificate is malformed or too large
   * @throws Budget.Exhausted if the budget ends first
   */
  public static void write(Graph graph, Certificate certificate, Writer out, Budget budget)
      throws IOException {
    String flaw = CertificateChecker.flaw(graph, certificate);
    if (flaw != null) {
      throw new IllegalArgumentException(flaw);
    }
    int[] witnesses = certificate.vertices();
    int length = certificate.lowerBound() - 1;
    if (length >= witnesses.length) {
      throw new IllegalArgumentException("The certificate has too few vertices for its bound.");
    }
    CertificateLp writer = new CertificateLp(graph, out, budget);
    try {
      writer.covering(witnesses, length, Menus.of(graph, witnesses, length, MOST_TERMS, budget));
    } catch (Menus.TooLarge tooLarge) {
      long[] weights = certificate.weights();
      if (weights == null) {
        weights = new long[witnesses.length];
        Arrays.fill(weights, 1);
      }
      long[] heaviest = HeaviestBalls.of(graph, witnesses, weights, length, budget);
      long total = Arrays.stream(weights).sum();
      if (Arrays.stream(heaviest).asDoubleStream().sum() < total) {
        writer.counting(heaviest, total);
      } else {
        writer.coveringOfAnySize(witnesses, length);
      }
    }
  }

  private void coveringOfAnySize(int[] witnesses, int length) throws IOException {
    try {
      covering(witnesses, length, Menus.of(graph, witnesses, length, Long.MAX_VALUE, budget));
    } catch (Menus.TooLarge tooLarge) {
      throw new IllegalArgumentException(
          "The certificate is too large to write as an LP file.", tooLarge);
    }
  }

  private void covering(int[] witnesses, int length, List<Menus.Menu> menus) throws IOException {
    begin(length);
    out.write(
        """
        \\ x_R_V = 1 puts a ball of radius R around vertex number V, counted from 1 in vertex order.
        \\ A ball is left out if another of its radius holds the same witnesses or more.
        \\ Consecutive radii with the same choices share one row and its variables.
        """);
    out.write("Minimize\n obj: 0 none\nSubject To\n unused: none = 0\n");
    List<String> variables = new ArrayList<>();
    List<List<String>> holders = new ArrayList<>();
    Arrays.stream(witnesses).forEach(witness -> holders.add(new ArrayList<>()));
    for (Menus.Menu menu : menus) {
      int first = variables.size();
      for (Holding holding : menu.holdings()) {
        String name = "x_" + menu.firstRadius() + "_" + (holding.center + 1);
        variables.add(name);
        holding.witnesses.stream().forEach(witness -> holders.get(witness).add(name));
      }
      List<String> choices = variables.subList(first, variables.size());
      row("radius_" + menu.firstRadius(), choices, "<= " + menu.radii());
    }
    for (int i = 0; i < witnesses.length; i++) {
      out.write("\\ Vertex " + printable(graph.label(witnesses[i])) + " must burn.\n");
      row("burn_" + (witnesses[i] + 1), holders.get(i), ">= 1");
    }
    out.write("Binary\n none\n");
    for (String variable : variables) {
      out.write(" " + variable + "\n");
    }
    out.write("End\n");
  }

  private void counting(long[] heaviest, long total) throws IOException {
    begin(heaviest.length);
    out.write(
        """
        \\ The full covering model is too large to write, so this is its weighted sum:
        \\ w_R is the weight that the ball of radius R burns, at most that of the heaviest such ball.
        \\ Those maxima were computed by Burnlab's checker; this file only confirms the sum.
        """);
    out.write("Minimize\n obj: 0 w_0\nSubject To\n");
    List<String> variables = new ArrayList<>();
    for (int radius = 0; radius < heaviest.length; radius++) {
      variables.add("w_" + radius);
    }
    row("burn_all", variables, ">= " + total);
    out.write("Bounds\n");
    for (int radius = 0; radius < heaviest.length; radius++) {
      out.write(" 0 <= w_" + radius + " <= " + heaviest[radius] + "\n");
    }
    out.write("End\n");
  }

  private void begin(int length) throws IOException {
    out.write("\\ Infeasible if no schedule of length " + length + " burns the witnesses.\n");
  }

  private void row(String name, List<String> terms, String limit) throws IOException {
    budget.spend(16L * (1 + terms.size()));
    out.write(" " + name + ": " + (terms.isEmpty() ? "none" : terms.get(0)));
    for (int i = 1; i < terms.size(); i++) {
      out.write(i % TERMS_IN_A_LINE == 0 ? "\n  + " : " + ");
      out.write(terms.get(i));
    }
    out.write(" " + limit + "\n");
  }

  /** A label that cannot end its comment or pass a solver's limit on the length of a line. */
  private static String printable(String label) {
    return label.substring(0, Math.min(label.length(), 100)).replaceAll("[^ -~]", "?");
  }
}
