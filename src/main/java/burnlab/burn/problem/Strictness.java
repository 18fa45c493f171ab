package burnlab.burn.problem;

import burnlab.burn.verify.Fire;

/** Whether a valid schedule lights only unburned vertices, and when everything has burned. */
public record Strictness(boolean strict, int allBurnedAt) {
  public static Strictness of(Fire fire) {
    return new Strictness(fire.strict(), fire.allBurnedAt());
  }

  public String sentence() {
    return (strict
            ? "It is strict: each source is unburned when its step begins."
            : "It is not strict: some source is already burning when its step begins.")
        + " Everything has burned by step "
        + allBurnedAt
        + ".";
  }
}
