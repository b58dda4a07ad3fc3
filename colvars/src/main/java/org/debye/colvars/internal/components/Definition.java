package org.debye.colvars.internal.components;

import java.util.Arrays;
import java.util.BitSet;
import org.debye.colvars.internal.atoms.Group;
import org.debye.colvars.internal.atoms.GroupReader;
import org.debye.colvars.internal.atoms.MovingFrame;
import org.debye.colvars.internal.atoms.Sources;
import org.debye.colvars.internal.atoms.Vec;
import org.debye.colvars.internal.config.Block;
import org.debye.colvars.internal.config.Entry;

/** The block of a component, with the ways of reading it that several components share. */
record Definition(Block block, GroupReader reader) {
    private static final int HIGHEST_POWER = 50;

    Sources sources() {
        return reader.sources;
    }

    Group group(String keyword) {
        return reader.read(block.need(keyword));
    }

    /** The group named atoms, which cannot be a fixed point. */
    Group atoms() {
        Group group = group("atoms");
        if (group.atoms.length == 0) {
            throw block.need("atoms").error("this component needs real atoms, not dummyAtom");
        }
        return group;
    }

    double[] reference(Group group) {
        return sources().positions(block, "refPositions", group.atoms);
    }

    /** The group fitted onto a reference, unless it has its own say on that. */
    Group fitted(Group group, double[] reference) {
        return group.statesFrame
                ? group
                : new Group(sources().topology, group.atoms, MovingFrame.onto(group.atoms, reference), true);
    }

    Vec axis() {
        Vec axis = block.find("axis").map(entry -> Vec.at(entry.reals(3), 0)).orElse(new Vec(0, 0, 1));
        if (axis.length() == 0) {
            throw block.need("axis").expected("a vector with a length");
        }
        return axis.unit();
    }

    int evenPower(String keyword, int usual) {
        int power = block.find(keyword)
                .map(entry -> (int) entry.whole(2, HIGHEST_POWER))
                .orElse(usual);
        if (power % 2 != 0) {
            throw block.need(keyword).expected("even");
        }
        return power;
    }

    void requireDisjoint(Group first, Group second) {
        BitSet taken = new BitSet();
        Arrays.stream(first.atoms).forEach(taken::set);
        Arrays.stream(second.atoms).filter(taken::get).findFirst().ifPresent(atom -> {
            throw block.error("group1 and group2 must be disjoint, but both have atom " + (atom + 1));
        });
    }

    /** The ends of residueRange. */
    int[] residues(int fewest) {
        Entry range = block.need("residueRange");
        int[] ends = range.range(range.text());
        if (ends[1] - ends[0] + 1 < fewest) {
            throw range.expected("at least " + fewest + " residues");
        }
        return ends;
    }

    Group backbone(int residue, String name) {
        return reader.single(sources()
                .atom(
                        block.need("residueRange"),
                        block.find("psfSegID").map(Entry::word).orElse(""),
                        residue,
                        name));
    }
}
