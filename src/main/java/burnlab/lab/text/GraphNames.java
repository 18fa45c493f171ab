package burnlab.lab.text;

import java.util.regex.Pattern;

/** Graphs' names as a paper would print them. */
public final class GraphNames {
  /** Only known endings go, so that "St.Louis" and "geometric 0.1" stay whole. */
  private static final Pattern EXTENSIONS =
      Pattern.compile(
          "(?i)(?<=[^\\s.])(\\.(txt|text|csv|tsv|tab|dat|data|in|el|edges?|edgelist|adj|adjlist|ncol"
              + "|lgl|sif|mtx|mm|gr|col|clq|dimacs|graph|metis|stp|net|paj|gml|graphml|gexf|xml|dot"
              + "|gv|json|cyjs|g6|s6|d6|graph6|sparse6|tgf|dl|xlsx|ods|gz|tgz|xz|bz2|zst|zip|tar))+"
              + "(?=$| #| \\()");

  private GraphNames() {}

  /** Turns "NY.gr.xz" into "NY", and "trees.g6 #7" into "trees #7". */
  public static String withoutExtension(String name) {
    return EXTENSIONS.matcher(name).replaceAll("");
  }
}
