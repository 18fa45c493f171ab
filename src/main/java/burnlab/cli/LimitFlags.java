package burnlab.cli;

import burnlab.format.Limits;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** The most that one graph file may hold. */
final class LimitFlags {
  private static final Limits STANDARD = Limits.defaults();

  @Option(
      names = "--max-unpacked-mb",
      paramLabel = "N",
      description = "Size once unpacked.",
      showDefaultValue = Visibility.ALWAYS)
  int unpackedMegabytes = (int) (STANDARD.unpackedBytes() >> 20);

  @Option(
      names = "--max-vertices",
      paramLabel = "N",
      description = "Vertices of one graph.",
      showDefaultValue = Visibility.ALWAYS)
  int vertices = STANDARD.vertices();

  @Option(
      names = "--max-edges",
      paramLabel = "N",
      description = "Edges of one graph, as listed.",
      showDefaultValue = Visibility.ALWAYS)
  int edges = STANDARD.edges();

  @Option(
      names = "--max-nesting",
      paramLabel = "N",
      description = "Depth of brackets or archives.",
      showDefaultValue = Visibility.ALWAYS)
  int nestingDepth = STANDARD.nestingDepth();

  @Option(
      names = "--max-label-length",
      paramLabel = "N",
      description = "Characters of a label.",
      showDefaultValue = Visibility.ALWAYS)
  int labelLength = STANDARD.labelLength();

  @Option(
      names = "--max-archive-entries",
      paramLabel = "N",
      description = "Files in an archive.",
      showDefaultValue = Visibility.ALWAYS)
  int archiveEntries = STANDARD.archiveEntries();

  Limits limits() {
    return new Limits(
        (long) unpackedMegabytes << 20, vertices, edges, nestingDepth, labelLength, archiveEntries);
  }
}
