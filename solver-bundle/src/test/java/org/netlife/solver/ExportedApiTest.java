package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Programs rely on every line of api.txt, so lines may be added to it but never changed. */
class ExportedApiTest {
  @Test
  void theApiIsExactlyWhatIsListed() throws IOException {
    List<String> exported =
        new ClassFileImporter()
                .withImportOption(location -> !location.contains("test-classes"))
                .importPackages("org.netlife.solver")
                .stream()
                .map(JavaClass::reflect)
                .filter(type -> type.getPackageName().equals("org.netlife.solver"))
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .flatMap(ExportedApiTest::members)
                .filter(member -> member.startsWith("public "))
                .map(member -> member.replaceAll("public |org.netlife.solver.|java.(\\w+\\.)+", ""))
                .sorted()
                .toList();
    Files.write(Path.of("target", "api.txt"), exported);

    assertThat(exported)
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(Path.of("api.txt")));
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.of(
            Arrays.stream(type.getDeclaredConstructors()).map(Constructor::toGenericString),
            Arrays.stream(type.getDeclaredMethods()).map(Method::toGenericString),
            Arrays.stream(type.getDeclaredFields()).map(Field::toGenericString))
        .flatMap(members -> members);
  }
}
