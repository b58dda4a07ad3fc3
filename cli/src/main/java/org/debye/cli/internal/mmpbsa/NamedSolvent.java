package org.debye.cli.internal.mmpbsa;

import org.debye.core.SolventModel;

/**
 * A solvent model with the names that reports give it.
 *
 * @param key its name in JSON
 * @param heading its heading in MMPBSA.py's files
 * @param title one line for the terminal
 */
record NamedSolvent(String key, String heading, String title, SolventModel model) {}
