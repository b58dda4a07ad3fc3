package org.debye.cli.internal.md;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.debye.cli.internal.console.JobFiles;
import org.debye.cli.internal.dialect.Values;
import org.debye.cli.internal.maps.Charts;
import org.debye.core.InputException;

/** The files that a job reads and writes, by sander's names for their roles. */
final class FileRoles {
    private final Map<String, Path> roles = new LinkedHashMap<>();
    private final JobFiles files;

    private FileRoles(JobFiles files) {
        this.files = files;
    }

    /** Also checks that each output can be written, and destroys nothing. */
    static Map<String, Path> assign(MdOptions options, Control control, NmrInput nmr, JobFiles files) {
        Values cntrl = control.cntrl();
        FileRoles job = new FileRoles(files);
        job.input(!options.isShortForm(), "MDIN", options.input());
        job.roles.put("MDOUT", options.log());
        files.output("-o", options.log().toString().equals("stdout") ? null : options.log());
        if (options.start.toString().equals("inpcrd") && !Files.exists(options.start) && !control.isSeries()) {
            throw new InputException("give the starting coordinates with -c; there is no file inpcrd");
        }
        job.input(true, "INPCRD", options.start);
        job.input(true, "PARM", options.topology);
        job.output(true, "RESTRT", "-r", options.restart());
        job.roles.put("MDINFO", options.info());
        files.replacedOutput("-inf", options.info());
        job.input(cntrl.integer("ntr") == 1, "REFC", options.reference);
        job.input(control.isSeries(), "INPTRA", options.frames);
        Optional.ofNullable(options.solvent).ifPresent(path -> job.input(true, "XVV", path));
        if (cntrl.integer("irism") == 0 && (options.solvent != null || options.maps.asksForAny())) {
            throw new InputException("-xvv and the maps of 3D-RISM need irism=1 in the input file");
        }
        boolean dynamics = control.isDynamics();
        files.input(options.colvars);
        if (options.colvarsState != null && (options.colvars == null || !dynamics)) {
            throw new InputException("--colvars-state needs --colvars and dynamics");
        }
        job.output((dynamics || control.isSeries()) && cntrl.integer("ntwx") > 0, "MDCRD", "-x", options.trajectory());
        job.output(dynamics && cntrl.integer("ntwv") > 0, "MDVEL", "-v", options.velocities);
        job.output(dynamics && cntrl.integer("ntwf") > 0, "MDFRC", "-frc", options.forces);
        job.output(dynamics && cntrl.integer("ntwe") > 0, "MDEN", "-e", options.energies);
        nmr.files().forEach((role, path) -> {
            job.input(role.equals("DISANG"), role, path);
            job.output(!role.equals("DISANG"), role, role, path);
        });
        files.output("--plot", options.plot);
        if (options.plot != null && (!control.moves() || control.isSeries())) {
            throw new InputException(
                    "--plot draws the course of dynamics or of one minimisation, and this job has neither");
        }
        if (dynamics
                && MdOptions.ending(options.trajectory()).matches("\\.(dcd|xtc)")
                && Math.min(cntrl.integer("ntwv"), cntrl.integer("ntwf")) < 0) {
            throw new InputException(
                    "a DCD or XTC has no room for the velocities or forces of ntwv=-1 and ntwf=-1; name the -x file *.nc");
        }
        Optional.ofNullable(options.plot).ifPresent(Charts::requireKnownEnding);
        files.check();
        return job.roles;
    }

    private void input(boolean used, String role, Path path) {
        if (used) {
            roles.put(role, path);
            files.input(path);
        }
    }

    private void output(boolean used, String role, String flag, Path path) {
        if (used) {
            roles.put(role, path);
            files.output(flag, path);
        }
    }
}
