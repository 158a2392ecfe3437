package org.netlife.data.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;

/** Makes a sheet of named values. A first pass finds the titles, so that no pass keeps the rows. */
public final class FieldSurvey {
  /** An inner object may have a field for each neighbour, which would make every row that wide. */
  static final int MOST_INNER = 64;

  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Map<String, Integer> innerColumns = new LinkedHashMap<>();
  private final Set<String> withObjects = new HashSet<>();
  private final Set<String> withValues = new HashSet<>();

  /** Takes one node or link. */
  public interface Reader {
    void read(NamedCells fields) throws InputException;
  }

  /** Goes through the nodes or the links from the start. */
  public interface Pass {
    void forEach(Reader reader) throws InputException;
  }

  private FieldSurvey() {}

  public static Sheet sheetOf(Pass pass) throws InputException {
    FieldSurvey survey = new FieldSurvey();
    pass.forEach(survey::note);
    List<String> titles = new ArrayList<>();
    for (String title : survey.columns.keySet()) {
      boolean onlyHoldsOthers =
          survey.withObjects.contains(title) && !survey.withValues.contains(title);
      titles.add(onlyHoldsOthers ? "" : title);
    }
    titles.addAll(survey.innerColumns.keySet());
    return Sheet.ofRecords(
            titles,
            reader ->
                pass.forEach(
                    fields -> reader.read(fields.row(survey.columns, survey.innerColumns))))
        .withInnerFieldsFrom(survey.columns.size());
  }

  private void note(NamedCells fields) throws InputException {
    fields.own.forEach(
        (title, value) -> {
          columns.putIfAbsent(title, columns.size());
          if (!value.isEmpty()) {
            (value.equals(NamedCells.OBJECT) ? withObjects : withValues).add(title);
          }
        });
    DataFaults.require(Limit.COLUMNS, columns.size(), fields.line());
    for (String title : fields.inner.keySet()) {
      if (innerColumns.size() < MOST_INNER) {
        innerColumns.putIfAbsent(title, innerColumns.size());
      }
    }
  }
}
