package org.netlife.solver.internal.plan;

import org.netlife.solver.Options;

/** A method's report of its progress. */
public record Snapshot(double value, double bound) implements Options.Progress {}
