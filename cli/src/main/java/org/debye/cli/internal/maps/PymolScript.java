package org.debye.cli.internal.maps;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import org.debye.core.Atom;
import org.debye.core.Element;
import org.debye.core.Topology;
import org.debye.core.internal.text.Numbers;
import org.debye.formats.Structure;
import org.debye.formats.internal.volume.MapFormat;

/** A PyMOL script that holds a molecule and colours its surface by a map. */
public final class PymolScript {
    private PymolScript() {}

    /** The map is found from the script's own folder, so the two can be moved together. */
    public static String of(Path script, Path map, Structure molecule) {
        Path folder = Objects.requireNonNull(script.toAbsolutePath().normalize().getParent());
        String format = switch (MapFormat.of(map)) {
            case DX -> "dx";
            case CUBE -> "cube";
            case MRC -> "ccp4";
        };
        return """
                # Written by Debye. Open it with: pymol FILE.pml
                python
                import os
                from pymol import cmd
                cmd.read_pdbstr("".join([
                %s]), "molecule")
                cmd.set("normalize_ccp4_maps", 0)
                cmd.load(os.path.join(os.path.dirname(cmd._pymol.__script__), %s), "potential", format="%s")
                cmd.ramp_new("kT_per_e", "potential", [-5, 0, 5], ["red", "white", "blue"])
                cmd.hide("everything", "molecule")
                cmd.flag("ignore", "molecule", "clear")
                cmd.show("surface", "molecule")
                cmd.set("surface_color", "kT_per_e", "molecule")
                # The colour is that of the potential one probe radius above the surface.
                cmd.set("surface_ramp_above_mode", 1)
                cmd.orient("molecule")
                cmd.zoom("molecule", buffer=3, complete=1)
                python end
                """.formatted(
                atoms(molecule),
                literal(folder.relativize(map.toAbsolutePath().normalize()).toString()),
                format);
    }

    private static String atoms(Structure molecule) {
        Topology topology = molecule.topology();
        double[] xyz = molecule.positions().array();
        StringBuilder lines = new StringBuilder();
        for (int k = 0; k < topology.atomCount(); k++) {
            Atom atom = topology.atom(k);
            lines.append(literal(Numbers.format(
                            "ATOM  %5d %-4.4s %-4.4s %4d    %8.8s%8.8s%8.8s  1.00  0.00          %2.2s\n",
                            (k + 1) % 100_000,
                            atom.name().length() < 4 ? " " + atom.name() : atom.name(),
                            topology.residueOf(k).name(),
                            (atom.residue() + 1) % 10_000,
                            Numbers.fixed(xyz[3 * k], 3),
                            Numbers.fixed(xyz[3 * k + 1], 3),
                            Numbers.fixed(xyz[3 * k + 2], 3),
                            atom.element().equals(Element.NONE)
                                    ? ""
                                    : atom.element().symbol())))
                    .append(",\n");
        }
        return lines.toString();
    }

    /** A Python string in which nothing that a user typed can be more than text. */
    static String literal(String text) {
        return text.codePoints()
                .mapToObj(c -> c == '\n'
                        ? "\\n"
                        : c < 128 && (Character.isLetterOrDigit(c) || " ._-+/".indexOf(c) >= 0)
                                ? Character.toString(c)
                                : Numbers.format("\\U%08x", c))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
