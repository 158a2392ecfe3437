package org.netlife.dsl.diagnostic;

/** A mistake or a doubt: its kind, its place, and its cause and remedy in words. */
public record Diagnostic(Code code, Span span, String message) {
  public boolean isError() {
    return code.isError();
  }

  public String severity() {
    return isError() ? "error" : "warning";
  }
}
