package org.debye.cli.internal.apbs;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.debye.core.InputException;
import org.debye.core.internal.text.Words;
import org.debye.formats.Structure;
import org.jspecify.annotations.Nullable;

/** A whole input file of APBS, checked before anything is calculated. */
final class ApbsInput {
    /** A sum of the energies of some sections. */
    record Print(List<Elec> terms, List<Integer> signs) {
        String describe() {
            return IntStream.range(0, terms.size())
                    .mapToObj(k -> (k == 0 ? "" : signs.get(k) < 0 ? "- " : "+ ")
                            + terms.get(k).label())
                    .collect(Collectors.joining(" "));
        }
    }

    final List<Path> files = new ArrayList<>();
    final List<Structure> molecules = new ArrayList<>();
    final List<Elec> sections = new ArrayList<>();
    final List<Print> prints = new ArrayList<>();
    private final WordStream words;

    ApbsInput(Path path) {
        words = new WordStream(path);
        while (words.hasNext() && !words.skip("quit")) {
            WordStream.Word word = words.next("a section");
            switch (word.keyword()) {
                case "read" -> read(word);
                case "elec" -> sections.add(new ElecParser(words, word, molecules).parse(sections));
                case "print" -> print(word);
                case "apolar" ->
                    throw words.unsupported(word, "apolar sections", "debye pbsa gives non-polar energies");
                default -> throw words.unknown(word, "outside a section", List.of("read", "elec", "print", "quit"));
            }
        }
        if (sections.isEmpty()) {
            throw new InputException(path + " has no elec section, so there is nothing to calculate");
        }
    }

    /** The next word of a section, or null at its end. */
    private WordStream.@Nullable Word within(WordStream.Word start) {
        WordStream.Word word =
                words.next("the end of the " + start.keyword() + " section that starts in line " + start.line());
        if (Set.of("read", "elec", "print", "apolar", "quit").contains(word.keyword())) {
            throw words.error(
                    word,
                    "the " + start.keyword() + " section that starts in line " + start.line()
                            + " has no end before this " + word.keyword());
        }
        return word.keyword().equals("end") ? null : word;
    }

    private void read(WordStream.Word start) {
        for (WordStream.Word word = within(start); word != null; word = within(start)) {
            if (Set.of("parm", "diel", "kappa", "charge", "pot", "mesh").contains(word.keyword())) {
                throw words.unsupported(word, "read " + word.keyword(), "it reads mol pqr only");
            }
            if (!word.keyword().equals("mol")) {
                throw words.unknown(word, "in a read section", List.of("mol", "end"));
            }
            WordStream.Word format = words.next("pqr");
            if (!format.keyword().equals("pqr")) {
                throw words.unsupported(format, "read mol " + format.text(), "make a PQR file with PDB2PQR");
            }
            files.add(words.file(words.next("a PQR file"), ""));
            try {
                molecules.add(Structure.readPqr(files.get(files.size() - 1)));
            } catch (InputException | UncheckedIOException e) {
                throw words.error(format, String.valueOf(e.getMessage()));
            }
        }
    }

    private void print(WordStream.Word start) {
        WordStream.Word what = words.next("elecEnergy");
        if (!Set.of("elecenergy", "energy").contains(what.keyword())) {
            throw words.unsupported(what, "print " + what.text(), "it prints elecEnergy only");
        }
        Print print = new Print(new ArrayList<>(), new ArrayList<>(List.of(1)));
        for (WordStream.Word word = within(start); word != null; word = within(start)) {
            if (print.terms.size() < print.signs.size()) {
                print.terms.add(section(word));
            } else if (word.text().equals("+") || word.text().equals("-")) {
                print.signs.add(word.text().equals("+") ? 1 : -1);
            } else {
                throw words.error(
                        word, "print needs +, - or end here, with blanks around it, not " + Words.quote(word.text()));
            }
        }
        if (print.terms.size() < print.signs.size()) {
            throw words.error(start, "this print section ends where a calculation should follow");
        }
        prints.add(print);
    }

    private Elec section(WordStream.Word word) {
        Elec found = sections.stream()
                .filter(section -> section.name().equalsIgnoreCase(word.text()))
                .findFirst()
                .or(() -> sections.stream()
                        .filter(section -> word.text().equals(Integer.toString(section.number())))
                        .findFirst())
                .orElseThrow(() -> words.error(
                        word,
                        "there is no calculation " + Words.quote(word.text()) + " before this line; there are "
                                + (sections.isEmpty()
                                        ? "none"
                                        : Words.some(
                                                sections.stream()
                                                        .map(Elec::label)
                                                        .toList(),
                                                8))));
        if (found.energy().equals("no")) {
            throw words.error(
                    word, "calculation " + found.label() + " has no energy to print; give it calcenergy total");
        }
        return found;
    }
}
