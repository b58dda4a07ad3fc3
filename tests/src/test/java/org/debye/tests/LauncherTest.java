package org.debye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher's choices, seen through a Java that only prints its arguments. */
class LauncherTest {
    private static final Path PACKAGE = Path.of(System.getProperty("debye.root"), "cli/src/main/package");

    @TempDir
    Path folder;

    private String shell(String script) throws Exception {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment().keySet().removeIf(name -> name.matches("SLURM.*|.*JAVA.*"));
        shell.environment().put("PACKAGE", PACKAGE.toString());
        shell.environment().put("JAVA_HOME", folder.toString());
        return new String(shell.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        assertTrue(Files.writeString(folder.resolve(name), text + "\n").toFile().setExecutable(true));
    }

    private void java(String version) throws IOException {
        write(
                "bin/java",
                "#!/bin/sh\nif [ \"$1\" = -version ]; then echo 'openjdk version \"" + version
                        + "\" 2020' >&2; else echo \"$@\"; fi");
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_292,8", "11.0.2,11", "16-ea,16"})
    void oldJavaIsNamed(String version, int major) throws Exception {
        java(version);
        assertTrue(shell("sh \"$PACKAGE/bin/debye\"; echo $?")
                .matches("debye: error: .* is Java " + major + ", and Debye needs 17.*\n1"));
    }

    @Test
    void missingJavaIsNamed() throws Exception {
        assertTrue(shell("sh \"$PACKAGE/bin/debye\"").startsWith("debye: error: found no Java in JAVA_HOME"));
    }

    @ParameterizedTest
    @CsvSource({
        "SLURM_CPUS_PER_TASK=1 SLURM_MEM_PER_NODE=1000,Count=1 -Xmx800m -Xms288m",
        "SLURM_CPUS_PER_TASK=2 SLURM_MEM_PER_CPU=200,-Xmx260m -XX",
        "SLURM_MEM_PER_NODE=100,only 100 MB"
    })
    void slurmsGrantIsKept(String grant, String expected) throws Exception {
        java("21");
        String command = shell(grant + " sh \"$PACKAGE/bin/debye\"");
        assertTrue(command.contains(expected) || command.contains(expected.replace("-XX", "-jar")), command);
    }

    @Test
    void limitsOfParentCgroupsCount() throws Exception {
        write("second", "0::/slurm/job/step/task");
        write("groups/slurm/job/memory.max", "524288000");
        write("groups/slurm/job/step/task/memory.max", "max");
        write("groups/slurm/cpu.max", "50000 100000");
        write("first", "4:memory:/job/task\n3:cpu,cpuacct:/job/task\n1:name=systemd:/");
        write("groups/memory/job/memory.limit_in_bytes", "629145600");
        write("groups/memory/job/task/memory.limit_in_bytes", "9223372036854771712");
        write("groups/cpu,cpuacct/job/cpu.cfs_quota_us", "100000");
        write("groups/cpu,cpuacct/job/cpu.cfs_period_us", "100000");
        assertEquals(
                "1 500\n1 600",
                shell(
                        "set -eu; . \"$PACKAGE/lib/grant.sh\"; for v in second first; do read_grant $v groups; echo $cores $megabytes; done"));
    }
}
