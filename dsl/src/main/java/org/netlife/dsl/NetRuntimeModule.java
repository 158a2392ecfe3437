package org.netlife.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.SimpleNameProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.IResourceValidator;
import org.netlife.dsl.syntax.ScanningParser;
import org.netlife.dsl.syntax.TextConverters;

/** The services in which this language differs from Xtext's defaults. */
public final class NetRuntimeModule extends AbstractNetRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return ScanningParser.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return TextConverters.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return NetScopeProvider.class;
  }

  @Override
  public Class<? extends IQualifiedNameProvider> bindIQualifiedNameProvider() {
    return SimpleNameProvider.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return NetResourceValidator.class;
  }
}
