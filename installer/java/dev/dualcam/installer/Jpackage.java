package dev.dualcam.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The calls to jpackage that all platforms share. */
record Jpackage(Project project, String name) {
    /** Whatever is put here goes beside the jar. */
    Path input() throws IOException {
        return project.newWorkFolder("input");
    }

    /** Returns the folder that holds the image. */
    Path appImage(JavaRuntime runtime, Path icon, Object... options) throws IOException {
        Folders.copy(project.jar(), input().resolve("dualcam.jar"));
        Folders.copy(project.file("LICENSE"), input().resolve("LICENSE.txt"));
        Folders.copy(project.target().resolve("classes/META-INF/THIRD-PARTY.txt"), input().resolve("THIRD-PARTY.txt"));
        Path destination = project.newWorkFolder("image");
        Program call = call("app-image", destination)
                .with("--input", input(), "--main-jar", "dualcam.jar", "--main-class", Project.MAIN_CLASS)
                .with("--runtime-image", runtime.folder(), "--icon", icon)
                .with(options);
        JavaRuntime.OPTIONS.forEach(option -> call.with("--java-options", option));
        call.run();
        return destination;
    }

    /** Returns the installer, under the name that jpackage gave it. */
    Path installer(String type, Path image, Consumer<Program> options) throws IOException {
        Path destination = project.newWorkFolder(type);
        Program call = call(type, destination).with("--app-image", image);
        options.accept(call);
        call.run();
        try (Stream<Path> made = Files.list(destination)) {
            return made.findFirst().orElseThrow(() -> new BuildFailure("jpackage made no " + type + " file."));
        }
    }

    private Program call(String type, Path destination) {
        return Program.of(project.jdk().tool("jpackage"))
                .with("--type", type, "--dest", destination, "--name", name)
                .with("--app-version", project.numericVersion())
                .with("--vendor", "Dualcam", "--copyright", "The Dualcam contributors")
                .with("--description", "Dualcam camera manager");
    }
}
