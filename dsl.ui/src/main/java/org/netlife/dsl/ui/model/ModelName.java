package org.netlife.dsl.ui.model;

import java.util.Locale;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IEditorInput;

/** Tells a model by its name, as the Generic Editor does: for code, and for plugin.xml. */
public final class ModelName extends PropertyTester {
  public static boolean matches(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".net");
  }

  @Override
  public boolean test(Object receiver, String property, Object[] args, Object expected) {
    return receiver instanceof IEditorInput input && matches(input.getName());
  }
}
