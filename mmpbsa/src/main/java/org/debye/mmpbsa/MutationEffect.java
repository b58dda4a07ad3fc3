package org.debye.mmpbsa;

import org.debye.core.Energies;

/**
 * ΔG(wild type) − ΔG(mutant), as in MMPBSA.py: negative for a residue that helps binding.
 *
 * @param terms the mean of each term of that difference
 */
public record MutationEffect(Mutation mutation, Estimate change, Energies terms) {}
