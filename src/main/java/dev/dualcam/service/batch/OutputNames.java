package dev.dualcam.service.batch;

import dev.dualcam.common.FileNames;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Hands out the names of one batch, so that no output replaces another, even where file names ignore case. */
final class OutputNames {
    private final Set<String> wanted = new HashSet<>();
    private final Set<String> taken = new HashSet<>();

    /** A numbered name is never one that another output wants for itself. */
    OutputNames(List<Path> allWanted) {
        allWanted.forEach(path -> wanted.add(key(path)));
    }

    /** The name itself the first time that it is asked for, and then name-2, name-3 and so on. */
    Path claim(Path path) {
        if (taken.add(key(path))) {
            return path;
        }
        String name = String.valueOf(path.getFileName());
        String base = FileNames.stem(path);
        for (int number = 2; ; number++) {
            Path numbered = path.resolveSibling(base + "-" + number + name.substring(base.length()));
            if (!wanted.contains(key(numbered)) && taken.add(key(numbered))) {
                return numbered;
            }
        }
    }

    private static String key(Path path) {
        return Normalizer.normalize(path.toString(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
