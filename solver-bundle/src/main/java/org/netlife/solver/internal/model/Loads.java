package org.netlife.solver.internal.model;

/** Hears what is taken from a resource. */
public interface Loads {
  void add(int resource, double amount);

  /** If not, a load on it need not be worked out. */
  default boolean counts(int resource) {
    return true;
  }
}
