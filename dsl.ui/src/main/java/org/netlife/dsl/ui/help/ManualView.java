package org.netlife.dsl.ui.help;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.netlife.dsl.ui.Services;

/** The manual: a list of its pages, a search through all of them, and one page. */
public final class ManualView extends ViewPart {
  public static final String ID = Services.BUNDLE + ".manual";

  private final List<Page> pages = Page.FILES.stream().map(Page::new).toList();
  private @Nullable Controls controls;

  private record Controls(Combo titles, Text search, PageText text) {}

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 4).applyTo(parent);
    Combo titles = new Combo(parent, SWT.READ_ONLY);
    pages.forEach(page -> titles.add(page.title()));
    titles.addListener(SWT.Selection, event -> show(titles.getSelectionIndex()));
    Text search = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH);
    search.setMessage("Search; Enter finds the next");
    search.addListener(SWT.DefaultSelection, event -> findNext(search.getText()));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    PageText text = new PageText(parent, this::follow);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(text.control());
    controls = new Controls(titles, search, text);
    show(0);
  }

  @Override
  public void setFocus() {
    controls().text().control().setFocus();
  }

  void focusOnSearch() {
    controls().search().setFocus();
    controls().search().selectAll();
  }

  /** At the row of the language's page that explains the keyword, or else at that page's start. */
  void explain(String keyword) {
    follow("language.md");
    Page page = pages.get(controls().titles().getSelectionIndex());
    Pattern word = Pattern.compile("\\b" + Pattern.quote(keyword) + "\\b");
    page.stretches().stream()
        .filter(row -> row.look() == Page.Look.STRONG && !keyword.isEmpty())
        .filter(row -> word.matcher(page.text().substring(row.start(), row.end())).find())
        .findFirst()
        .ifPresent(row -> controls().text().reveal(row.start(), row.end()));
  }

  private void follow(String target) {
    String[] parts = target.split("#", -1);
    int index = Page.FILES.indexOf(parts[0]);
    show(index);
    pages.get(index).stretches().stream()
        .filter(each -> each.look() == Page.Look.HEADING && target.endsWith("#" + each.target()))
        .findFirst()
        .ifPresent(heading -> controls().text().reveal(heading.start(), heading.start()));
  }

  /** From the selection on, through the other pages, and round to this one. */
  private void findNext(String words) {
    Pattern sought = Pattern.compile(words, Pattern.LITERAL | Pattern.CASE_INSENSITIVE);
    int first = controls().titles().getSelectionIndex();
    IStatusLineManager status = getViewSite().getActionBars().getStatusLineManager();
    for (int turned = 0; turned <= pages.size() && !words.isEmpty(); turned++) {
      int index = (first + turned) % pages.size();
      Matcher found = sought.matcher(pages.get(index).text());
      if (found.find(turned == 0 ? controls().text().control().getSelection().y : 0)) {
        show(index);
        controls().text().reveal(found.start(), found.end());
        status.setErrorMessage(null);
        return;
      }
    }
    status.setErrorMessage("That is nowhere in the manual.");
  }

  private void show(int index) {
    controls().titles().select(index);
    controls().text().show(pages.get(index));
  }

  private Controls controls() {
    return Objects.requireNonNull(controls);
  }
}
