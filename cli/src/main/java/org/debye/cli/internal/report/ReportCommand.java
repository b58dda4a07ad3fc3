package org.debye.cli.internal.report;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Objects;
import org.debye.cli.internal.console.Console;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Json;
import org.debye.formats.internal.io.FileErrors;
import org.debye.formats.internal.io.Outputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws the report of a saved run. */
@Command(
        name = "report",
        description = "Make the HTML report of a run that debye mmpbsa --json has saved.",
        footer = {"", "Example, which writes results.html:", "  debye report results.json --figures figures"})
public final class ReportCommand implements Runnable {
    private final Console console;

    @Parameters(paramLabel = "RESULTS.json", description = "A run or a batch.")
    Path results = Path.of("");

    @Mixin
    PageOptions page = new PageOptions();

    @Option(names = "-O", description = "Replace output files that exist.")
    boolean overwrite;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public ReportCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        page.html = Objects.requireNonNullElse(
                page.html, Path.of(results.toString().replaceFirst("(?i)\\.json(\\.gz)?$", "") + ".html"));
        JobFiles files = new JobFiles(overwrite);
        files.input(results);
        page.check(files);
        files.check();
        try (Reader text = Json.reader(results);
                Outputs outputs = new Outputs()) {
            page.write(outputs, results.toString(), text);
            outputs.commit();
        } catch (IOException e) {
            throw FileErrors.reading(results, e);
        }
        console.out().println("Wrote " + page.html);
    }
}
