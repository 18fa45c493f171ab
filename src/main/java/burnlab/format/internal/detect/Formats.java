package burnlab.format.internal.detect;

import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.list.DictListReader;
import burnlab.format.internal.list.EdgeIndexReader;
import burnlab.format.internal.list.LglReader;
import burnlab.format.internal.list.LiteralReader;
import burnlab.format.internal.list.MultilineListReader;
import burnlab.format.internal.list.NeighbourRowsReader;
import burnlab.format.internal.markup.DotReader;
import burnlab.format.internal.markup.GexfReader;
import burnlab.format.internal.markup.GmlReader;
import burnlab.format.internal.markup.GraphMlReader;
import burnlab.format.internal.markup.JsonReader;
import burnlab.format.internal.numbered.BurningLayoutReader;
import burnlab.format.internal.numbered.DimacsReader;
import burnlab.format.internal.numbered.Graph6Reader;
import burnlab.format.internal.numbered.MatrixMarketReader;
import burnlab.format.internal.numbered.MetisReader;
import burnlab.format.internal.numbered.PajekReader;
import burnlab.format.internal.numbered.SteinerReader;
import burnlab.format.internal.numbered.TntpReader;
import burnlab.format.internal.table.KonectReader;
import burnlab.format.internal.table.Tables;
import burnlab.format.model.ReadOptions;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every format that can be read. */
public final class Formats {
  /** The first that recognises a text reads it. A text that none recognises is a table. */
  public static final List<Format> ALL =
      List.of(
          Tables.EDGES,
          Tables.COUNTS,
          Tables.NUMBERED_EDGES,
          Tables.CSV,
          Tables.ADJACENCY_LIST,
          Tables.SIF,
          Tables.MATRIX,
          Tables.XLSX,
          MatrixMarketReader.FORMAT,
          KonectReader.FORMAT,
          KonectReader.BIPARTITE,
          GexfReader.FORMAT,
          GraphMlReader.FORMAT,
          TntpReader.FORMAT,
          LiteralReader.FORMAT,
          LiteralReader.DICT,
          JsonReader.FORMAT,
          PajekReader.FORMAT,
          GmlReader.FORMAT,
          DotReader.FORMAT,
          DimacsReader.FORMAT,
          DimacsReader.PACE,
          SteinerReader.FORMAT,
          NeighbourRowsReader.FORMAT,
          EdgeIndexReader.FORMAT,
          BurningLayoutReader.FORMAT,
          MetisReader.FORMAT,
          LglReader.FORMAT,
          MultilineListReader.FORMAT,
          DictListReader.FORMAT,
          Graph6Reader.FORMAT,
          Graph6Reader.SPARSE6);

  private Formats() {}

  /** The exception's message is meant for the user. */
  public static Format named(String id) {
    for (Format format : ALL) {
      if (format.isNamed(id)) {
        return format;
      }
    }
    throw new IllegalArgumentException(
        "There is no format "
            + Messages.quote(id)
            + ". The formats are auto, "
            + ALL.stream().map(Format::id).collect(Collectors.joining(", "))
            + ".");
  }

  /** The format that the user asked for. A workbook's sheets are still told by their content. */
  public static @Nullable Format chosenIn(ReadOptions options) {
    return Set.of("auto", Tables.XLSX.id()).contains(options.format())
        ? null
        : named(options.format());
  }
}
