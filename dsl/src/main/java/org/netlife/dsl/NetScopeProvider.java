package org.netlife.dsl;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.Scopes;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.netlife.dsl.net.Model;

/**
 * Every name is visible in its whole file, and in no other. A scope is a cached map, which keeps
 * linking linear in the size of the model.
 */
final class NetScopeProvider implements IScopeProvider {
  private final IResourceScopeCache cache;

  @Inject
  NetScopeProvider(IResourceScopeCache cache) {
    this.cache = cache;
  }

  @Override
  public IScope getScope(EObject context, EReference reference) {
    return cache.get(reference, context.eResource(), () -> declarations(context, reference));
  }

  private static IScope declarations(EObject context, EReference reference) {
    Model model = EcoreUtil2.getContainerOfType(context, Model.class);
    List<EObject> declared = new ArrayList<>(model.getSessions());
    declared.addAll(model.getObjectives());
    declared.addAll(model.getParameters());
    if (model.getNetwork() != null) {
      declared.addAll(model.getNetwork().eContents());
    }
    declared.removeIf(element -> !reference.getEReferenceType().isInstance(element));
    return MapBasedScope.createScope(IScope.NULLSCOPE, Scopes.scopedElementsFor(declared));
  }
}
