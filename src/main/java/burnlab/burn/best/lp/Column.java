package burnlab.burn.best.lp;

/** The variable x(center, radius), where the center is a class, with its primal value. */
final class Column {
  final int center;
  final int radius;
  double value;

  /** The dual weight that it covers. */
  double load;

  /** The rounds for which it has had no value. */
  int idle;

  Column(int center, int radius) {
    this.center = center;
    this.radius = radius;
  }

  Column copy() {
    Column copy = new Column(center, radius);
    copy.value = value;
    return copy;
  }
}
