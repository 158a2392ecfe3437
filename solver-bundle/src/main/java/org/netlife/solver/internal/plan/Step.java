package org.netlife.solver.internal.plan;

import org.netlife.solver.Options;

/** The state of a search by levels. */
public record Step(double value, double bound, int levels, int settledFlows)
    implements Options.Progress {}
