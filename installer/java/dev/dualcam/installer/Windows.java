package dev.dualcam.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** The .msi and a .zip. */
final class Windows implements Packaging {
    /** Windows replaces an older version only if this is the same. Never change it. */
    private static final String UPGRADE_CODE = "6f0c2a7e-4b1d-4c53-9a86-d3e5b8f17c24";

    private final Project project;
    private final Jpackage jpackage;

    Windows(Project project) {
        this.project = project;
        jpackage = new Jpackage(project, "Dualcam");
    }

    @Override
    public List<String> installerTypes() {
        return List.of("msi");
    }

    /** Windows ignores case, so the console launcher cannot be "dualcam" in the folder that holds Dualcam.exe. */
    @Override
    public Path appImage(JavaRuntime runtime, Path classList) throws IOException {
        runtime.shareJdkClasses(classList);
        Path icon = Files.write(
                project.work().resolve("Dualcam.ico"), Icons.of(project).ico());
        String console = "dualcam-console=" + project.file("installer/windows/console.properties");
        Path image = jpackage.appImage(runtime, icon, "--add-launcher", console).resolve("Dualcam");
        Folders.copy(project.file("installer/windows/dualcam.cmd"), image.resolve("bin/dualcam.cmd"));
        return image;
    }

    @Override
    public Path installer(String type, Path image) throws IOException {
        Path made = jpackage.installer(
                type,
                image,
                call -> call.with("--license-file", project.file("LICENSE"))
                        .with("--win-menu", "--win-menu-group", "Dualcam", "--win-dir-chooser")
                        .with("--win-upgrade-uuid", UPGRADE_CODE));
        return Files.move(made, project.product("windows", type), StandardCopyOption.REPLACE_EXISTING);
    }

    @Override
    public Path portable(Path image) throws IOException {
        Path archive = project.product("windows", "zip");
        Files.deleteIfExists(archive);
        Program.jdk("jar")
                .with("--create", "--no-manifest", "--file", archive, "-C", image.resolve(".."), "Dualcam")
                .run();
        return archive;
    }
}
