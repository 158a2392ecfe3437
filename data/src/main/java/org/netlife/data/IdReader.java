package org.netlife.data;

import static org.netlife.data.text.Words.quote;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.text.Words;

/** Gives a node's id the form in which a model would name it. */
final class IdReader {
  /** What other code pages, and UTF-8 with a broken byte, look like in Windows-1252. */
  private static final Pattern GARBLED = Pattern.compile("\\P{ASCII}{4}|[ÂÃ]\\P{ASCII}|\\uFFFD");

  private static final Pattern WHOLE_WITH_POINT =
      Pattern.compile("\\d{1,18}[.,]\\d{1,30}([eE][-+]?\\d{1,2})?");

  private static final int SHORTEST_OF_NUMPY = 10;

  private final boolean encodingGuessed;
  private final boolean inTable;

  /** Where only its place makes a column the ids, a fraction in it is a mistake. */
  private final boolean byPlace;

  IdReader(DataFile file, Sheet sheet) {
    encodingGuessed = file.isEncodingGuessed();
    inTable = sheet.kind() != Sheet.Kind.RECORDS;
    byPlace =
        sheet.kind() == Sheet.Kind.BARE && !file.source().choices().containsKey(ColumnRole.ID);
  }

  boolean isMissing(String cell) {
    return cell.isEmpty() || (inTable && cell.equals("NA"));
  }

  /** Empty for a fraction that cannot be an id. */
  Optional<String> read(String cell) throws InputException {
    Limit.TOKEN_LENGTH.require(cell.length());
    if (encodingGuessed && GARBLED.matcher(cell).find()) {
      throw new InputException(
          Code.BAD_ENCODING,
          "The id %s is neither UTF-8 nor Windows-1252. Save the file as UTF-8."
              .formatted(quote(cell)));
    }
    // A data frame writes 7 as 7.0 once its column has a gap.
    if (cell.endsWith(".0") && WHOLE_WITH_POINT.matcher(cell).matches()) {
      return Optional.of(cell.substring(0, cell.length() - ".0".length()));
    }
    boolean ofNumpy =
        cell.length() > SHORTEST_OF_NUMPY
            && cell.contains("0e+")
            && CellText.isNumber(cell)
            && CellText.value(cell) % 1 == 0;
    if (!(byPlace || ofNumpy)
        || (cell.indexOf('.') < 0 && cell.indexOf(',') < 0)
        || !CellText.isNumber(cell)) {
      return Optional.of(Words.composed(cell));
    }
    // Numeric tools write 7 as 7.0e+00.
    return Optional.of(cell)
        .filter(WHOLE_WITH_POINT.asMatchPredicate())
        .map(number -> new BigDecimal(number.replace(',', '.')).stripTrailingZeros())
        .filter(number -> number.scale() <= 0)
        .map(BigDecimal::toPlainString);
  }
}
