package org.debye.cli.internal.mmpbsa;
import org.debye.cli.internal.shards.Arguments;
import org.debye.cli.internal.console.CommonOptions;
import org.debye.cli.internal.console.Console;
import org.debye.core.InputException;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.console.Json;
import org.debye.core.Listener;
import java.util.Locale;
import java.util.Map;
import org.debye.formats.internal.io.Outputs;
import org.debye.cli.internal.report.PageOptions;
import org.debye.cli.internal.shards.Part;
import java.nio.file.Path;
import org.debye.core.Precision;
import org.debye.cli.internal.shards.Shard;

/**
 * A command line of debye mmpbsa with its input file.
 *
 * @param arguments as they were typed
 */
public record Job(MmpbsaOptions options, InputFile input, CommonOptions common, PageOptions page, Arguments arguments, Console console) {
    /** The results file, or a shard's own. Journals are named after it. */
    public Path output() {
        return options.shard == null
                ? options.results()
                : common.json().orElseThrow(() -> new InputException("a shard saves its share as JSON; give --json PART.json"));
    }

    /** The start of a shard's file. */
    Map<String, Object> part(Shard shard) {
        Precision precision = common.precision(Precision.SINGLE, Listener.SILENT);
        return Part.document(shard, shared().with("--precision", precision.name().toLowerCase(Locale.ROOT)), Fingerprints.ofJob(options));
    }

    /** With the files that have usual names spelled out, since another process may work in another folder. */
    public Arguments shared() {
        Arguments shared = arguments.shared();
        if (options.analyses.batch == null && !shared.has("-y")) {
            shared = shared.with("-y", options.trajectoryFiles().get(0).toString());
        }
        return options.analyses.batch == null && !shared.has("-cp") && options.complexFile().isPresent()
                ? shared.with("-cp", options.complexFile().orElseThrow().toString())
                : shared;
    }

    void save(Shard shard, Map<String, Object> part) {
        try (Outputs outputs = new Outputs()) {
            outputs.text(output(), out -> Json.write(out, part));
            outputs.commit();
        }
        console.out().println("Saved shard " + shard + " in " + output() + "; debye merge writes the results");
    }
}
