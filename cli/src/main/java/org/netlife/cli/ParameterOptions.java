package org.netlife.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** {@code --set}, for every command that reads a model. */
final class ParameterOptions {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Give a param another value, as in --set reach=30m. May be repeated.")
  Map<String, String> values = new LinkedHashMap<>();
}
