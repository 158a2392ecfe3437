package org.netlife.dsl.ide;

import com.google.inject.Injector;
import org.netlife.dsl.ModelChecker;
import org.netlife.dsl.NetStandaloneSetup;
import org.netlife.dsl.syntax.TolerantReader;

/** The two ways to read a text: strictly for its meaning, and tolerantly for editing it. */
public record Language(ModelChecker checker, TolerantReader reader) {
  /** Setting up takes a moment, so keep the result. */
  public static Language create() {
    Injector injector = new NetStandaloneSetup().createInjectorAndDoEMFRegistration();
    return new Language(
        injector.getInstance(ModelChecker.class), injector.getInstance(TolerantReader.class));
  }
}
