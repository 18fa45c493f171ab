package burnlab.web.manual;

import java.util.List;
import java.util.Map;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** One page of the manual. Its headings get GitHub's anchors, so a link works in both places. */
public record Chapter(String name, String title, String html) {
  static final String EXTENSION = ".md";

  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());

  /** The text begins with its title. */
  static Chapter parse(String fileName, String markdown) {
    Node document = Parser.builder().extensions(EXTENSIONS).build().parse(markdown);
    HtmlRenderer renderer =
        HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .attributeProviderFactory(context -> Chapter::adapt)
            .build();
    return new Chapter(
        fileName.substring(0, fileName.length() - EXTENSION.length()),
        TextContentRenderer.builder().build().render(document.getFirstChild()).replace("\"", ""),
        // Markdown has no table without a header, but an empty one confuses screen readers.
        renderer.render(document).replaceAll("<th[^>]*></th>", "<td></td>"));
  }

  public String path() {
    return "/manual/" + name;
  }

  private static void adapt(Node node, String tag, Map<String, String> attributes) {
    if (node instanceof Link link) {
      attributes.put("href", link.getDestination().replaceFirst("^([\\w-]+)\\.md\\b", "$1"));
    } else if (node instanceof TableBlock || tag.equals("pre")) {
      // They may scroll sideways, which a keyboard must be able to do too.
      attributes.put("tabindex", "0");
    }
  }
}
