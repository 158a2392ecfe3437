package org.netlife.dsl.compile.network;

import static org.netlife.data.text.Words.quote;
import static org.netlife.dsl.net.NetPackage.Literals.COLUMN__MULTIPLE;
import static org.netlife.dsl.net.NetPackage.Literals.COLUMN__NUMBER;
import static org.netlife.dsl.net.NetPackage.Literals.COLUMN__ROLE;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netlife.data.FileSettings;
import org.netlife.data.Site;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnChoice;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.text.Words;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.net.Column;
import org.netlife.dsl.net.ColumnList;

/** Reads what a statement says about its file's columns. */
final class ColumnChoices extends CompileStep {
  private final Quantities quantities;

  ColumnChoices(Context context, Quantities quantities) {
    super(context);
    this.quantities = quantities;
  }

  /** Empty after an error. */
  Optional<FileSettings> of(FileStatement statement) {
    List<Column> columns =
        statement
            .settings()
            .get(ColumnList.class)
            .<List<Column>>map(ColumnList::getColumns)
            .orElse(List.of());
    List<ColumnRole> roles = statement.roles();
    List<String> words = roles.stream().map(ColumnRole::word).toList();
    Map<ColumnRole, ColumnChoice> choices = new EnumMap<>(ColumnRole.class);
    for (Column column : columns) {
      int index = words.indexOf(column.getRole());
      if (index < 0) {
        reporter.report(
            Code.UNKNOWN_NAME,
            places.of(column, COLUMN__ROLE),
            "A column here holds %s, but not %s."
                .formatted(Words.anyOf(words), quote(column.getRole())),
            words.stream()
                .filter(word -> column.getRole().toLowerCase(Locale.ROOT).startsWith(word))
                .toList());
      } else if (choices.containsKey(roles.get(index))) {
        reporter.report(
            Code.REPEATED_SETTING,
            column,
            "A column is already named for %s. Keep one of the two.".formatted(column.getRole()));
      } else if (column.getNumber() != null && !column.getNumber().matches("[1-9]\\d{0,8}")) {
        reporter.report(
            Code.OUT_OF_RANGE, places.of(column, COLUMN__NUMBER), "Columns are numbered from 1.");
      } else if (!isScale(column.getMultiple())) {
        reporter.report(
            Code.OUT_OF_RANGE,
            places.of(column, COLUMN__MULTIPLE),
            "A column's scale must be from 1e-12 to 1e12.");
      } else {
        choices.put(roles.get(index), choice(column));
      }
    }
    return Optional.of(new FileSettings(choices, statement.part(), statement.excepted()))
        .filter(all -> choices.size() == columns.size());
  }

  private static boolean isScale(@Nullable String multiple) {
    return multiple == null
        || (CellText.isNumber(multiple)
            && CellText.value(multiple) >= 1 / Site.FARTHEST
            && CellText.value(multiple) <= Site.FARTHEST);
  }

  private ColumnChoice choice(Column column) {
    return new ColumnChoice(
        column.getTitle(),
        column.getNumber() == null ? 0 : Integer.parseInt(column.getNumber()),
        column.getMultiple() == null ? BigDecimal.ONE : new BigDecimal(column.getMultiple()),
        Objects.requireNonNullElse(column.getUnit(), ""),
        column.getVoltage() == null ? 0 : quantities.read(column.getVoltage()),
        places.text(column).replaceFirst("^[^=]*= ?", ""));
  }
}
