package org.debye.formats;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.debye.core.InputException;
import org.debye.formats.internal.charmm.DcdFrames;
import org.debye.formats.internal.io.ByteSource;
import org.debye.formats.internal.io.Lines;
import org.debye.formats.internal.pdb.PdbFrames;
import org.debye.formats.internal.pdb.Pqr;

/** The one place that tells what a file is. It goes by content, never by name. */
enum FileFormat {
    PRMTOP("an Amber topology"),
    OLD_PRMTOP("an Amber topology"),
    RESTART("an Amber restart"),
    MDCRD("an Amber text trajectory"),
    NETCDF("a NetCDF trajectory or restart"),
    DCD("a DCD trajectory"),
    PDB("a PDB file"),
    PQR("a PQR file"),
    NETCDF4("a NetCDF-4 (HDF5) file, which Debye does not read (nccopy -k 64-bit-offset converts it)"),
    GROMACS("a GROMACS file, which this version of Debye does not read"),
    PSF("a PSF file, which this version of Debye does not read"),
    ARCHIVE("packed with something other than gzip, and must be unpacked first"),
    EMPTY("empty"),
    UNKNOWN("in no format that Debye knows");

    private static final int HEAD = 512;
    private static final int MOST_HEADER_LINES = 20_000;

    private final String description;

    FileFormat(String description) {
        this.description = description;
    }

    /** Says that this file is not the kind that was asked for. */
    InputException insteadOf(Path path, String wanted) {
        return new InputException(path + " is " + description + "; expected " + wanted);
    }

    static FileFormat of(Path path) {
        byte[] head = new byte[HEAD];
        int length;
        try (ByteSource source = new ByteSource(path)) {
            length = source.read(head, 0, HEAD);
        }
        String magic = new String(head, 0, length, StandardCharsets.ISO_8859_1);
        if (length == 0) {
            return EMPTY;
        }
        if (magic.startsWith("CDF") && head[3] >= 1 && head[3] <= 5) {
            return NETCDF;
        }
        if (magic.startsWith("\u0089HDF")) {
            return NETCDF4;
        }
        if (DcdFrames.recognises(head)) {
            return DCD;
        }
        if (Set.of(1993, 1995, 2023).contains(ByteBuffer.wrap(head).getInt()) || magic.startsWith("VERSION", 8)) {
            return GROMACS;
        }
        if (Stream.of("BZh9", "\u00fd7zXZ", "PK\3\4", "(\u00b5/\u00fd").anyMatch(magic::startsWith)) {
            return ARCHIVE;
        }
        // Some writers pad a title with zero bytes, so those count only after the first line.
        if (Lines.utf16(head, length) == null && magic.indexOf(0, Math.min(82, magic.indexOf('\n') + 1)) >= 0) {
            return UNKNOWN;
        }
        try (Lines lines = new Lines(path)) {
            return ofText(lines);
        }
    }

    private static FileFormat ofText(Lines lines) {
        List<String> first = new ArrayList<>();
        for (String line = lines.next(); line != null && lines.number() < MOST_HEADER_LINES; line = lines.next()) {
            if (line.regionMatches(true, 0, "%VERSION", 0, 8) || line.regionMatches(true, 0, "%FLAG", 0, 5)) {
                return PRMTOP;
            }
            if (PdbFrames.isAtom(line)
                    && line.chars().filter(c -> c == '.').count() + (lines.number() == 1 ? 0 : 3) >= 3) {
                return Pqr.recognises(line) ? PQR : PDB;
            }
            if (line.matches("\\s*(\\[\\s*\\w+\\s*].*|#include.*)")) {
                return GROMACS;
            }
            if (first.size() < 3 && (first.isEmpty() || !line.isBlank())) {
                first.add(line.strip());
                FileFormat amber = first.size() == 3 ? ofAmberText(first) : UNKNOWN;
                if (amber != UNKNOWN) {
                    return amber;
                }
            }
        }
        if (first.size() == 2) {
            first.add("");
            return ofAmberText(first);
        }
        return !first.isEmpty() && first.get(0).startsWith("PSF") ? PSF : UNKNOWN;
    }

    /** Amber's older files have a title and then only numbers. */
    private static FileFormat ofAmberText(List<String> first) {
        String second = first.get(1);
        if (second.matches("\\d+(\\s+\\S+){0,2}")) {
            return first.get(2).matches("\\d+[A-Za-z].*")
                    ? GROMACS
                    : first.get(2).matches("[-+.\\d*].*") && !first.get(0).startsWith("PSF") ? RESTART : UNKNOWN;
        }
        if (second.matches("[\\d\\s]{60,}")) {
            return OLD_PRMTOP;
        }
        return second.matches("[-\\d*]*\\.\\d[-+\\d\\s.*NaInf]*|(H?REMD|RXSGLD).*") ? MDCRD : UNKNOWN;
    }
}
