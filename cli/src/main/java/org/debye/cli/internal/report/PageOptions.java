package org.debye.cli.internal.report;

import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.console.Node;
import org.debye.cli.internal.maps.Charts;
import org.debye.core.InputException;
import org.debye.formats.internal.io.Outputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for the report, and its writing. */
public final class PageOptions {
    @Option(names = "--html", paramLabel = "FILE", description = "A report with charts and methods, as one page.")
    @Nullable
    Path html;

    @Option(
            names = "--figures",
            paramLabel = "FOLDER",
            description = "Its charts as SVG files, which replace those of an earlier report.")
    @Nullable
    Path figures;

    private boolean isWanted() {
        return html != null || figures != null;
    }

    /** Fails now, rather than after the work, if this Java runtime cannot draw. */
    public void check(JobFiles files) {
        files.output("--html", html);
        if (figures != null) {
            Path parent = figures.toAbsolutePath().getParent();
            if (Files.exists(figures)
                    ? !Files.isDirectory(figures) || !Files.isWritable(figures)
                    : parent == null || !Files.isWritable(parent)) {
                throw new InputException("--figures needs a folder that can be written or made, not " + figures);
            }
        }
        if (isWanted()) {
            Charts.drawing("--html", () -> Figure.FONT.getStringBounds("0", new FontRenderContext(null, true, true)));
        }
    }

    /** The document goes through its JSON text, so that a saved run gives the same page. */
    public void write(Outputs outputs, Supplier<Object> document) {
        if (isWanted()) {
            try {
                StringWriter text = new StringWriter();
                Json.write(text, document.get());
                write(outputs, "this run", new StringReader(text.toString()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    void write(Outputs outputs, String source, Reader json) throws IOException {
        Node document = Node.parse(source, json, "frames", "give a file from debye mmpbsa --json");
        Page page = Charts.drawing("--html", () -> new Page(document, source));
        if (html != null) {
            outputs.text(html, out -> out.write(page.text()));
        }
        Path folder = figures;
        if (folder != null) {
            Files.createDirectories(folder);
            page.figures().forEach((name, svg) -> outputs.text(folder.resolve(name), out -> out.write(svg + "\n")));
        }
    }
}
