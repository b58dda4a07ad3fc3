package org.debye.formats;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.debye.core.InputException;
import org.debye.formats.internal.charmm.DcdFrames;
import org.debye.formats.internal.charmm.NamdBinary;
import org.debye.formats.internal.gromacs.TrrFrames;
import org.debye.formats.internal.gromacs.XtcFrames;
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
    TOP("a GROMACS topology"),
    INDEX("a GROMACS index file"),
    GRO("a GROMACS structure (.gro)"),
    XTC("an XTC trajectory"),
    TRR("a TRR trajectory"),
    TPR(
            "a GROMACS run input (.tpr), which Debye does not read; give the .top file that grompp was given, and frames as .xtc, .trr or .gro"),
    PSF("a PSF file"),
    PARAMETERS("a CHARMM topology or parameter file, which goes with a PSF"),
    CRD("a CHARMM coordinate file"),
    NAMD_BINARY("a file of NAMD's binary coordinates"),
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
        long size;
        try (ByteSource source = new ByteSource(path)) {
            length = source.read(head, 0, HEAD);
            size = source.knownLength();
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
        if (NamdBinary.order(head, size).isPresent()) {
            return NAMD_BINARY;
        }
        if (DcdFrames.recognises(head)) {
            return DCD;
        }
        int number = ByteBuffer.wrap(head).getInt();
        if (number == XtcFrames.MAGIC || number == XtcFrames.LARGE_MAGIC || number == TrrFrames.MAGIC) {
            return number == TrrFrames.MAGIC ? TRR : XTC;
        }
        if (head[0] == 0 && magic.startsWith("VERSION", 8)) {
            return TPR;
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
        // Whether all lines so far were those of a CHARMM title.
        boolean titled = false;
        for (String whole = lines.next(); whole != null && lines.number() < MOST_HEADER_LINES; whole = lines.next()) {
            // The patterns below take quadratic time.
            String line = whole.substring(0, Math.min(whole.length(), HEAD));
            if (line.regionMatches(true, 0, "%VERSION", 0, 8) || line.regionMatches(true, 0, "%FLAG", 0, 5)) {
                return PRMTOP;
            }
            if (PdbFrames.isAtom(line)
                    && line.chars().filter(c -> c == '.').count() + (lines.number() == 1 ? 0 : 3) >= 3) {
                return Pqr.recognises(line) ? PQR : PDB;
            }
            FileFormat foreign = ofForeignText(line.strip(), first.isEmpty() || first.equals(List.of("")), titled);
            if (foreign != UNKNOWN) {
                return foreign;
            }
            titled = line.startsWith("*") && (titled || first.isEmpty());
            if (titled && !first.isEmpty()) {
                continue;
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
        return UNKNOWN;
    }

    private static FileFormat ofForeignText(String line, boolean isFirst, boolean afterTitle) {
        if ((isFirst && line.matches("(?i)PSF(\\s+(EXT|XPLOR|CMAP|CHEQ|NAMD|DRUDE|AUTOG)\\b.*)?"))
                || line.matches("\\d+\\s*!N(TITLE|ATOM)\\b.*")) {
            return PSF;
        }
        if (line.matches("(?i)\\[\\s*(defaults|\\w+types|moleculetype)\\s*].*|#\\s*(include|define|ifn?def)\\b.*")) {
            return TOP;
        }
        if (line.matches("\\[[^]]*]")) {
            return INDEX;
        }
        if (afterTitle && line.matches("\\d+\\s+EXT")) {
            return CRD;
        }
        return !isFirst
                        && line.matches(
                                "(?i)MASS\\s+-?\\d+\\s.*|(BONDS?|NONBONDED(_MIE)?|DIHEDRALS|NBFIX)\\b\\s*(!.*|nbxmod.*)?")
                ? PARAMETERS
                : UNKNOWN;
    }

    /** Amber's older files have a title and then only numbers. */
    private static FileFormat ofAmberText(List<String> first) {
        String second = first.get(1);
        if (second.matches("\\d+(\\s+\\S+){0,2}")) {
            if (first.get(2).matches("-?\\d[^.]*[A-Za-z][^.]*\\.\\d.*")) {
                return first.get(0).startsWith("*") && first.get(2).matches("\\d+\\s+\\d+\\s.*") ? CRD : GRO;
            }
            return first.get(2).matches("[-+.\\d*].*") && !first.get(2).contains("!") ? RESTART : UNKNOWN;
        }
        if (second.matches("[\\d\\s]{60,}")) {
            return OLD_PRMTOP;
        }
        return second.matches("[-\\d*]*\\.\\d[-+\\d\\s.*NaInf]*|(H?REMD|RXSGLD).*") ? MDCRD : UNKNOWN;
    }
}
