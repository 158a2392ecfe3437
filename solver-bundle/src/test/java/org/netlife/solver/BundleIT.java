package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** Runs the packaged jar in Equinox. Its classes are not the test's own, hence the reflection. */
class BundleIT {
  private static final List<String> CLASSES_OF_BUNDLES =
      List.of(
          "org.osgi.util.function.Function",
          "org.osgi.util.promise.Promise",
          "org.osgi.service.component.ComponentContext",
          "org.apache.felix.scr.impl.Activator",
          "org.netlife.solver.Solver");

  @Test
  void theBundleExportsOnlyItsApiAndSolvesAsAService(@TempDir Path storage) throws Exception {
    Framework framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, storage.toString()));
    framework.start();
    try {
      Bundle solver = startBundles(framework.getBundleContext());
      BundleContext context = solver.getBundleContext();
      Object service = context.getService(context.getServiceReference(Solver.class.getName()));

      Object result = call(solver, "Solver", service, "solve", twoRelays(solver));

      assertThat(solver.getHeaders().get(Constants.EXPORT_PACKAGE))
          .matches("org.netlife.solver;version=\"[^\"]*\"");
      assertThat(call(solver, "Result", result, "status")).hasToString("OPTIMAL");
      assertThat((Double) call(solver, "Result", result, "value")).isCloseTo(40, within(1e-9));
    } finally {
      framework.stop();
      framework.waitForStop(0);
    }
  }

  private static Bundle startBundles(BundleContext context) throws Exception {
    List<Bundle> bundles = new ArrayList<>();
    for (String name : CLASSES_OF_BUNDLES) {
      Class<?> type = Class.forName(name, false, BundleIT.class.getClassLoader());
      bundles.add(
          context.installBundle(
              type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }
    return bundles.get(bundles.size() - 1);
  }

  /** Relays of 10 and 30 in parallel, so that a linear program has to split the flow. */
  private static Object twoRelays(Bundle bundle) throws Exception {
    List<Object> nodes = new ArrayList<>();
    for (double battery : new double[] {100, 10, 30, 100}) {
      Object builder = call(bundle, "Node", null, "onBattery", "n", battery);
      nodes.add(call(bundle, "Node$Builder", builder, "build"));
    }
    List<Object> links = new ArrayList<>();
    for (int relay = 1; relay <= 2; relay++) {
      links.add(call(bundle, "Link", null, "of", nodes.get(0), nodes.get(relay), 1.0));
      links.add(call(bundle, "Link", null, "of", nodes.get(relay), nodes.get(3), 1.0));
    }
    Object network = call(bundle, "Network", null, "withLinks", nodes, links);
    Object session = call(bundle, "Session", null, "unicast", "s", nodes.get(0), nodes.get(3), 1.0);
    return call(bundle, "Problem", null, "maximizeLifetime", network, List.of(session));
  }

  private static Object call(
      Bundle bundle, String type, Object target, String name, Object... arguments)
      throws Exception {
    Method method =
        Arrays.stream(bundle.loadClass("org.netlife.solver." + type).getMethods())
            .filter(m -> m.getName().equals(name) && m.getParameterCount() == arguments.length)
            .findFirst()
            .orElseThrow();
    return method.invoke(target, arguments);
  }
}
