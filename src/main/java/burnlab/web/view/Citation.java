package burnlab.web.view;

import burnlab.table.Latex;
import java.time.ZoneOffset;
import java.util.Locale;

/** A reference to a permalink, as a sentence and as BibTeX. */
public record Citation(String text, String bibtex) {
  public static Citation of(Page page, About about, String title, String version) {
    int year = about.item().createdAt().atOffset(ZoneOffset.UTC).getYear();
    String link = page.permalink(about.item());
    String author = page.accounts() ? about.owner() : "";
    return new Citation(
        String.format(
            Locale.ROOT,
            "%s%s. Burnlab %s, %d. %s",
            author.isEmpty() ? "" : author + ". ",
            title,
            version,
            year,
            link),
        String.format(
            Locale.ROOT,
            "@misc{burnlab-%s,\n%s  title = {{%s}},\n  howpublished = {Burnlab %s},\n  year = {%d},\n  url = {%s}\n}",
            about.item().id(),
            author.isEmpty() ? "" : "  author = {" + Latex.escape(author) + "},\n",
            Latex.escape(title),
            Latex.escape(version),
            year,
            link));
  }
}
