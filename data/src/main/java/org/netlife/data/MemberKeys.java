package org.netlife.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.text.Words;

/**
 * What a file's own links call its nodes. That need not be the column by which the model names
 * them: it may be any other field, or a node's place in the list.
 */
public final class MemberKeys {
  private final ColumnAssignment columns;
  private final IdReader reader;
  private final List<String> idOfRow;

  MemberKeys(DataFile file, ColumnAssignment columns, List<String> idOfRow) {
    this.columns = columns;
    this.idOfRow = idOfRow;
    reader = new IdReader(file, columns.sheet());
  }

  /** The members' ids by the ends that stand for them. An end that is absent is its own id. */
  public Map<String, String> idsOf(Set<String> ends) throws InputException {
    int own =
        columns.sheet().kind() == Sheet.Kind.RECORDS
            ? columns.sheet().titles().indexOf("id")
            : Sheet.NONE;
    if (own != Sheet.NONE && own != columns.of(ColumnRole.ID)) {
      return bestOf(new int[] {own}, ends);
    }
    Set<String> ids = new HashSet<>(idOfRow);
    long known = ends.stream().filter(ids::contains).count();
    if (known > 0 && columns.has(ColumnRole.ID)) {
      return Map.of();
    }
    // Numbers that only Netlife gave the nodes yield to a field that has all the ends.
    Map<String, String> byField =
        bestOf(
            columns
                .free()
                .filter(
                    column ->
                        known < ends.size() || columns.title(column).stem().matches(".*(id|key)"))
                .toArray(),
            ends);
    if (known == ends.size()) {
      return byField.size() == known ? byField : Map.of();
    }
    return 2 * byField.size() > ends.size() ? byField : byPlace(ends);
  }

  /** By the column that has the most of the ends, and none of them twice. */
  private Map<String, String> bestOf(int[] candidates, Set<String> ends) throws InputException {
    Map<Integer, Map<String, String>> found = new LinkedHashMap<>();
    Arrays.stream(candidates).forEach(column -> found.put(column, new HashMap<>()));
    Iterator<String> ids = idOfRow.iterator();
    columns
        .sheet()
        .rows()
        .forEach(
            row -> {
              String id = ids.next();
              for (int column : candidates) {
                String cell = row.cell(column);
                String key =
                    ends.contains(cell) || !cell.endsWith(".0")
                        ? Words.composed(cell)
                        : reader.read(cell).orElse(cell);
                Map<String, String> keys = found.get(column);
                if (keys != null
                    && ends.contains(key)
                    && !keys.computeIfAbsent(key, first -> id).equals(id)
                    && candidates.length > 1) {
                  found.remove(column);
                }
              }
            });
    return found.values().stream()
        .reduce((best, next) -> next.size() > best.size() ? next : best)
        .orElse(Map.of());
  }

  /** As D3 and the first NetworkX write them: counted from 0. */
  private Map<String, String> byPlace(Set<String> ends) {
    Map<String, String> ids = new HashMap<>();
    for (String end : ends) {
      if (!end.matches("0|[1-9]\\d{0,8}") || Integer.parseInt(end) >= idOfRow.size()) {
        return Map.of();
      }
      ids.put(end, idOfRow.get(Integer.parseInt(end)));
    }
    return ids;
  }
}
