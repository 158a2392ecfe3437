package org.netlife.dsl.compile.radio;

import java.util.Optional;
import org.netlife.solver.Radio;

/**
 * A radio with its charges taken at a voltage.
 *
 * @param tsch present if it runs that MAC
 */
public record PoweredRadio(Radio radio, Optional<TschMote> tsch) {}
