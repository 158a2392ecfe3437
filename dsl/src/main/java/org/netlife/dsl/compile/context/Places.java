package org.netlife.dsl.compile.context;

import static org.netlife.dsl.net.NetPackage.Literals.DECLARATION__NAME;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.netlife.data.diagnostic.Span;
import org.netlife.data.text.SourceText;
import org.netlife.dsl.net.Declaration;
import org.netlife.dsl.net.Setting;
import org.netlife.dsl.radio.RadioLibrary;
import org.netlife.dsl.syntax.Salvage;
import org.netlife.dsl.syntax.TextConverters;

/** Finds where the elements of a model stand in its source, and how they were typed. */
public final class Places {
  private final SourceText source;
  private final Salvage salvage;

  Places(SourceText source, Salvage salvage) {
    this.source = source;
    this.salvage = salvage;
  }

  /** A ready-made radio's settings have no place in the source. */
  public Span of(EObject element) {
    return RadioLibrary.holds(element) ? Span.WHOLE_FILE : of(nodeOf(element));
  }

  /** The text of one of the element's features, or all of the element if it lacks that. */
  public Span of(EObject element, EStructuralFeature feature) {
    List<INode> parts = NodeModelUtils.findNodesForFeature(element, feature);
    return parts.isEmpty() || RadioLibrary.holds(element) ? of(element) : of(parts.get(0));
  }

  public Span ofName(Declaration declaration) {
    return of(declaration, DECLARATION__NAME);
  }

  public Span ofKeyword(Setting setting) {
    for (ILeafNode token : nodeOf(setting).getLeafNodes()) {
      if (!token.isHidden()) {
        return of(token);
      }
    }
    return of(setting);
  }

  /** From a declaration's keyword to the end of its name. */
  public Span heading(Declaration declaration) {
    return spanning(of(declaration), ofName(declaration));
  }

  /** The point at its end. */
  public Span after(Span span) {
    return source.span(span.offset() + span.length(), span.offset() + span.length());
  }

  /** From the start of one span to the end of a later one. */
  public Span spanning(Span first, Span last) {
    return source.span(first.offset(), last.offset() + last.length());
  }

  public int line(EObject element) {
    return of(element).line();
  }

  public String text(Span span) {
    return source.text().substring(span.offset(), span.offset() + span.length());
  }

  /** As it was typed, on one line and without comments. */
  public String text(EObject element) {
    return NodeModelUtils.getTokenText(nodeOf(element));
  }

  /** The name by which the holder refers to another element, whether or not that exists. */
  public String referredName(EObject holder, EReference reference) {
    return NodeModelUtils.findNodesForFeature(holder, reference).stream()
        .map(name -> TextConverters.bare(NodeModelUtils.getTokenText(name)))
        .findFirst()
        .orElse("");
  }

  /** The line break and indent before it, or a space if it does not start its line. */
  public String lineLead(EObject element) {
    Span span = of(element);
    int from = span.line() == 1 ? 0 : source.lineEnd(span.line() - 1);
    String lead = source.text().substring(from, span.offset());
    return lead.isBlank() ? lead : " ";
  }

  public boolean beginsLine(EObject element) {
    return !lineLead(element).equals(" ");
  }

  /** Its offset in the source. Cheaper than a span, which counts lines and columns. */
  public int start(EObject element) {
    return start(nodeOf(element));
  }

  int end(EObject element) {
    return end(nodeOf(element));
  }

  /** An element that a program has added has no text, so it is shown at its container. */
  private static INode nodeOf(EObject element) {
    INode node = NodeModelUtils.getNode(element);
    return node == null ? nodeOf(element.eContainer()) : node;
  }

  private Span of(INode node) {
    return source.span(start(node), end(node));
  }

  private int start(INode node) {
    return salvage.startInSource(node.getOffset());
  }

  private int end(INode node) {
    return Math.max(start(node), salvage.endInSource(node.getEndOffset()));
  }
}
