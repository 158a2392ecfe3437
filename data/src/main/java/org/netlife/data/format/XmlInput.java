package org.netlife.data.format;

import java.io.StringReader;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.DataFaults;

/** The JDK's streaming XML reader, which is never shown a DTD and so fetches nothing. */
final class XmlInput {
  private static final Pattern OPENING =
      Pattern.compile(
          "<(\\?xml|!--|(?i:!DOCTYPE)|graphml|simconf|[A-Za-z][\\w:.-]*+( [\\w:.-]++ ?=|>"
              + " ?(<|$)|$))");
  private static final Pattern LATE_DECLARATION = Pattern.compile("(\\s++)<\\?xml[^>\\n]*+>");
  private static final Pattern DOCTYPE = Pattern.compile("(?i)<!DOCTYPE[^>\\[]*+([>\\[]|\\z)");
  private static final int DEEPEST = 100;

  private final XMLStreamReader in;
  private int depth;

  /** Reads the element that has just opened, up to its end. */
  interface Element {
    void take(XmlInput xml) throws XMLStreamException, InputException;
  }

  private XmlInput(XMLStreamReader in) {
    this.in = in;
  }

  static boolean opens(String firstLine) {
    return OPENING.matcher(firstLine).lookingAt();
  }

  /** Without what would stop the parser, though it says nothing that is needed. */
  static String plain(String text) throws InputException {
    Matcher late = LATE_DECLARATION.matcher(text);
    return withoutDoctype(late.lookingAt() ? late.group(1) + text.substring(late.end()) : text);
  }

  static String rootOf(String text) throws InputException {
    StringBuilder root = new StringBuilder();
    read(text, false, xml -> root.append(xml.name()));
    return root.toString();
  }

  /** Hands over the root element. If it is read {@code whole}, the rest is checked too. */
  static void read(String text, boolean whole, Element root) throws InputException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Newer JDKs count each &amp; against these. With no DTD, no entity is longer than its name.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    try {
      XMLStreamReader in = factory.createXMLStreamReader(new StringReader(text));
      in.nextTag();
      root.take(new XmlInput(in));
      while (whole && in.hasNext()) {
        in.next();
      }
    } catch (XMLStreamException e) {
      String reason = ("" + e.getMessage()).replaceFirst("(?s).*?Message: ", "");
      throw DataFaults.bad(
          e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
          "This is not well-formed XML. "
              + CellText.trimmed(reason.substring(0, Math.min(200, reason.length()))));
    }
  }

  /** Reads the whole text, and hands over each child of the root that has this name. */
  static void readEach(String text, String name, Element wanted) throws InputException {
    read(
        text,
        true,
        root ->
            root.children(
                child -> {
                  if (child.name().equals(name)) {
                    wanted.take(child);
                  } else {
                    child.skip();
                  }
                }));
  }

  /** A DOCTYPE that only names a DTD says nothing that is needed. Its line breaks stay. */
  private static String withoutDoctype(String text) throws InputException {
    Matcher doctype = DOCTYPE.matcher(text);
    StringBuilder plain = new StringBuilder();
    while (doctype.find()) {
      if (!doctype.group(1).equals(">")) {
        throw DataFaults.bad(
            text.substring(0, doctype.start() + 1).lines().count(),
            "A DOCTYPE with declarations of its own is not read. Remove it, and write out its"
                + " entities.");
      }
      doctype.appendReplacement(plain, doctype.group().replaceAll("[^\r\n]", " "));
    }
    return plain.isEmpty() ? text : doctype.appendTail(plain).toString();
  }

  String name() {
    return in.getLocalName();
  }

  /** Empty if it is absent. */
  String attribute(String name) {
    return CellText.trimmed(Objects.requireNonNullElse(in.getAttributeValue(null, name), ""));
  }

  long line() {
    return in.getLocation().getLineNumber();
  }

  /** Hands over each child, and returns the text that stands between them. */
  String children(Element child) throws XMLStreamException, InputException {
    if (++depth > DEEPEST) {
      throw fault("The elements are nested more than " + DEEPEST + " deep.");
    }
    StringBuilder text = new StringBuilder();
    for (int event = in.next(); event != XMLStreamConstants.END_ELEMENT; event = in.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        child.take(this);
      } else if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
          && !(text.isEmpty() && in.isWhiteSpace())) {
        text.append(in.getTextCharacters(), in.getTextStart(), in.getTextLength());
      }
    }
    depth--;
    return CellText.trimmed(text.toString());
  }

  /** Moves to the next child, if there is one. The one before must have been read to its end. */
  boolean nextChild() throws XMLStreamException {
    return in.nextTag() == XMLStreamConstants.START_ELEMENT;
  }

  /** The element's own text. Its children are skipped. */
  String text() throws XMLStreamException, InputException {
    return children(XmlInput::skip);
  }

  void skip() throws XMLStreamException, InputException {
    children(XmlInput::skip);
  }

  InputException fault(String cause) {
    return DataFaults.bad(line(), cause);
  }
}
