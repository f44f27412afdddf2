package dev.dualcam.service.doctor;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.TypedPaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Names the programs that have a device open, as far as Linux lets this user see them. */
final class DeviceHolders {
    private DeviceHolders() {}

    static List<String> of(String deviceName, Path processes) {
        try {
            return of(TypedPaths.parse(deviceName), processes);
        } catch (BadInputException noFile) {
            return List.of();
        }
    }

    private static List<String> of(Path device, Path processes) {
        String self = Long.toString(ProcessHandle.current().pid());
        return children(processes).stream()
                .filter(process -> String.valueOf(process.getFileName()).matches("\\d+") && !process.endsWith(self))
                .filter(process -> children(process.resolve("fd")).stream().anyMatch(open -> leadsTo(open, device)))
                .flatMap(process -> name(process).stream())
                .distinct()
                .sorted()
                .toList();
    }

    private static boolean leadsTo(Path descriptor, Path device) {
        try {
            return Files.readSymbolicLink(descriptor).equals(Files.exists(device) ? device.toRealPath() : device);
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }

    private static Optional<String> name(Path process) {
        try {
            return Optional.of(Files.readString(process.resolve("comm")).replaceAll("\\p{Cntrl}", ""));
        } catch (IOException endedMeanwhile) {
            return Optional.empty();
        }
    }

    private static List<Path> children(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        } catch (IOException | UncheckedIOException hidden) {
            return List.of();
        }
    }
}
