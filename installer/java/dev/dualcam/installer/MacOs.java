package dev.dualcam.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** The .dmg and a .tar.gz, for the processor of the JDK that runs the build. */
final class MacOs implements Packaging {
    private final Project project;
    private final Jpackage jpackage;

    MacOs(Project project) {
        this.project = project;
        jpackage = new Jpackage(project, "Dualcam");
    }

    @Override
    public Project project() {
        return project;
    }

    @Override
    public List<String> installerTypes() {
        return List.of("dmg");
    }

    /** All goes in before jpackage runs, as a later change would break the signature that it gives the bundle. */
    @Override
    public Path appImage(JavaRuntime runtime, Path classList) throws IOException {
        runtime.shareJdkClasses(classList);
        Folders.makeExecutable(Folders.copy(
                project.file("installer/macos/launcher"), jpackage.input().resolve("bin/dualcam")));
        Path icon = Files.write(
                project.work().resolve("Dualcam.icns"), Icons.of(project).icns());
        return jpackage.appImage(
                        runtime, icon, "--mac-package-identifier", "dev.dualcam", "--mac-app-category", "photography")
                .resolve("Dualcam.app");
    }

    @Override
    public Path installer(String type, Path image) throws IOException {
        Path made = jpackage.installer(
                type, image, call -> call.with("--icon", project.work().resolve("Dualcam.icns")));
        return Files.move(made, project.product("macos", type), StandardCopyOption.REPLACE_EXISTING);
    }

    @Override
    public Path portable(Path image) throws IOException {
        Path archive = project.product("macos", "tar.gz");
        Program.of("tar", "-czf", archive, "-C", image.resolve(".."), "Dualcam.app")
                .run();
        return archive;
    }
}
