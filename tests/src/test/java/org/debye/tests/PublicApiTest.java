package org.debye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.debye.core.internal.Internal;
import org.junit.jupiter.api.Test;

/** What programs may be written against. A line of the list may never go or change; -Ddebye.updateDocs adds new ones. */
class PublicApiTest {
    private static final Path LIST =
            Path.of(System.getProperty("debye.root"), "tests/src/test/resources/public-api.txt");

    private static boolean isOffered(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !type.isAnnotationPresent(Internal.class)
                && !type.getName().matches(".*\\.(internal|cli)\\..*")
                && (type.getEnclosingClass() == null || isOffered(type.getEnclosingClass()));
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Arrays::stream)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !((AnnotatedElement) member).isAnnotationPresent(Internal.class))
                .filter(member -> !member.getName().matches("toString|hashCode|equals|values|valueOf"))
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
                .map(text -> type.getName().replace("org.debye.", "") + ": "
                        + text.replace(type.getName() + ".", "")
                                .replaceAll("public |final |(?![\\w.]*\\.internal\\.)(?<![\\w.])([a-z]+\\.)+", ""));
    }

    @Test
    void publicSurfaceIsTheListedOneAndNamesNothingInternal() throws IOException {
        List<String> found = ArchitectureTest.PRODUCT.stream()
                .map(type -> type.reflect())
                .filter(PublicApiTest::isOffered)
                .flatMap(PublicApiTest::signatures)
                .sorted()
                .toList();
        assertEquals(
                List.of(),
                found.stream()
                        .filter(line -> line.matches(".*(\\.internal\\.|\\bShares\\b).*"))
                        .toList());
        assertEquals(
                List.of(),
                Files.readAllLines(LIST).stream()
                        .filter(line -> !found.contains(line))
                        .toList(),
                "gone");
        if (System.getProperty("debye.updateDocs") != null) {
            Files.write(LIST, found);
        }
        List<String> listed = Files.readAllLines(LIST);
        assertEquals(
                List.of(), found.stream().filter(line -> !listed.contains(line)).toList(), "not listed");
    }
}
