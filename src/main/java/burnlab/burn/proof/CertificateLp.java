package burnlab.burn.proof;

import burnlab.burn.Budget;
import burnlab.burn.Certificate;
import burnlab.burn.exact.ExactBalls;
import burnlab.burn.replay.HeaviestBalls;
import burnlab.burn.replay.MaximalSets;
import burnlab.graph.Graph;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Writes a certificate as an integer program in the LP format of CPLEX, which GLPK, CBC, HiGHS,
 * SCIP and Gurobi read. The program is infeasible exactly if no schedule one step shorter than the
 * bound burns the certificate's vertices.
 */
public final class CertificateLp {
  private static final int TERMS_IN_A_LINE = 8;

  /** Beyond this many terms, a certificate that counting proves is written as the count. */
  private static final long MAX_TERMS = 5_000_000;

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
    CertificateLp writer = new CertificateLp(graph, out, budget);
    long[] weights = CertificateChecker.weightsOrOnes(certificate);
    if (certificate.steps() == null && isLarge(graph, witnesses, length, budget)) {
      long[] heaviest = HeaviestBalls.of(graph, witnesses, weights, length, budget);
      long total = Arrays.stream(weights).sum();
      if (Arrays.stream(heaviest).asDoubleStream().sum() < total) {
        writer.counting(heaviest, total);
        return;
      }
    }
    try {
      writer.covering(witnesses, length, MaximalSets.of(graph, witnesses, length, budget));
    } catch (MaximalSets.TooLarge tooLarge) {
      throw new IllegalArgumentException(
          "The certificate is too large to write as an LP file.", tooLarge);
    }
  }

  /** A witness has a term for each center and radius that reach it, before any is left out. */
  private static boolean isLarge(Graph graph, int[] witnesses, int length, Budget budget) {
    ExactBalls balls = new ExactBalls(graph);
    long terms = 0;
    for (int i = 0; i < witnesses.length && length > 0 && terms <= MAX_TERMS; i++) {
      int size = balls.search(witnesses[i], length - 1);
      budget.spend(4L * size);
      for (int radius = 0; balls.within(radius - 1) < size; radius++) {
        terms += balls.within(radius);
      }
    }
    return terms > MAX_TERMS;
  }

  private void covering(int[] witnesses, int length, List<MaximalSets.Family> families)
      throws IOException {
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
    for (int i = 0; i < families.size(); i++) {
      int radius = families.get(i).firstRadius();
      int end = i + 1 < families.size() ? families.get(i + 1).firstRadius() : length;
      int first = variables.size();
      for (MaximalSets.Column column : families.get(i).columns()) {
        String name = "x_" + radius + "_" + (column.center() + 1);
        variables.add(name);
        BitSet.valueOf(column.bits()).stream().forEach(witness -> holders.get(witness).add(name));
      }
      row("radius_" + radius, variables.subList(first, variables.size()), "<= " + (end - radius));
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
