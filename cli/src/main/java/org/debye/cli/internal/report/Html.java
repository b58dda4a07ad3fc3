package org.debye.cli.internal.report;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.debye.cli.internal.console.Node;
import org.debye.core.internal.text.Numbers;
import org.debye.core.internal.text.Tables;

/** Builds a page. All text is escaped here, so that names from users' files stay text. */
final class Html {
    private final StringBuilder body = new StringBuilder();
    private final Map<String, String> figures = new LinkedHashMap<>();

    static String escaped(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** Without what XML forbids. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }

    static String number(double value) {
        return Numbers.fixed(value, 2).replace('-', '−');
    }

    /** Such as "−58.47 ± 2.10". */
    static String estimate(Node statistic) {
        return number(statistic.number("mean"))
                + (statistic.has("interval") ? " ± " + number(statistic.halfWidth()) : "");
    }

    /** {@code tag} is ours, and may have attributes. */
    void element(String tag, String text) {
        body.append('<')
                .append(tag)
                .append('>')
                .append(escaped(text))
                .append("</")
                .append(tag.split(" ", 2)[0])
                .append(">\n");
    }

    void list(String tag, List<String> items) {
        body.append('<').append(tag).append(">\n");
        items.forEach(item -> element("li", item));
        body.append("</").append(tag.split(" ", 2)[0]).append(">\n");
    }

    /** The first row is the heading. */
    void table(String kind, List<List<String>> rows) {
        body.append("<div class=\"wide\"><table class=\"").append(kind).append("\">\n");
        for (int k = 0; k < rows.size(); k++) {
            body.append("<tr>");
            for (String cell : rows.get(k)) {
                element(k == 0 ? "th" : "td", cell);
            }
            body.append("</tr>\n");
        }
        body.append("</table></div>\n");
    }

    /** Shown when the reader asks for it. */
    void folded(String summary, Runnable content) {
        body.append("<details>");
        element("summary", summary);
        content.run();
        body.append("</details>\n");
    }

    void figure(String name, Figure figure, String caption) {
        String file = name.replaceAll("[^a-z0-9-]", "_") + ".svg";
        String svg = figure.svg("figure" + figures.size() + "-");
        figures.put(file, svg);
        body.append("<figure>")
                .append(svg)
                .append("<figcaption><b>Figure ")
                .append(figures.size())
                .append(".</b> ")
                .append(escaped(caption))
                .append(" <a download=\"")
                .append(file)
                .append("\" href=\"data:image/svg+xml;base64,")
                .append(Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8)))
                .append("\">Save as SVG</a></figcaption></figure>\n");
    }

    /** By file name. */
    Map<String, String> figures() {
        return figures;
    }

    String page(String title) {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:\">\n<link rel=\"icon\" href=\"data:,\">\n<title>"
                + escaped(title) + "</title>\n<style>\n"
                + String.join("\n", Tables.lines(Html.class, "page.css")) + "\n</style>\n</head>\n<body>\n" + body
                + "</body>\n</html>\n";
    }
}
