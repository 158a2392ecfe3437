package org.netlife.dsl.compile;

/**
 * The value that a {@code param} had when its model was compiled.
 *
 * @param text as a model would write it
 * @param isSet whether it came from outside the model
 */
public record ParameterValue(String name, String text, boolean isSet) {}
