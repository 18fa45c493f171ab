package burnlab.burn.census;

/** Bonato, Janssen and Roshanbin's conjecture: a connected graph with unit lengths has b ≤ ⌈√n⌉. */
public final class BurningConjecture {
  private BurningConjecture() {}

  public static int bound(int vertices) {
    return (int) Math.ceil(Math.sqrt(vertices));
  }
}
