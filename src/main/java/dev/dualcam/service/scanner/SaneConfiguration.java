package dev.dualcam.service.scanner;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Host;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.UserFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Dualcam's entry among the scanners of sane-airscan. It has a file of its own, so no line of the user's is touched. */
public record SaneConfiguration(Path folder) {
    private static final String HEADING =
            "# Written by Dualcam. \"dualcam scanner --remove-from-sane\" deletes this file.\n";
    private static final int LARGEST_BYTES = 64 << 10;

    /** Only the administrator may change the folder. */
    public static final class NeedsAdministratorException extends IOException {
        private static final long serialVersionUID = 1L;

        NeedsAdministratorException(Path file) {
            super("Only the administrator can change " + file
                    + ". Run \"dualcam scanner\" with sudo and --add-to-sane or" + " --remove-from-sane.");
        }
    }

    /** The folder that SANE reads first. Empty on a system other than Linux. */
    public static Optional<SaneConfiguration> ofSystem() {
        String chosen = System.getenv().getOrDefault("SANE_CONFIG_DIR", "").replaceFirst("(?s):.*", "");
        return Host.current() == Host.LINUX
                ? Optional.of(new SaneConfiguration(Path.of(chosen.isEmpty() ? "/etc/sane.d" : chosen)))
                : Optional.empty();
    }

    public Path file() {
        return folder.resolve("airscan.d").resolve("dualcam.conf");
    }

    public boolean isAdded() {
        return Files.exists(file());
    }

    /** Whether the backend that reads the entry is installed, as far as its own settings file shows. */
    public boolean hasBackend() {
        return Stream.of(folder, Path.of("/etc/sane.d")).anyMatch(each -> Files.exists(each.resolve("airscan.conf")));
    }

    public void add(String url) throws IOException {
        requireOwnAndWritable();
        Files.createDirectories(folder.resolve("airscan.d"));
        DurableFiles.replace(file(), entry(url));
    }

    public void remove() throws IOException {
        if (isAdded()) {
            requireOwnAndWritable();
            PatientFiles.delete(file());
        }
    }

    /** As {@link #add}, but asks the desktop for the administrator's password if need be. */
    public void addAsking(String url) throws IOException {
        try {
            add(url);
        } catch (NeedsAdministratorException denied) {
            asAdministrator(entry(url), denied, "install", "-D", "-m", "644", "/dev/stdin");
        }
    }

    public void removeAsking() throws IOException {
        try {
            remove();
        } catch (NeedsAdministratorException denied) {
            asAdministrator(new byte[0], denied, "rm", "-f");
        }
    }

    private static byte[] entry(String url) {
        return (HEADING + "[devices]\n\"" + EsclDocuments.NAME + "\" = " + url + ", escl\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    private void requireOwnAndWritable() throws IOException {
        if (isAdded() && !UserFiles.readText(file(), LARGEST_BYTES).startsWith(HEADING)) {
            throw new BadInputException(file() + " was not written by Dualcam. Change or delete it by hand.");
        }
        Path nearest = file().toAbsolutePath().getParent();
        while (nearest != null && !Files.exists(nearest)) {
            nearest = nearest.getParent();
        }
        if (nearest == null || !Files.isWritable(nearest)) {
            throw new NeedsAdministratorException(file());
        }
    }

    private void asAdministrator(byte[] input, NeedsAdministratorException denied, String... command)
            throws IOException {
        List<String> words = new ArrayList<>(List.of("pkexec"));
        words.addAll(List.of(command));
        words.add(file().toAbsolutePath().toString());
        try {
            Process process = new ProcessBuilder(words)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (OutputStream in = process.getOutputStream()) {
                in.write(input);
            }
            if (process.onExit().join().exitValue() == 0) {
                return;
            }
        } catch (IOException noPkexec) {
            denied.addSuppressed(noPkexec);
        }
        throw denied;
    }
}
