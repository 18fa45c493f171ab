package burnlab.format.internal.list;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A piece of a literal as Python, Sage, Mathematica, Prolog or JSON write it.
 *
 * @param text an atom's text, or the name before a bracket if it is a call
 * @param items what a bracket holds, or the two sides of an entry or a link
 */
record Term(Kind kind, String text, List<Term> items, long line) {
  enum Kind {
    ATOM,
    ROUND,
    SQUARE,
    CURLY,
    /** {@code a: b} or {@code a = b}. */
    ENTRY,
    /** {@code a-b}, {@code a -> b} and the like. */
    LINK
  }

  int size() {
    return items.size();
  }

  Term get(int index) {
    return items.get(index);
  }

  boolean isAtom() {
    return kind == Kind.ATOM;
  }

  boolean isBracket() {
    return kind == Kind.ROUND || kind == Kind.SQUARE || kind == Kind.CURLY;
  }

  boolean isCall() {
    return isBracket() && !text.isEmpty();
  }

  boolean isDict() {
    return kind == Kind.CURLY && all(item -> item.kind == Kind.ENTRY);
  }

  /** A bracket of atoms. */
  boolean isFlat() {
    return isBracket() && all(Term::isAtom);
  }

  /** An atom, or a tuple such as networkx names the vertices of a grid. */
  boolean isVertex() {
    return isAtom()
        || (!isCall() && size() > 0 && (isFlat() || (kind == Kind.ROUND && all(Term::isVertex))));
  }

  boolean all(Predicate<Term> test) {
    for (int i = 0; i < items.size(); i++) {
      if (!test.test(items.get(i))) {
        return false;
      }
    }
    return true;
  }

  int atoms() {
    return isAtom() ? 1 : items.stream().mapToInt(Term::atoms).sum();
  }

  String label() {
    if (isAtom()) {
      return text;
    }
    String inside =
        items.stream()
            .limit(100)
            .map(Term::label)
            .collect(Collectors.joining(isBracket() ? ", " : kind == Kind.LINK ? "-" : ": "));
    String marks = kind == Kind.SQUARE ? "[]" : kind == Kind.CURLY ? "{}" : "()";
    return isBracket() ? text + marks.charAt(0) + inside + marks.charAt(1) : inside;
  }
}
