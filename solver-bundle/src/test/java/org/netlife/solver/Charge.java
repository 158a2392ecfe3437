package org.netlife.solver;

import static org.netlife.solver.Rational.ZERO;

import org.netlife.solver.Result.Drain;

/**
 * What one bit of payload takes from one node, for one purpose.
 *
 * @param airtime the seconds for which its radio is busy
 * @param sending the seconds that count against its duty limit
 */
record Charge(int node, Drain drain, Rational energy, Rational airtime, Rational sending) {
  static Charge ofEnergy(int node, Drain drain, Rational energy) {
    return new Charge(node, drain, energy, ZERO, ZERO);
  }
}
