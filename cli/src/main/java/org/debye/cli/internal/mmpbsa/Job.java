package org.debye.cli.internal.mmpbsa;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.report.PageOptions;
import org.debye.cli.internal.shards.Arguments;
import org.debye.cli.internal.shards.Part;
import org.debye.cli.internal.shards.Parts;
import org.debye.cli.internal.shards.Shard;
import org.debye.core.InputException;
import org.debye.core.Listener;
import org.debye.core.Precision;
import org.debye.formats.internal.io.Outputs;

/**
 * A command line of debye mmpbsa with its input file.
 *
 * @param arguments as they were typed
 */
public record Job(
        MmpbsaOptions options,
        InputFile input,
        CommonOptions common,
        PageOptions page,
        Arguments arguments,
        Console console) {
    /** The results file, or a shard's own. Journals are named after it. */
    public Path output() {
        return options.shard == null
                ? options.results()
                : common.json()
                        .orElseThrow(
                                () -> new InputException("a shard saves its share as JSON; give --json PART.json"));
    }

    /** The start of a shard's file. */
    Map<String, Object> part(Shard shard) {
        return Part.document(shard, withPrecision(), Fingerprints.ofJob(options));
    }

    private Arguments withPrecision() {
        return shared().with(
                        "--precision",
                        common.precision(Precision.SINGLE, Listener.SILENT)
                                .name()
                                .toLowerCase(Locale.ROOT));
    }

    /** With the files that have usual names spelled out, since another process may work in another folder. */
    public Arguments shared() {
        Arguments shared = arguments.shared();
        if (options.analyses.batch == null && !shared.has("-y")) {
            shared = shared.with("-y", options.trajectoryFiles().get(0).toString());
        }
        return options.analyses.batch == null
                        && !shared.has("-cp")
                        && options.complexFile().isPresent()
                ? shared.with("-cp", options.complexFile().orElseThrow().toString())
                : shared;
    }

    /** Refuses a saved shard of another job. */
    public void requireSameAs(Part part) {
        Map<String, String> own = new TreeMap<>(withPrecision().settings());
        own.putAll(Fingerprints.ofJob(options));
        Map<String, String> saved = new TreeMap<>(part.arguments().settings());
        saved.putAll(part.inputs());
        Parts.difference(own, saved).ifPresent(difference -> {
            throw new InputException(part + " belongs to another job: " + difference
                    + "; give the same options, or start again without resuming");
        });
    }

    void save(Shard shard, Map<String, Object> part) {
        try (Outputs outputs = new Outputs()) {
            outputs.text(output(), out -> Json.write(out, part));
            outputs.commit();
        }
        console.out().println("Saved shard " + shard + " in " + output() + "; debye merge writes the results");
    }
}
