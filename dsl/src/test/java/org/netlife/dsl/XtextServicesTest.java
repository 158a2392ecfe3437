package org.netlife.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.junit.jupiter.api.Test;

/** The language as any Xtext tool loads it. */
class XtextServicesTest {
  private final Injector injector = new NetStandaloneSetup().createInjectorAndDoEMFRegistration();

  @Test
  void theValidatorGivesTheCommandsDiagnosticsAndFindsDataBesideTheModel() throws IOException {
    assertThat(issues("network N {\n nodes m from \"bridge.csv\" mains\n group g = m[hat] }"))
        .containsExactly("ERROR unknown-name 3:14-3:17");
  }

  @Test
  void theParsersOwnErrorsAreReplaced() throws IOException {
    assertThat(issues("network N { node a at (0 0) mains node }}"))
        .containsExactly("ERROR syntax-error 1:26-1:27", "ERROR syntax-error 1:39-1:39");
    assertThat(issues("")).containsExactly("ERROR syntax-error 1:1-1:1");
  }

  private List<String> issues(String text) throws IOException {
    URI uri = URI.createFileURI(Path.of("../examples/unsaved.net").toAbsolutePath().toString());
    Resource resource = injector.getInstance(XtextResourceSet.class).createResource(uri);
    resource.load(new ByteArrayInputStream(text.getBytes(UTF_8)), null);
    return injector
        .getInstance(IResourceValidator.class)
        .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
        .stream()
        .map(
            issue ->
                "%s %s %d:%d-%d:%d"
                    .formatted(
                        issue.getSeverity(),
                        issue.getCode(),
                        issue.getLineNumber(),
                        issue.getColumn(),
                        issue.getLineNumberEnd(),
                        issue.getColumnEnd()))
        .toList();
  }
}
