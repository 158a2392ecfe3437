package org.netlife.dsl.ide;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** A model from which a new one can start, and the data files that it reads. */
public record Example(String file, String summary, List<String> dataFiles) {
  /** In the order in which they teach the language. */
  public static final List<Example> ALL =
      List.of(
          new Example("orchard.net", "A few placed sensors and a gateway", List.of()),
          new Example("two-relays.net", "Stated links and bare numbers, as in a paper", List.of()),
          new Example("warehouse.net", "Data-sheet radios, a grid and random tags", List.of()),
          new Example(
              "bridge.net", "Places from a CSV file, and two objectives", List.of("bridge.csv")),
          new Example("factory.net", "A TSCH mesh with its control traffic", List.of()),
          new Example("farm.net", "LoRaWAN probes and two gateways", List.of()),
          new Example("valley.net", "Fair lifetimes and rates, beside a baseline", List.of()),
          new Example("tunnel.net", "A broadcast over one, a few or many trees", List.of()));

  /** The bytes of an example's model or data file. */
  public static byte[] content(String file) {
    try (InputStream in = Example.class.getResourceAsStream("examples/" + file)) {
      return Objects.requireNonNull(in, file).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
