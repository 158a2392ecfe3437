package org.netlife.data.diagnostic;

import java.util.List;

/** A fault in an input, raised by code that does not know where in the model to show it. */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  private final Code code;
  private final String sentence;
  private final transient List<Remedy> remedies;

  public InputException(Code code, String sentence, Remedy... remedies) {
    super(sentence);
    this.code = code;
    this.sentence = sentence;
    this.remedies = List.of(remedies);
  }

  /** The same fault, with the name of the data file or line in front. */
  public InputException in(String place) {
    return new InputException(code, place + ": " + sentence, remedies.toArray(Remedy[]::new));
  }

  /** For a fault in a data file; the likeliest first. */
  public List<Remedy> remedies() {
    return remedies;
  }

  public Diagnostic at(Span span) {
    return new Diagnostic(code, span, sentence);
  }
}
