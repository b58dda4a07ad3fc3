package org.debye.colvars.internal.config;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.debye.core.InputException;
import org.debye.core.internal.text.Words;

/** The entries between two braces. It remembers which keywords were asked for, so that the others can be refused. */
public final class Block {
    /** More steps than any run has. */
    private static final long MOST_STEPS = 1L << 52;

    private final String title;
    private final String place;
    private final List<Entry> entries;
    private final Map<String, String> asked = new LinkedHashMap<>();
    private boolean opened;

    /** {@code place} is the file and line. */
    Block(String title, String place, List<Entry> entries) {
        this.title = title;
        this.place = place;
        this.entries = entries;
    }

    void open() {
        opened = true;
    }

    public InputException error(String problem) {
        return new InputException(place + ": " + problem);
    }

    /** The entries with any of these keywords, in the order of the file. */
    public List<Entry> all(Collection<String> keywords) {
        Set<String> wanted = new HashSet<>();
        for (String keyword : keywords) {
            wanted.add(lower(keyword));
            asked.putIfAbsent(lower(keyword), keyword);
        }
        return entries.stream()
                .filter(entry -> wanted.contains(lower(entry.keyword())))
                .toList();
    }

    public List<Entry> all(String keyword) {
        return all(List.of(keyword));
    }

    /** The one entry with any of these spellings. */
    public Optional<Entry> find(String... spellings) {
        List<Entry> found = all(List.of(spellings));
        if (found.size() > 1) {
            throw found.get(1)
                    .error(found.get(1).keyword() + " repeats " + found.get(0).keyword() + " on line "
                            + found.get(0).line() + "; give only one");
        }
        return found.stream().findFirst();
    }

    public Entry need(String... spellings) {
        return find(spellings).orElseThrow(() -> lacks(String.join(" or ", spellings), List.of(spellings)));
    }

    /** If one of the keywords that would supply it is mistyped, the complaint is about that line. */
    public InputException lacks(String what, Collection<String> keywords) {
        return unread().filter(entry -> closest(entry, keywords).isPresent())
                .findFirst()
                .map(entry -> unknown(entry, keywords))
                .orElseGet(() -> error(title + " needs " + what));
    }

    public boolean isOn(String keyword, boolean usual) {
        return find(keyword).map(Entry::isOn).orElse(usual);
    }

    public double real(String keyword, double usual) {
        return find(keyword).map(Entry::real).orElse(usual);
    }

    public double positive(String keyword, double usual) {
        return find(keyword).map(Entry::positive).orElse(usual);
    }

    public long whole(String keyword, long least, long usual) {
        return find(keyword).map(entry -> entry.whole(least, MOST_STEPS)).orElse(usual);
    }

    /** Refuses the first keyword, here or further in, that nothing has asked for. */
    public void refuseUnread() {
        unread().findFirst().ifPresent(entry -> {
            throw unknown(entry, asked.values());
        });
        entries.stream()
                .map(Entry::body)
                .filter(body -> body != null && body.opened)
                .forEach(body -> Objects.requireNonNull(body).refuseUnread());
    }

    /** Refuses the first block that nothing has asked for. */
    public void refuseUnreadBlocks() {
        unread().filter(entry -> entry.body() != null).findFirst().ifPresent(entry -> {
            throw unknown(entry, asked.values());
        });
    }

    private Stream<Entry> unread() {
        return entries.stream().filter(entry -> !asked.containsKey(lower(entry.keyword())));
    }

    private InputException unknown(Entry entry, Collection<String> known) {
        return entry.error("the keyword " + Words.quote(entry.keyword()) + " is unknown, or not supported in " + title
                + closest(entry, known)
                        .map(name -> "; did you mean " + name + "?")
                        .orElse(""));
    }

    private static Optional<String> closest(Entry entry, Collection<String> known) {
        return Words.closest(
                        lower(entry.keyword()), known.stream().map(Block::lower).toList())
                .flatMap(near -> known.stream().filter(near::equalsIgnoreCase).findFirst());
    }

    private static String lower(String keyword) {
        return keyword.toLowerCase(Locale.ROOT);
    }
}
