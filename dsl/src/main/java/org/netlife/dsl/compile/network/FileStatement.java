package org.netlife.dsl.compile.network;

import static org.netlife.dsl.net.NetPackage.Literals.FILE_LAYOUT__PART;
import static org.netlife.dsl.net.NetPackage.Literals.FILE_LAYOUT__PATH;
import static org.netlife.dsl.net.NetPackage.Literals.LINK_IMPORT__PART;
import static org.netlife.dsl.net.NetPackage.Literals.LINK_IMPORT__PATH;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.diagnostic.Span;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.dsl.compile.context.Places;
import org.netlife.dsl.compile.context.Settings;
import org.netlife.dsl.net.ColumnList;
import org.netlife.dsl.net.Exclusion;
import org.netlife.dsl.net.FileLayout;
import org.netlife.dsl.net.LinkImport;
import org.netlife.dsl.net.NodeFamily;

/**
 * A {@code nodes} or {@code links} statement that names a data file.
 *
 * @param name of the file, as the model writes it
 * @param path where that name stands
 * @param source from the name to the end of its {@code in}
 */
record FileStatement(
    EObject statement,
    String name,
    Optional<String> part,
    Span path,
    Span source,
    Settings settings,
    List<ColumnRole> roles) {
  static FileStatement of(NodeFamily family, Places places) {
    FileLayout layout = (FileLayout) family.getLayout();
    Span path = places.of(layout, FILE_LAYOUT__PATH);
    return new FileStatement(
        family,
        layout.getPath(),
        Optional.ofNullable(layout.getPart()),
        path,
        layout.getPart() == null
            ? path
            : places.spanning(path, places.of(layout, FILE_LAYOUT__PART)),
        Settings.of(family.getSettings()),
        ColumnRole.OF_NODES);
  }

  static FileStatement of(LinkImport links, Places places) {
    Span path = places.of(links, LINK_IMPORT__PATH);
    return new FileStatement(
        links,
        links.getPath(),
        Optional.ofNullable(links.getPart()),
        path,
        links.getPart() == null ? path : places.spanning(path, places.of(links, LINK_IMPORT__PART)),
        Settings.of(links.getSettings()),
        ColumnRole.OF_LINKS);
  }

  Set<String> excepted() {
    return exceptedBy(settings);
  }

  static Set<String> exceptedBy(Settings settings) {
    return settings.get(Exclusion.class).map(it -> Set.copyOf(it.getIds())).orElse(Set.of());
  }

  boolean hasSameFileAs(FileStatement other) {
    return plain(name).equals(plain(other.name));
  }

  /** At the file's name, with a quick fix for each remedy. */
  Diagnostic diagnostic(Code code, String sentence, List<Remedy> remedies, Places places) {
    return new Diagnostic(
        code,
        path,
        name + ": " + sentence,
        remedies.stream().map(remedy -> edit(remedy, places)).toList());
  }

  private Diagnostic.Suggestion edit(Remedy remedy, Places places) {
    Optional<String> label = Optional.of("Write " + remedy.briefly());
    Optional<Span> columns = settings.get(ColumnList.class).map(places::of);
    Optional<Span> except = settings.get(Exclusion.class).map(places::of);
    if (remedy.kind() == Remedy.Kind.IN) {
      return new Diagnostic.Suggestion(
          List.of(source), places.text(path) + " " + remedy.text(), label);
    }
    if (remedy.kind() == Remedy.Kind.COLUMNS && columns.isPresent()) {
      return new Diagnostic.Suggestion(List.of(columns.get()), remedy.text(), label);
    }
    if (remedy.kind() == Remedy.Kind.EXCEPT && except.isPresent()) {
      return new Diagnostic.Suggestion(
          List.of(places.after(except.get())), ", " + remedy.value(), label);
    }
    return new Diagnostic.Suggestion(List.of(places.after(source)), " " + remedy.text(), label);
  }

  private static String plain(String path) {
    return path.replace('\\', '/').replaceFirst("^\\./", "");
  }
}
