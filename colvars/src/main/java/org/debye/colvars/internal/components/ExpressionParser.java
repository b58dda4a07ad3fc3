package org.debye.colvars.internal.components;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.debye.colvars.internal.config.Entry;
import org.debye.core.InputException;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Words;

/** Reads the text of customFunction by recursive descent. Each rule returns the slot of its result. */
final class ExpressionParser {
    private static final int DEEPEST = 200;
    private static final Pattern TOKEN = Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|\\w+|\\S");

    private final Entry entry;
    private final int inputCount;
    private final Map<String, Integer> slots = new HashMap<>();
    private final List<Expression.Step> steps = new ArrayList<>();
    private final Deque<String> tokens = new ArrayDeque<>();
    private int depth;

    private ExpressionParser(Entry entry, List<String> names) {
        this.entry = entry;
        inputCount = names.size();
        for (int k = 0; k < inputCount; k++) {
            if (slots.put(names.get(k), k) != null) {
                throw entry.error("two components give the name " + Words.quote(names.get(k)));
            }
        }
    }

    static Expression parse(Entry entry, List<String> names) {
        ExpressionParser parser = new ExpressionParser(entry, names);
        String[] pieces = entry.text().split(";", -1);
        // A definition follows its uses.
        for (int k = pieces.length - 1; k > 0; k--) {
            if (!pieces[k].isBlank()) {
                parser.define(pieces[k]);
            }
        }
        int result = parser.whole(pieces[0]);
        return new Expression(parser.steps, names.size(), result);
    }

    private void define(String piece) {
        String[] sides = piece.split("=", 2);
        if (sides.length < 2 || !sides[0].strip().matches("[A-Za-z_]\\w*")) {
            throw entry.error("expected name = expression after the semicolon, found " + Words.quote(piece.strip()));
        }
        slots.put(sides[0].strip(), whole(sides[1]));
    }

    private int whole(String text) {
        TOKEN.matcher(text).results().forEach(match -> tokens.add(match.group()));
        int slot = sum();
        if (!tokens.isEmpty()) {
            throw expected("an operator");
        }
        return slot;
    }

    private int sum() {
        return chain("+", "-", () -> chain("*", "/", this::signed));
    }

    private int chain(String first, String second, IntSupplier operand) {
        int slot = operand.getAsInt();
        while (first.equals(tokens.peek()) || second.equals(tokens.peek())) {
            slot = step(tokens.remove(), slot, operand.getAsInt());
        }
        return slot;
    }

    private int signed() {
        if (++depth > DEEPEST) {
            throw entry.error("the expression nests more than " + DEEPEST + " deep");
        }
        int slot;
        if (takes("-")) {
            slot = step("-", add(Operation.constant(0)), signed());
        } else if (takes("+")) {
            slot = signed();
        } else {
            int base = primary();
            slot = takes("^") ? step("^", base, signed()) : base;
        }
        depth--;
        return slot;
    }

    private int primary() {
        if (takes("(")) {
            int slot = sum();
            close();
            return slot;
        }
        if (tokens.isEmpty() || !tokens.element().matches("\\.?\\w.*")) {
            throw expected("a number, a name or (");
        }
        String word = tokens.remove();
        if (takes("(")) {
            IntStream.Builder arguments = IntStream.builder();
            do {
                arguments.add(sum());
            } while (takes(","));
            close();
            return step(word, arguments.build().toArray());
        }
        if (!Double.isNaN(Numbers.parse(word))) {
            return add(Operation.constant(Numbers.parse(word)));
        }
        return Optional.ofNullable(slots.get(word))
                .orElseThrow(() -> entry.error("the expression uses " + Words.quote(word)
                        + ", which is not defined; the names are " + Words.some(new TreeSet<>(slots.keySet()), 12)));
    }

    private int step(String name, int... arguments) {
        Operation operation =
                Operation.named(name).orElseThrow(() -> entry.error("there is no function " + Words.quote(name)));
        if (operation.slopes().size() != arguments.length) {
            throw entry.error(name + " takes " + Words.count(operation.slopes().size(), "argument") + ", not "
                    + arguments.length);
        }
        return add(operation, arguments);
    }

    private int add(Operation operation, int... arguments) {
        steps.add(new Expression.Step(operation, arguments));
        return inputCount + steps.size() - 1;
    }

    private boolean takes(String token) {
        boolean next = token.equals(tokens.peek());
        if (next) {
            tokens.remove();
        }
        return next;
    }

    private void close() {
        if (!takes(")")) {
            throw expected(")");
        }
    }

    private InputException expected(String what) {
        return entry.error("expected " + what + " in the expression, found "
                + (tokens.isEmpty() ? "its end" : Words.quote(tokens.element())));
    }
}
