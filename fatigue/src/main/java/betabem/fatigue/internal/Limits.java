package betabem.fatigue.internal;

/** The values at which growth stops. One that is not set is infinite. */
public record Limits(double cycles, double length, double kMax, double yieldStress) {}
