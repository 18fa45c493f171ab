package burnlab.store.model;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jooq.Field;
import org.jooq.SortField;

/**
 * What a list page asks for: the search words {@code q}, filters, {@code sort} (a column's name,
 * with a leading "-" for descending) and {@code page}, all as they stand in the URL.
 */
public record Listing(Map<String, String> values) {
  public static final int PAGE_SIZE = 50;
  private static final Pattern SPACES = Pattern.compile("\\s+");

  /** One page of rows. Rows are not counted, since that costs a full scan. */
  public record Slice<T>(List<T> rows, boolean more) {
    public static <T> Slice<T> of(List<T> fetched) {
      boolean more = fetched.size() > PAGE_SIZE;
      return new Slice<>(more ? fetched.subList(0, PAGE_SIZE) : fetched, more);
    }
  }

  public String get(String name) {
    return values.getOrDefault(name, "");
  }

  public boolean has(String name) {
    return !get(name).isEmpty();
  }

  /** Whether anything narrows the list. */
  public boolean filtered() {
    return values.keySet().stream()
        .anyMatch(name -> has(name) && !name.equals("sort") && !name.equals("page"));
  }

  /** The page number, from 1. */
  public int page() {
    return get("page").matches("[1-9][0-9]{0,5}") ? Integer.parseInt(get("page")) : 1;
  }

  public List<String> words() {
    return SPACES.splitAsStream(get("q")).filter(word -> !word.isEmpty()).limit(8).toList();
  }

  public int offset() {
    return (page() - 1) * PAGE_SIZE;
  }

  public int limit() {
    return PAGE_SIZE + 1;
  }

  public boolean descending() {
    return !has("sort") || get("sort").startsWith("-");
  }

  public String sortColumn() {
    return get("sort").replaceFirst("^-", "");
  }

  /** The chosen column if it is one of {@code columns}, then the order of creation. */
  public List<SortField<?>> order(Map<String, Field<?>> columns, Field<Long> seq) {
    Field<?> column = columns.get(sortColumn());
    SortField<?> created = descending() ? seq.desc() : seq.asc();
    if (column == null) {
      return List.of(created);
    }
    return List.of((descending() ? column.desc() : column.asc()).nullsLast(), created);
  }
}
