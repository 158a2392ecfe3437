package org.netlife.solver.internal.model;

/** Hears what is taken from a resource. */
public interface Loads {
  void add(int resource, double amount);
}
