package org.netlife.dsl.radio;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.netlife.dsl.net.Model;
import org.netlife.dsl.net.RadioBlock;

/**
 * The ready-made radios as an EMF resource, which is an ordinary model that ships in the bundle.
 */
public final class RadioLibrary {
  private static final String FILE = "ready-made.net";
  private static final URI LOCATION =
      URI.createPlatformPluginURI("org.netlife.dsl/org/netlife/dsl/radio/" + FILE, false);

  private final Provider<XtextResource> resources;

  @Inject
  RadioLibrary(Provider<XtextResource> resources) {
    this.resources = resources;
  }

  /**
   * Each resource set loads its own when it first asks, because EMF objects are not thread-safe.
   */
  public List<RadioBlock> radiosFor(Resource user) {
    ResourceSet set = Objects.requireNonNullElseGet(user.getResourceSet(), ResourceSetImpl::new);
    Resource library =
        Objects.requireNonNullElseGet(set.getResource(LOCATION, false), () -> loadInto(set));
    return ((Model) library.getContents().get(0)).getNetwork().getRadios();
  }

  public static boolean holds(EObject element) {
    return element.eResource() != null && LOCATION.equals(element.eResource().getURI());
  }

  /** From the class path, since only Eclipse can open a platform URI. */
  static String text() {
    try (InputStream in = Objects.requireNonNull(RadioLibrary.class.getResourceAsStream(FILE))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Resource loadInto(ResourceSet set) {
    XtextResource library = resources.get();
    library.setURI(LOCATION);
    try {
      library.load(new LazyStringInputStream(text(), UTF_8.name()), Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    set.getResources().add(library);
    return library;
  }
}
