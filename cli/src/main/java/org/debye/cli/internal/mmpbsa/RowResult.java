package org.debye.cli.internal.mmpbsa;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.debye.cli.internal.console.Json;
import org.debye.cli.internal.console.Node;
import org.debye.cli.internal.console.PackedJson;
import org.debye.mmpbsa.BindingResult;
import org.debye.mmpbsa.Estimate;
import org.debye.mmpbsa.Species;

/**
 * What a batch keeps of a complex that was scored.
 *
 * @param report its entry in the batch's JSON
 */
record RowResult(List<Model> models, List<String> warnings, PackedJson report) {
    private static final int SAMPLE_BYTES = Long.BYTES + Double.BYTES;

    /** {@code samples} holds each frame's number and ΔG, from which the ranking finds the errors. */
    record Model(String key, String title, byte[] samples) {
        Estimate estimate() {
            ByteBuffer bytes = ByteBuffer.wrap(samples);
            return Estimate.of(() -> IntStream.range(0, samples.length / SAMPLE_BYTES)
                    .mapToObj(k -> new Estimate.Sample(
                            bytes.getLong(SAMPLE_BYTES * k), bytes.getDouble(SAMPLE_BYTES * k + Long.BYTES)))
                    .iterator());
        }
    }

    static RowResult of(String name, Report report) {
        Map<String, Object> document = Json.object("name", name);
        document.putAll(JsonReport.of(report, false));
        return new RowResult(
                report.sections().stream().map(RowResult::model).toList(), report.warnings(), PackedJson.of(document));
    }

    private static Model model(Section section) {
        BindingResult result = section.result();
        ByteBuffer samples = ByteBuffer.allocate(
                Math.toIntExact(SAMPLE_BYTES * section.freeEnergy().count()));
        result.frames()
                .forEach(frame -> samples.putLong(frame.number())
                        .putDouble(frame.of(Species.DIFFERENCE).sum(result.terms())));
        return new Model(section.solvent().key(), section.solvent().title(), samples.array());
    }

    /** For a shard's file. */
    Map<String, Object> json() {
        return Json.object(
                "models",
                        models.stream()
                                .map(model ->
                                        Json.object("name", model.key, "title", model.title, "samples", model.samples))
                                .toList(),
                "warnings", warnings,
                "report", report.bytes(),
                "crc", crc());
    }

    /** Empty if it is damaged. */
    static Optional<RowResult> read(Node saved) {
        return Optional.of(new RowResult(
                        saved.get("models").items().stream()
                                .map(model ->
                                        new Model(model.text("name"), model.text("title"), model.bytes("samples")))
                                .toList(),
                        saved.get("warnings").items().stream().map(Node::text).toList(),
                        new PackedJson(saved.bytes("report"))))
                .filter(result -> result.crc() == (long) saved.number("crc"));
    }

    private long crc() {
        CRC32 crc = new CRC32();
        models.forEach(model -> crc.update(model.samples));
        crc.update(report.bytes());
        return crc.getValue();
    }
}
