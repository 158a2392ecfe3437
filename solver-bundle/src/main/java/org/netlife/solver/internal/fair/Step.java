package org.netlife.solver.internal.fair;

import org.netlife.solver.Options;

/** The state of a search by levels. */
record Step(double value, double bound, int levels, int settledFlows) implements Options.Progress {}
