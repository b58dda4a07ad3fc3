package org.debye.cli.internal.md;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.debye.cli.internal.dialect.InputFile;
import org.debye.cli.internal.dialect.Values;
import org.debye.core.Listener;
import org.debye.core.internal.text.Words;

/** What nmropt=1 adds to an input file: the &amp;wt schedules, and the lines that name more files. */
final class NmrInput {
    static final Pattern REDIRECTION =
            Pattern.compile("(?i)\\s*(DISANG|DUMPAVE|LISTIN|LISTOUT|NOESY|NOEEXP|SHIFTS|PCSHIFT|DIPOLE|CSA)\\s*=(.*)");
    private static final List<String> KNOWN = List.of("DISANG", "DUMPAVE", "LISTIN", "LISTOUT");

    final Schedule temperature = new Schedule();
    final Schedule couplingTime = new Schedule();
    final Schedule weight = new Schedule();
    /** Steps between the rows of DUMPAVE; 0 for none. */
    int dumpInterval;

    private final Map<String, Path> files = new LinkedHashMap<>();
    private final Set<String> inLog = new HashSet<>();

    NmrInput(InputFile mdin, Listener listener) {
        List<Values> schedules = mdin.repeats("wt").stream()
                .takeWhile(wt -> !wt.text("type").equalsIgnoreCase("END"))
                .toList();
        List<Integer> redirections = mdin.looseLines().stream()
                .filter(line -> REDIRECTION.matcher(mdin.text().get(line - 1)).matches())
                .toList();
        if (mdin.group("cntrl").integer("nmropt") == 0) {
            if (schedules.size() + redirections.size() + mdin.repeats("rst").size() > 0) {
                listener.warning(
                        "the schedules and restraints of " + mdin.source() + " have no effect without nmropt=1");
            }
            return;
        }
        schedules.forEach(wt -> addSchedule(wt, listener));
        if (mdin.repeats("wt").size() > schedules.size() + 1) {
            listener.warning("the &wt groups after type='END' have no effect");
        }
        redirections.forEach(line -> redirect(mdin, line));
        if (files.containsKey("DUMPAVE")
                && (dumpInterval == 0 || mdin.group("cntrl").integer("imin") != 0)) {
            listener.warning("DUMPAVE is written only in dynamics with a &wt group of type='DUMPFREQ'");
            files.remove("DUMPAVE");
        }
    }

    private void addSchedule(Values wt, Listener listener) {
        switch (wt.text("type").toUpperCase(Locale.ROOT)) {
            case "TEMP0" -> temperature.add(wt, 0, listener);
            case "TAUTP" -> couplingTime.add(wt, Double.MIN_VALUE, listener);
            case "REST" -> weight.add(wt, 0, listener);
            case "DUMPFREQ" -> dumpInterval = wt.integer("istep1");
            default ->
                throw wt.error(
                        "type",
                        "Debye has no &wt type " + Words.quote(wt.text("type"))
                                + "; it has TEMP0, TAUTP, REST, DUMPFREQ and END");
        }
    }

    private void redirect(InputFile mdin, int line) {
        String[] sides = mdin.text().get(line - 1).split("=", 2);
        String role = sides[0].strip().toUpperCase(Locale.ROOT);
        String name = sides[1].strip().replaceAll("^['\"]|['\"]$", "");
        if (!KNOWN.contains(role)) {
            throw mdin.error(line, role + " asks for restraints that Debye does not have; it has those of DISANG");
        }
        if (name.isEmpty()) {
            throw mdin.error(line, role + "= names no file");
        }
        if (name.equalsIgnoreCase("POUT") && role.startsWith("LIST")) {
            inLog.add(role);
        } else {
            files.put(role, Path.of(name));
        }
    }

    Map<String, Path> files() {
        return files;
    }

    /** Whether LISTIN or LISTOUT goes to the log. */
    boolean listsInLog(String role) {
        return inLog.contains(role);
    }
}
