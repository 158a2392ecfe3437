package org.netlife.dsl.compile;

import java.util.List;
import java.util.Optional;
import org.netlife.solver.Network;

/**
 * A model without errors.
 *
 * @param hasUnits whether its figures are seconds, joules and bits, and not bare numbers
 * @param parameters in file order
 */
public record CompiledModel(
    Network network,
    boolean hasUnits,
    List<ParameterValue> parameters,
    List<CompiledObjective> objectives,
    Optional<StudyPlan> study) {}
