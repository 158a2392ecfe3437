package org.netlife.dsl.ui.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.netlife.dsl.ide.live.Results;
import org.netlife.dsl.ide.live.Snapshot;
import org.netlife.dsl.ui.model.OpenModel;
import org.netlife.report.map.NetworkMap;

/** One objective's headline, map, table and curves. */
public final class ResultPanel extends Composite {
  private final Combo objectives;
  private final Combo trees;
  private final Label headline;
  private final MapCanvas map;
  private final NodeTable table;
  private final List<CurveCanvas> curves;
  private final SashForm body;
  private final SashForm details;
  private Optional<OpenModel> model = Optional.empty();
  private Optional<ShownObjective> shown = Optional.empty();
  private Predicate<String> selected = node -> false;

  ResultPanel(Composite parent, Consumer<String> picked) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 4).applyTo(this);
    objectives = new Combo(this, SWT.READ_ONLY);
    objectives.setLayoutData(new GridData());
    objectives.setToolTipText("Objective");
    objectives.addListener(SWT.Selection, event -> show(model));
    headline = new Label(this, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(headline);
    trees = new Combo(this, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(trees);
    trees.setToolTipText("The tree that the map shows. The arrow keys step through them.");
    trees.addListener(SWT.Selection, event -> show(model));
    body = new SashForm(this, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(body);
    map =
        new MapCanvas(
            body,
            node -> {
              picked.accept(node);
              select(node::equals);
            });
    details = new SashForm(body, SWT.VERTICAL);
    table =
        new NodeTable(
            details,
            node -> {
              picked.accept(node);
              selected = node::equals;
              map.select(selected);
            });
    SashForm pair = new SashForm(details, SWT.HORIZONTAL);
    curves = List.of(new CurveCanvas(pair, false), new CurveCanvas(pair, true));
    body.setWeights(3, 2);
    details.setWeights(3, 2);
    addListener(
        SWT.Resize,
        event ->
            body.setOrientation(getSize().x > 1.3 * getSize().y ? SWT.HORIZONTAL : SWT.VERTICAL));
  }

  public String headline() {
    return LegacyActionTools.removeMnemonics(headline.getText());
  }

  public Combo objectives() {
    return objectives;
  }

  public Combo trees() {
    return trees;
  }

  public MapCanvas map() {
    return map;
  }

  public Table table() {
    return table.control();
  }

  void select(Predicate<String> nodes) {
    selected = nodes;
    map.select(nodes);
    table.select(nodes);
  }

  void show(Optional<OpenModel> next) {
    if (!next.equals(model)) {
      model = next;
      selected = node -> false;
      map.fit();
    }
    Optional<Snapshot> snapshot = model.map(OpenModel::snapshot);
    Optional<Results> results = snapshot.flatMap(Snapshot::lastResults);
    boolean current = snapshot.flatMap(Snapshot::results).isPresent();
    Optional<ShownObjective> now =
        chosen(results.map(Results::objectives).orElse(List.of()))
            .map(solved -> new ShownObjective(solved, results.orElseThrow().figures()));
    boolean isNew = !now.equals(shown);
    shown = now;
    int step = chosenStep(now.map(each -> each.solved().steps()).orElse(List.of()));
    Optional<NetworkMap> sketch = snapshot.flatMap(Snapshot::sketch);
    map.show(
        sketch
            .map(nodes -> new MapCanvas.Content(nodes, Optional.empty()))
            .or(
                () ->
                    now.map(
                        each ->
                            new MapCanvas.Content(
                                each.solved().at(step).map(), Optional.of(each.solved().nodes())))),
        current || sketch.isPresent());
    curves.forEach(curve -> curve.show(now, current));
    table.control().setEnabled(current);
    if (isNew) {
      table.show(now);
      select(selected);
    }
    headline.setText(
        LegacyActionTools.escapeMnemonics(
            snapshot.map(this::words).orElse("Open a .net model to see its network.")));
    layout();
  }

  private String words(Snapshot snapshot) {
    if (snapshot.results().isEmpty()) {
      return snapshot.phase().words() + (shown.isPresent() ? " The results are outdated." : "");
    }
    return shown
        .map(ShownObjective::solved)
        .map(
            solved ->
                solved.withNotes(
                    (solved.text().headline()
                            + " "
                            + solved.answer().result().explanation().orElse(""))
                        .strip()))
        .orElse("The model has no objective.");
  }

  private int chosenStep(List<String> steps) {
    if (!steps.equals(List.of(trees.getItems()))) {
      trees.setItems(steps.toArray(String[]::new));
      trees.select(0);
    }

    trees.setVisible(steps.size() > 1);
    ((GridData) trees.getLayoutData()).exclude = steps.size() <= 1;
    return Math.max(0, trees.getSelectionIndex());
  }

  /** The choice is kept by name while the model is edited. */
  private Optional<Results.Solved> chosen(List<Results.Solved> all) {
    List<String> names = all.stream().map(Results.Solved::name).toList();
    int index = Math.max(0, names.indexOf(objectives.getText()));
    if (!names.equals(List.of(objectives.getItems()))) {
      objectives.setItems(names.toArray(String[]::new));
      objectives.select(index);
    }
    objectives.setVisible(names.size() > 1);
    ((GridData) objectives.getLayoutData()).exclude = names.size() <= 1;
    return all.stream().skip(index).findFirst();
  }
}
