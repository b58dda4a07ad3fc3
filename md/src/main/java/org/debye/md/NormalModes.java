package org.debye.md;

import java.util.Arrays;
import org.debye.core.Atom;
import org.ejml.dense.row.CommonOps_DDRM;
import org.debye.core.Coordinates;
import org.ejml.data.DMatrixRMaj;
import org.debye.md.internal.Eigenvalues;
import org.debye.core.forcefield.ForceField;
import org.debye.core.internal.terms.Hessian;
import org.debye.core.InputException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.debye.core.Potential;
import org.debye.core.Precision;
import org.debye.core.SolventModel;
import org.debye.core.Topology;

/** Harmonic frequencies about a minimum, in vacuum or in a solvent that has forces. Immutable. */
public final class NormalModes {
 /** cm⁻¹ for an eigenvalue of 1 kcal/(mol Å² amu). */
 public static final double WAVE_NUMBER = 108.587;

 /** Å. The solvent's force is smooth, so in single precision it is rounding that calls for a long step. */
 private static final double SINGLE_STEP = 1e-2;

 private static final double DOUBLE_STEP = 1e-4;

 /** Below this many atoms, plain code takes no longer than compiling the kernels would. */
 private static final int ATOMS_WORTH_VECTORS = 200;

 private final ForceField field;
 private final @Nullable SolventModel solvent;

 private NormalModes(ForceField field, @Nullable SolventModel solvent) { this.field = field; this.solvent = solvent; }

 public static NormalModes in(ForceField field) { return new NormalModes(field, null); }

 public static NormalModes in(ForceField field, SolventModel solvent) { return new NormalModes(field, solvent); }

 /** Goes on in double precision where single does not reach the tolerance. */
 public Minimum minimise(Topology topology, Coordinates start, Minimiser minimiser, Precision precision) {
  Precision first = suitable(topology, precision);
  Minimum minimum = minimiser.minimise(topology, potential(topology, first), start);
  return first == Precision.SINGLE && minimum.status() == Minimum.Status.STALLED ? minimiser.minimise(topology, potential(topology, Precision.DOUBLE), minimum.positions()) : minimum;
 }

 private static Precision suitable(Topology topology, Precision precision) { return topology.atomCount() < ATOMS_WORTH_VECTORS ? Precision.DOUBLE : precision; }

 private Potential potential(Topology topology, Precision precision) {
  Potential gas = field.bind(topology, precision);
  return solvent == null ? gas : gas.plus(solvent.bind(topology, precision));
 }

 /** What {@link #waveNumbers} holds: the matrix, and the library's copy. */
 public static double bytes(Topology topology) { return 2 * 8 * Math.pow(3.0 * topology.atomCount(), 2); }

 /** All 3N, ascending, in cm⁻¹; an imaginary one is negative. The force field is always in double precision. */
 public double[] waveNumbers(Topology topology, Coordinates minimum, Precision precision) {
  double[] masses = topology.perAtom(Atom::mass);
  for (int atom = 0; atom < masses.length; atom++) {
   if (!(masses[atom] > 0)) { throw new InputException(topology.source() + ": " + topology.describe(atom) + " has no mass, so there are no normal modes"); }
  }
  Hessian hessian = new Hessian(minimum);
  field.addTo(hessian, topology);
  if (solvent != null) {
   Precision chosen = suitable(topology, precision);
   hessian.addDifferences(solvent.bind(topology, chosen), chosen == Precision.SINGLE ? SINGLE_STEP : DOUBLE_STEP);
  }
  int size = 3 * masses.length;
  DMatrixRMaj matrix = DMatrixRMaj.wrap(size, size, hessian.symmetric());
  double[] scales = IntStream.range(0, size).mapToDouble(k -> 1 / Math.sqrt(masses[k / 3])).toArray();
  CommonOps_DDRM.multRows(scales, matrix);
  CommonOps_DDRM.multCols(matrix, scales);
  return Arrays.stream(Eigenvalues.ofSymmetric(matrix)).map(value -> WAVE_NUMBER * Math.copySign(Math.sqrt(Math.abs(value)), value)).toArray();
 }

@Override public String toString() { return field + (solvent == null ? "" : "; " + solvent.settings()); }
}
