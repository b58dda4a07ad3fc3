package org.debye.core;

/**
 * One residue of a {@link Topology}.
 *
 * @param chain the chain that the file gave, or empty
 * @param id the number that the file gave, with its insertion code; masks do not use it
 */
public record Residue(String name, String chain, String id) {}
