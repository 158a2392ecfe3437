package org.netlife.solver.internal.plan;

/** A price on each node's energy, and on each bit that it sends or receives. Never changed. */
public final class Prices {
  private final double[] energy;
  private final double[] airtime;

  /** Keeps the arrays, which are indexed like the network's nodes. */
  public Prices(double[] energy, double[] airtime) {
    this.energy = energy;
    this.airtime = airtime;
  }

  public double energy(int node) {
    return energy[node];
  }

  public double airtime(int node) {
    return airtime[node];
  }

  /** {@code ownWeight * this + otherWeight * other}. */
  public Prices blend(double ownWeight, Prices other, double otherWeight) {
    Prices blend = new Prices(new double[energy.length], new double[energy.length]);
    for (int node = 0; node < energy.length; node++) {
      blend.energy[node] = ownWeight * energy[node] + otherWeight * other.energy[node];
      blend.airtime[node] = ownWeight * airtime[node] + otherWeight * other.airtime[node];
    }
    return blend;
  }
}
