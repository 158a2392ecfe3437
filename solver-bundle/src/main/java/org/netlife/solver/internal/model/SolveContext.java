package org.netlife.solver.internal.model;

import java.util.List;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.internal.graph.SessionLinks;
import org.netlife.solver.internal.lp.LpEngine;
import org.netlife.solver.internal.progress.StopSignal;

/**
 * What a method is given.
 *
 * @param engines each takes over where the one before it fails
 */
public record SolveContext(
    Problem problem,
    Options options,
    SessionLinks links,
    List<LpEngine> engines,
    StopSignal stop) {}
