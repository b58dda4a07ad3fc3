package org.debye.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of file, damaged, gives a result or one message. -Ddebye.effort=N tries N times as many. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DamagedInputTest {
    private static final int TRIES = 5 * Integer.getInteger("debye.effort", 1);
    private static final String ALANINE = "-p ala.prmtop -c ala.rst7";
    private static final String POINT = "md -O -i mdin -o out -r restart -inf info -ref ala.rst7 " + ALANINE;
    private static final String BIASED = "md -O -i steps -o out -inf info -p ala.prmtop --colvars variables.colvars";
    private static final String FRAMES = "traj energy -O -p ala.prmtop -o out --precision double -y ";
    private static final String PAIR =
            "mmpbsa -O -o out -do shares -cp pair.top -y pair.gro --index pair.ndx --receptor Protein --ligand LIG";
    private static final String CHARMM = "mmpbsa -O -o out -cp small.psf --param small.prm -y small.crd --ligand :LIG";

    /** A file, and the command that reads it. */
    private static final Map<String, String> READERS = new TreeMap<>(Map.ofEntries(
            Map.entry("ala.prmtop", POINT),
            Map.entry("old.prmtop", "md -O -i vacuum -o out -r restart -inf info -p old.prmtop -c ala.rst7"),
            Map.entry("ala.rst7", POINT),
            Map.entry("mdin", POINT),
            Map.entry("restraints", POINT),
            Map.entry("ala.nc", FRAMES + "ala.nc"),
            Map.entry("ala.dcd", FRAMES + "ala.dcd"),
            Map.entry("ala.xtc", FRAMES + "ala.xtc"),
            Map.entry("ala.mdcrd", FRAMES + "ala.mdcrd"),
            Map.entry("ala.pdb", FRAMES + "ala.pdb"),
            Map.entry("ala.pqr", "pbsa ala.pqr --spacing 1"),
            Map.entry("pair.top", PAIR),
            Map.entry("pair.itp", PAIR),
            Map.entry("pair.gro", PAIR),
            Map.entry("pair.ndx", PAIR),
            Map.entry("mmpbsa.in", PAIR + " -i mmpbsa.in"),
            Map.entry("small.psf", CHARMM),
            Map.entry("small.prm", CHARMM),
            Map.entry("small.crd", CHARMM),
            Map.entry("namd.conf", "namd namd.conf"),
            Map.entry("saved.coor", "traj energy -O -p small.psf --param small.prm -o out -y saved.coor"),
            Map.entry("saved.ncrst", BIASED + " -c saved.ncrst -r next.ncrst"),
            Map.entry("saved.colvars.state", BIASED + " -c saved.ncrst -r next.ncrst"),
            Map.entry("apbs.in", "apbs apbs.in"),
            Map.entry("pbsa.in", "pbsa -O -i pbsa.in -o out -pqr ion.pqr"),
            Map.entry("liquid.inp", "rism1d liquid.inp"),
            Map.entry("atom.mdl", "rism1d liquid.inp"),
            Map.entry(
                    "liquid.xvv",
                    "rism3d --prmtop ala.prmtop --rst ala.rst7 --xvv liquid.xvv --buffer 3 --grdspc 1 --tolerance 1e-2 --maxstep 30"),
            Map.entry("variables.colvars", "traj colvars variables.colvars -O -p ala.prmtop -y ala.nc -o out"),
            Map.entry("ligands.csv", "mmpbsa -O -o out --batch ligands.csv"),
            Map.entry("shard.json", "merge -O shard.json -o out"),
            Map.entry("results.json", "report -O results.json")));

    private static final List<byte[]> FILLINGS = Stream.of("\0\0\0\0", "1 1\n")
            .map(unit -> gzipped(unit.repeat(1 << 20).getBytes(StandardCharsets.UTF_8)))
            .toList();

    private Path folder;

    /** Input files name others from the present folder, which the build makes one of the tests' own. */
    @BeforeAll
    void writeSamples() throws Exception {
        folder = Path.of("").toAbsolutePath();
        assertTrue(folder.endsWith("work"), "run this in a scratch folder named work");
        Path samples = Path.of(DamagedInputTest.class.getResource("samples").toURI());
        for (String name : Run.filesIn(samples)) {
            Files.copy(samples.resolve(name), folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        }
        for (String name : List.of("ala.prmtop", "ala.rst7")) {
            Files.write(
                    folder.resolve(name),
                    Files.readAllBytes(Run.DATA.resolve("alanine-dipeptide").resolve(name)));
        }
        Files.writeString(folder.resolve("vacuum"), "x\n &cntrl igb=6, cut=99, imin=1, maxcyc=0 /\n");
        for (String ending : List.of("nc", "dcd", "xtc", "mdcrd", "pdb", "pqr")) {
            run("traj convert -O -p ala.prmtop -o ala." + ending + " -y ala.rst7"
                            + (ending.startsWith("p") ? "" : " ala.rst7"))
                    .succeeded();
        }
        run("traj convert -O -p small.psf -y small.crd -o small.pdb").succeeded();
        run("rism1d liquid.inp").succeeded();
        run("namd namd.conf").succeeded();
        Files.write(folder.resolve("saved.coor"), Files.readAllBytes(folder.resolve("out.coor")));
        Files.writeString(folder.resolve("steps"), "x\n &cntrl igb=6, cut=99, nstlim=3, ig=1 /\n");
        run(BIASED + " -c ala.rst7 -r saved.ncrst").succeeded();
        Files.writeString(folder.resolve("steps"), "x\n &cntrl igb=6, cut=99, nstlim=3, ig=1, irest=1, ntx=5 /\n");
        run(PAIR + " --shard 1/1 --json shard.json").succeeded();
        run(PAIR + " --pairs all --json results.json").succeeded();
    }

    private Run run(String command) {
        return assertTimeoutPreemptively(
                Duration.ofMinutes(2),
                () -> Run.of(folder, command + (command.startsWith("report") ? "" : " --threads 1")));
    }

    static Set<String> files() {
        return READERS.keySet();
    }

    /** Empty if the command succeeded with finite numbers, or refused in one line. */
    private Optional<String> fault(String file, byte[] damaged) throws IOException {
        byte[] clean = Files.readAllBytes(folder.resolve(file));
        Files.write(folder.resolve(file), damaged);
        try {
            Run run = run(READERS.get(file));
            String errors = run.err()
                    .lines()
                    .filter(line -> !line.matches("debye: (note|warning).*|debye: \\d.*"))
                    .collect(Collectors.joining("\n"));
            boolean fine = run.status() == 0
                    ? !Pattern.compile("[ =]-?(NaN|Infinity)\\s")
                                    .matcher(run.out())
                                    .find()
                            || new String(damaged, StandardCharsets.ISO_8859_1).matches("(?s).*(NaN|Infinity).*")
                    : errors.matches(
                            "debye: error: (?!a fault in Debye|out of memory|null|For input string).{10,1500}");
            return fine
                    ? Optional.empty()
                    : Optional.of(run.status() + " " + errors.substring(0, Math.min(300, errors.length())));
        } finally {
            Files.write(folder.resolve(file), clean);
        }
    }

    /** What mutation has found, cut down; and what is too regular for it to find. */
    static Stream<Arguments> extremes() {
        return Stream.of(
                arguments("apbs.in", "cglen 40", "cglen 2147483647"),
                arguments("apbs.in", "cglen 40 40 40", "cglen 99999 99999 99999"),
                arguments("apbs.in", "dime 33 33 33", "dime 9999 9999 9999"),
                arguments("liquid.inp", "298", "1e308"),
                arguments("ligands.csv", "120", "1e-320"),
                arguments("ligands.csv", "120", ",".repeat(20_000)),
                arguments("ligands.csv", ":LIG", "(".repeat(15_000)),
                arguments("ligands.csv", ":LIG", "!".repeat(15_000) + ":LIG"),
                arguments("ligands.csv", ":LIG", ":LIG|".repeat(3_000) + ":LIG"),
                arguments("pair.gro", "CA", "CA".repeat(400_000)),
                arguments("pair.top", "pair.itp", "pair.top"),
                arguments("pair.itp", "#define STIFF 200000", "#define STIFF STIFF STIFF"),
                arguments("pair.itp", "#ifndef FLEXIBLE", "#ifndef FLEXIBLE\n".repeat(100_000)),
                arguments("mdin", "ntpr=1", "ntpr=999999999*1"),
                arguments("mdin", ":1-2", "(".repeat(100_000)),
                arguments("variables.colvars", "sqrt(d)", "(".repeat(100_000)),
                arguments("variables.colvars", "sqrt(d)", "d+".repeat(100_000) + "d"),
                arguments("variables.colvars", "sqrt(d)", "d^".repeat(100_000) + "d"),
                arguments("variables.colvars", "sqrt(d)", "-".repeat(100_000) + "d"),
                arguments(
                        "variables.colvars",
                        "runAve on",
                        "linearCombination {\n".repeat(50_000) + "}\n".repeat(50_000)),
                arguments("namd.conf", "set name small", "set name small\n" + "set name $name$name\n".repeat(60)),
                arguments("namd.conf", "set name small", "source namd.conf"),
                arguments("results.json", "{", "[".repeat(100_000)),
                arguments("shard.json", "{", "{\"a\":".repeat(100_000)));
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("extremes")
    void extremeFileGivesAResultOrOneMessage(String file, String part, String replacement) throws IOException {
        String clean = Files.readString(folder.resolve(file));
        assertTrue(clean.contains(part));
        assertEquals(
                Optional.empty(),
                fault(
                        file,
                        clean.replaceFirst(Pattern.quote(part), Matcher.quoteReplacement(replacement))
                                .getBytes(StandardCharsets.UTF_8)));
    }

    /** Members of a gzip file follow each other, so this is the start of the clean file and then 1 GB of one byte or line. */
    @ParameterizedTest
    @MethodSource("files")
    void gzipBombIsRefused(String file) throws IOException {
        byte[] clean = Files.readAllBytes(folder.resolve(file));
        for (byte[] member : FILLINGS) {
            ByteArrayOutputStream bomb = new ByteArrayOutputStream();
            bomb.write(gzipped(Arrays.copyOf(clean, clean.length / 2)));
            for (int k = 0; k < 1 << 8; k++) {
                bomb.write(member);
            }
            assertEquals(Optional.empty(), fault(file, bomb.toByteArray()));
        }
    }

    private static byte[] gzipped(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    @ParameterizedTest
    @MethodSource("files")
    void mutatedFileGivesAResultOrOneMessage(String file) throws IOException {
        run(READERS.get(file)).succeeded();
        byte[] clean = Files.readAllBytes(folder.resolve(file));
        Map<Integer, String> faults = new TreeMap<>();
        for (int seed = 0; seed < TRIES; seed++) {
            int key = seed;
            fault(file, Mutations.of(clean, seed)).ifPresent(fault -> faults.put(key, fault));
        }
        assertEquals(Map.of(), faults, file);
        run(READERS.get(file)).succeeded();
    }
}
