package org.netlife.solver.internal.lifetime;

import org.netlife.solver.Options;

/** A method's report of its progress. */
record Snapshot(double value, double bound) implements Options.Progress {}
