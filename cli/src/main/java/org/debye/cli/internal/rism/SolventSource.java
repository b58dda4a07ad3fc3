package org.debye.cli.internal.rism;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.debye.core.Listener;
import org.debye.rism.solvent.BuiltInSolvent;
import org.debye.rism.solvent.Closure;
import org.debye.rism.solvent.Susceptibility;
import org.jspecify.annotations.Nullable;

/** Where a 3D-RISM run's solvent comes from: an .xvv file, or else a built-in one through the user's cache. */
public final class SolventSource {

    private final @Nullable Path file;
    private final BuiltInSolvent builtIn;

    public SolventSource(@Nullable Path file, BuiltInSolvent builtIn) {
        this.file = file;
        this.builtIn = builtIn;
    }

    /** SPC/E water at 298 K, with NaCl in mol/L. */
    public static BuiltInSolvent water(double salt) {
        return BuiltInSolvent.of(BuiltInSolvent.Kind.SPCE).withSalt(BuiltInSolvent.Salt.NACL, salt);
    }

    /** A built-in solvent is solved with the last of the solute's closures, or its own highest. */
    public Susceptibility load(List<Closure> closures, Listener listener) {
        Closure last = closures.get(closures.size() - 1);
        Closure highest = builtIn.highestClosure();
        return file != null
                ? Susceptibility.read(file)
                : builtIn.susceptibility(
                        last.order() == 0 || last.order() > highest.order() ? highest : last, cache(), listener);
    }

    private static Path cache() {
        Function<String, Optional<Path>> folder = name -> Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
        return folder.apply("DEBYE_CACHE")
                .orElseGet(() -> folder.apply("XDG_CACHE_HOME")
                        .orElseGet(() -> folder.apply("HOME")
                                .orElse(Path.of(System.getProperty("user.home")))
                                .resolve(".cache"))
                        .resolve("debye"));
    }
}
