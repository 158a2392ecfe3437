package org.netlife.dsl.ui;

import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.jspecify.annotations.Nullable;
import org.netlife.dsl.ide.Language;
import org.netlife.dsl.ide.live.LiveModel;
import org.netlife.solver.Solver;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** The language, the solver and the log. */
public final class Services {
  public static final String BUNDLE = "org.netlife.dsl.ui";
  public static final LiveModel.Host HOST =
      new LiveModel.Host(Services::language, Services::solver, new Jobs());

  private static volatile @Nullable Language language;

  private Services() {}

  /** The first call sets Xtext up, so it is not for the UI thread. */
  public static synchronized Language language() {
    Language made = language;
    if (made == null) {
      made = Language.create();
      language = made;
    }
    return made;
  }

  public static Optional<Language> languageIfReady() {
    return Optional.ofNullable(language);
  }

  public static void log(String what, Exception cause) {
    Platform.getLog(Services.class).error(what, cause);
  }

  /** Looked up for each solve, so that the solver bundle can be replaced while Eclipse runs. */
  public static Solver solver() {
    BundleContext context = FrameworkUtil.getBundle(Services.class).getBundleContext();
    ServiceReference<Solver> reference = context.getServiceReference(Solver.class);
    if (reference == null) {
      throw new IllegalStateException("the bundle org.netlife.solver is not running");
    }
    return context.getService(reference);
  }
}
