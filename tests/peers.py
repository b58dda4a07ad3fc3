"""The checks of tests/peers. Each prints one line, or fails."""
import sys

import numpy as np
from scipy.interpolate import RegularGridInterpolator
from scipy.spatial import cKDTree


def atoms(path):
    """Positions, charges and radii of a PQR file."""
    table = np.array([line.split()[-5:] for line in open(path) if line.startswith(("ATOM", "HETATM"))], float)
    return table[:, :3], table[:, 3], table[:, 4]


def load(path):
    import gridData

    grid = gridData.Grid(path, file_format="MRC" if path.endswith("ccp4") else None)
    return grid.midpoints, grid.grid


def heavy_atoms(pqr, pdb):
    """The receptor without its hydrogens, as PDB2PQR expects it."""
    names = {"HIE": "HIS", "HID": "HIS", "HIP": "HIS", "CYX": "CYS"}
    rows = [line.split() for line in open(pqr) if line.startswith("ATOM")]
    with open(pdb, "w") as out:
        for serial, row in enumerate(row for row in rows if not row[2].startswith("H")):
            number = int(row[-6])
            x, y, z = map(float, row[-5:-2])
            out.write(f"ATOM  {serial + 1:5d}  {row[2]:<3} {names.get(row[3], row[3]):3} {'AB'[number > 85]}{number:4d}    "
                      f"{x:8.3f}{y:8.3f}{z:8.3f}  1.00  0.00           {row[2][0]}\n")


def compare(pqr, theirs, ours):
    axes, expected = load(theirs)
    own_axes, found = load(ours)
    assert all(np.allclose(a, b, atol=1e-3) for a, b in zip(axes, own_axes)), "the grids differ"
    points = np.stack(np.meshgrid(*axes, indexing="ij"), -1).reshape(-1, 3)
    outside = cKDTree(atoms(pqr)[0]).query(points)[0] > 3.5
    error = np.sqrt(np.mean((found - expected).ravel()[outside] ** 2))
    size = np.sqrt(np.mean(expected.ravel()[outside] ** 2))
    print(f"3.5 A or more from every atom, the maps differ by {error:.4f} kT/e RMS, of {size:.3f}")
    assert error < 0.05 * size


def check_place(pqr, name, axes, values):
    """Each atom makes a peak with its charge's sign, so the match is best where the map is not moved."""
    positions, charges, _ = atoms(pqr)
    at = RegularGridInterpolator(axes, values)
    match = charges @ at(positions)
    assert all(charges @ at(positions + 0.25 * side * step) < match for step in np.eye(3) for side in (1, -1)), name
    print(f"{name} sits on the molecule: sum of q phi {match:.0f}")


def sits(pqr, path):
    check_place(pqr, f"GridDataFormats: {path}", *load(path))


def in_pymol(pqr, path):
    from pymol import cmd

    values = cmd.get_volume_field("potential")
    low, high = cmd.get_extent("potential")
    assert np.allclose(np.sort(cmd.get_coords("molecule"), 0), np.sort(atoms(pqr)[0], 0), atol=2e-3)
    cmd.png("view.png", 700, 700, ray=1)
    check_place(pqr, f"PyMOL: {path}", [np.linspace(a, b, n) for a, b, n in zip(low, high, values.shape)], values)


{"heavy-atoms": heavy_atoms, "compare": compare, "sits": sits, "pymol": in_pymol}[sys.argv[1]](*sys.argv[2:])
