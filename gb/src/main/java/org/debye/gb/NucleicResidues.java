package org.debye.gb;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.debye.core.Residue;
import org.debye.core.Topology;

/** Which residues get GBn2's parameters for nucleic acids. It goes by name, as in sander. */
final class NucleicResidues {
    private static final Pattern LISTED = Pattern.compile(
            "(?:[ACGU]|D[ACGT])[35N]?|8OG|AP|DAP|CP|[AGCU]F[235]|CFZ|UFT|OM[CG]|M[CG][35]|SIC|NAM|NM5|CAP");
    private static final Pattern UNLISTED = Pattern.compile("R[ACGU][35N]?|ADE|GUA|CYT|THY|URA");

    private NucleicResidues() {}

    static boolean contains(Residue residue) {
        return LISTED.matcher(residue.name()).matches();
    }

    /** The old Amber and the CHARMM names of nucleotides that occur here. */
    static Set<String> unlisted(Topology topology) {
        return topology.residues().stream()
                .map(Residue::name)
                .filter(name -> UNLISTED.matcher(name).matches())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
