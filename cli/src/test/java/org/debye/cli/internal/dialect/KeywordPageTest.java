package org.debye.cli.internal.dialect;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** docs/keywords.md is made from the dialect tables. {@code mvn verify -Ddebye.updateDocs} rewrites it. */
class KeywordPageTest {
    @Test
    void pageMatchesTheTables() throws IOException {
        StringBuilder page = new StringBuilder("""
            # Input file keywords

            A keyword is honoured or refused by name; one that cannot change a result is accepted. This page is generated from
            the tables that the parser reads.
            """);
        describe(page, "mmpbsa", Dialect.mmpbsa());
        describe(page, "pbsa", Dialect.pbsa());
        describe(page, "rism1d", Dialect.rism1d());
        describe(page, "md", Dialect.mdin());
        Path file = Path.of(System.getProperty("debye.root"), "docs", "keywords.md");
        if (System.getProperty("debye.updateDocs") != null) {
            Files.writeString(file, page);
        }
        assertEquals(page.toString(), Files.readString(file));
    }

    private static void describe(StringBuilder page, String command, Dialect dialect) {
        page.append("\n## debye ").append(command).append('\n');
        StringBuilder others = new StringBuilder();
        for (Dialect.Group group : dialect.groups()) {
            if (group.handling() != Variable.Handling.USE) {
                others.append("- `&" + group.name() + "`: " + prefix(group.handling()) + group.meaning() + "\n");
                continue;
            }
            if (command.equals("md") && group.name().equals("pb")) {
                others.append(
                        "- `&pb`: As for `debye pbsa`, without maps and cutoffs. Where atoms move, the defaults are space=0.25 and bcopt=6.\n");
                continue;
            }
            page.append("\n### &" + group.name() + "\n\n| keyword | default | meaning |\n| --- | --- | --- |\n");
            group.variables().values().stream()
                    .collect(Collectors.groupingBy(
                            variable -> variable.fallback() + " | " + prefix(variable.handling()) + variable.meaning(),
                            LinkedHashMap::new,
                            Collectors.mapping(variable -> "`" + variable.name() + "`", Collectors.joining(", "))))
                    .forEach((rest, names) -> page.append("| " + names + " | " + rest + " |\n"));
        }
        page.append(others.isEmpty() ? "" : "\n### Other groups\n\n" + others);
    }

    private static String prefix(Variable.Handling handling) {
        return switch (handling) {
            case USE -> "";
            case IGNORE -> "Accepted. ";
            case HINT -> "Not needed. ";
            case REFUSE -> "Refused if it asks for ";
        };
    }
}
