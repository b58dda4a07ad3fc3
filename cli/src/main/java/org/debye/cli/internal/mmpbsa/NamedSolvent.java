package org.debye.cli.internal.mmpbsa;

import org.debye.core.SolventModel;

/**
 * A solvent model with the names that reports give it.
 *
 * @param key its name in JSON
 * @param heading its heading in MMPBSA.py's files
 * @param title one line for the terminal
 * @param radii the name of the radii that it uses
 */
record NamedSolvent(String key, String heading, String title, String radii, SolventModel model) {}
