package org.debye.colvars.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.debye.colvars.internal.atoms.GroupReader;
import org.debye.colvars.internal.atoms.Sources;
import org.debye.colvars.internal.biases.Bath;
import org.debye.colvars.internal.biases.Bias;
import org.debye.colvars.internal.biases.Column;
import org.debye.colvars.internal.biases.RunningAverage;
import org.debye.colvars.internal.biases.TimeCorrelation;
import org.debye.colvars.internal.biases.Variable;
import org.debye.colvars.internal.config.Archive;
import org.debye.colvars.internal.config.Block;
import org.debye.colvars.internal.config.BlockParser;
import org.debye.colvars.internal.config.Entry;
import org.debye.core.internal.text.Words;

/** The variables, biases and statistics of a file. */
public final class Configuration {
    public final Path path;
    public final Sources sources;
    public final Bath bath;
    public final List<Variable> variables = new ArrayList<>();
    public final List<Bias> biases = new ArrayList<>();
    public final List<RunningAverage> averages = new ArrayList<>();
    public final List<TimeCorrelation> correlations = new ArrayList<>();

    // In steps; 0 is never.
    public final long rowInterval;
    public final long stateInterval;

    private final Map<String, Variable> byName = new LinkedHashMap<>();

    public Configuration(Path path, Sources sources, Bath bath) {
        this.path = path;
        this.sources = sources;
        this.bath = bath;
        Block whole = BlockParser.read(path);
        rowInterval = whole.whole("colvarsTrajFrequency", 0, 100);
        stateInterval = whole.whole("colvarsRestartFrequency", 0, 0);
        whole.find("units").ifPresent(entry -> entry.oneOf("real"));
        whole.all("smp");
        GroupReader groups = new GroupReader(sources, whole.all("indexFile"));
        List<Entry> definitions = whole.all("colvar");
        whole.all(Bias.kinds().stream().map(Map.Entry::getKey).toList());
        whole.refuseUnread();
        for (Entry entry : definitions) {
            Variable variable = new Variable(entry.block(), "colvar" + (variables.size() + 1), groups, bath);
            variables.add(variable);
            checkName(entry, variable.name, byName.put(variable.name, variable) != null);
        }
        if (variables.isEmpty()) {
            throw whole.error("there is no colvar block");
        }
        for (Variable variable : variables) {
            RunningAverage.of(variable).ifPresent(averages::add);
            TimeCorrelation.of(variable, entry -> variable(entry, entry.word())).ifPresent(correlations::add);
        }
        Bias.kinds().forEach(kind -> addBiases(whole, kind.getKey(), kind.getValue()));
        whole.refuseUnread();
    }

    private void addBiases(Block whole, String kind, Bias.Maker maker) {
        int count = 0;
        for (Entry entry : whole.all(kind)) {
            Block block = entry.block();
            String name = block.find("name").map(Entry::word).orElse(kind.toLowerCase(Locale.ROOT) + (count + 1));
            count++;
            checkName(entry, name, biases.stream().anyMatch(bias -> bias.name.equals(name)));
            Entry named = block.need("colvars");
            if (named.words().isEmpty()
                    || Set.copyOf(named.words()).size() < named.words().size()) {
                throw named.expected("a list of different variables");
            }
            biases.add(maker.make(
                    block,
                    name,
                    named.words().stream().map(word -> variable(named, word)).toList(),
                    bath));
        }
    }

    /** Names become parts of file names. */
    private static void checkName(Entry entry, String name, boolean taken) {
        if (taken || name.matches(".*[/\\\\\\p{Cc}].*")) {
            throw entry.error("the name " + Words.quote(name)
                    + (taken ? " is used twice" : " has a slash or a control character"));
        }
    }

    private Variable variable(Entry entry, String name) {
        return variable(name).orElseThrow(() -> entry.error(noVariable(name)));
    }

    public Optional<Variable> variable(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    public String noVariable(String name) {
        return "there is no variable " + Words.quote(name) + "; the variables are " + Words.some(byName.keySet(), 12);
    }

    public List<Column> columns() {
        return Stream.concat(
                        variables.stream().map(variable -> variable.columns),
                        biases.stream().map(bias -> bias.columns))
                .flatMap(List::stream)
                .toList();
    }

    /** All that has a past, by its name in a state file. */
    public Map<String, Consumer<Archive>> memories() {
        Map<String, Consumer<Archive>> memories = new LinkedHashMap<>();
        variables.forEach(variable -> memories.put("colvar:" + variable.name, variable::exchange));
        averages.forEach(average -> memories.put("runAve:" + average.variable.name, average::exchange));
        correlations.forEach(
                correlation -> memories.put("corrFunc:" + correlation.variable.name, correlation::exchange));
        biases.stream().filter(Bias::remembers).forEach(bias -> memories.put("bias:" + bias.name, bias::exchange));
        return memories;
    }
}
