package dev.dualcam.installer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Builds installers from the packaged jar. Arguments: the project, its version, the types, and "windows" for that
 * system's in place of this one's.
 */
public final class BuildInstallers {
    private static final String PORTABLE = "portable";
    private static final double BYTES_PER_MEGABYTE = 1e6;

    private BuildInstallers() {}

    public static void main(String[] arguments) {
        try {
            Path root = Path.of(arguments[0]).toAbsolutePath();
            String version = arguments[1];
            build(
                    arguments[3].equals("windows") ? new Windows(root, version) : Packaging.current(root, version),
                    arguments[2]);
        } catch (BuildFailure failure) {
            System.err.println(failure.getMessage());
            System.exit(1);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void build(Packaging packaging, String request) throws IOException {
        Project project = packaging.project();
        List<String> types = chosenTypes(packaging, request);
        Folders.delete(project.work());
        Files.createDirectories(project.work());

        say("Linking the Java runtime");
        JavaRuntime runtime = JavaRuntime.link(project);
        say("Listing the classes that Dualcam starts with");
        Path classList = new Training(project, runtime).classList(packaging.windowPrefix());
        say("Laying out the application");
        Path image = packaging.appImage(runtime, classList);

        for (String type : types) {
            say("Packing: " + type);
            Path made = type.equals(PORTABLE) ? packaging.portable(image) : packaging.installer(type, image);
            say(String.format(Locale.ROOT, "Built %s (%.1f MB)", made, Files.size(made) / BYTES_PER_MEGABYTE));
        }
    }

    /** The portable archive comes last, as it may add to the image what the installers should not carry. */
    private static List<String> chosenTypes(Packaging packaging, String request) throws BuildFailure {
        List<String> possible = new ArrayList<>(packaging.installerTypes());
        possible.add(PORTABLE);
        if (!request.equals("all")) {
            List<String> asked = List.of(request.split(",", -1));
            if (!possible.containsAll(asked)) {
                throw new BuildFailure(
                        "This computer can build " + String.join(",", possible) + ", but installer.types is \""
                                + request + "\". See docs/installing.md for the tools that each type needs.");
            }
            possible.retainAll(asked);
        }
        return possible;
    }

    private static void say(String step) {
        System.out.println(step);
    }
}
