package org.netlife.data.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.DataFormat;
import org.netlife.data.sheet.LineCursor;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.sheet.Source;

/**
 * TOSSIM's topology: lines {@code gain FROM TO DECIBELS}, and {@code noise NODE FLOOR VARIANCE}.
 */
final class TossimGains implements DataFormat {
  private static final Pattern LINE = Pattern.compile("(gain|noise)( [-+]?[\\d.]++){3}");
  private static final int SAMPLE = 20;

  private final Source source;

  TossimGains(Source source) {
    this.source = source;
  }

  static boolean opens(String text) {
    List<String> top = LineCursor.sample(text, SAMPLE);
    return !top.isEmpty() && top.stream().allMatch(line -> LINE.matcher(line).matches());
  }

  @Override
  public String name() {
    return "a TOSSIM topology";
  }

  @Override
  public Optional<Sheet> nodes() {
    return Optional.empty();
  }

  @Override
  public Sheet links() {
    return Sheet.ofRecords(List.of("", "from", "to", "gain"), this::forEachGain);
  }

  private void forEachGain(Sheet.RowReader reader) throws InputException {
    for (LineCursor lines = new LineCursor(source.text()); lines.advanceToData(); ) {
      if (!LINE.matcher(lines.line()).matches()) {
        throw lines.fault("Expected 'gain' or 'noise', and three numbers.");
      }
      if (lines.line().startsWith("gain")) {
        reader.read(new Sheet.Row(lines.number(), lines.words()));
      } else if (!source.choices().containsKey(ColumnRole.DELIVERY)) {
        source
            .warnings()
            .skipped(
                lines.number(),
                "A node's noise floor is left out. To confirm that, write 'columns delivery ="
                    + " none'.");
      }
    }
  }
}
