package dev.dualcam.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The .msi and a .zip, made on Debian with Windows' own JDK under Wine. {@code scripts/build-windows} sets that up. */
final class Windows implements Packaging {
    private final Project project;
    private final Jpackage jpackage;

    Windows(Path root, String version) {
        Path system = root.resolve("target/windows");
        List<String> wine = List.of(root.resolve("installer/windows/wine").toString());
        project = new Project(root, version, system, new Jdk(system.resolve("jdk/Library/lib/jvm"), wine));
        jpackage = new Jpackage(project, "Dualcam");
    }

    @Override
    public Project project() {
        return project;
    }

    @Override
    public List<String> installerTypes() {
        return List.of("msi");
    }

    @Override
    public Path appImage(JavaRuntime runtime, Path classList) throws IOException {
        runtime.shareJdkClasses(classList);
        Files.write(icon(), Icons.of(project).ico());
        unpackJna();
        Path image = jpackage.appImage(runtime, icon(), launcher("dualcam-console"), launcher("dualcam-driver"))
                .resolve("Dualcam");
        Program.of(source("webcam/build"), image.resolve("dualcam-webcam.dll")).run();
        for (String name : List.of("Dualcam", "dualcam-console", "dualcam-driver")) {
            LauncherManifest.askForUtf8(image.resolve(name + ".exe"));
        }
        addCommand(image);
        return image;
    }

    @Override
    public Path installer(String type, Path image) throws IOException {
        Path msi = project.product("windows", type);
        Program.of(source("pack-msi"), image, icon(), project.numericVersion(), msi)
                .run();
        return msi;
    }

    @Override
    public Path portable(Path image) throws IOException {
        Path archive = project.product("windows", "zip");
        Files.deleteIfExists(archive);
        Program.of(Jdk.running().tool("jar"))
                .with("--create", "--no-manifest", "--file", archive, "-C", image.resolve(".."), "Dualcam")
                .run();
        return archive;
    }

    /** The elevated launcher loads it from here, and not from a copy in a folder that the user's programs can write. */
    private void unpackJna() throws IOException {
        try (ZipFile jar = new ZipFile(project.jar().toFile())) {
            ZipEntry library = Optional.ofNullable(jar.getEntry("com/sun/jna/win32-x86-64/jnidispatch.dll"))
                    .orElseThrow(() -> new BuildFailure(project.jar() + " lacks JNA's library for Windows."));
            Files.copy(jar.getInputStream(library), jpackage.input().resolve("jnidispatch.dll"));
        }
    }

    /**
     * Windows ignores case, so "dualcam" cannot stand beside Dualcam.exe. It is a program and not only a batch file,
     * since cmd.exe would take the "&" in a user's text for the start of another command.
     */
    private void addCommand(Path image) throws IOException {
        Folders.copy(image.resolve("dualcam-console.exe"), image.resolve("bin/dualcam.exe"));
        Folders.write(
                image.resolve("bin/app/dualcam.cfg"),
                Files.readString(image.resolve("app/dualcam-console.cfg"))
                        .replace("$APPDIR", "$ROOTDIR\\..\\app")
                        .replace("[Application]", "[Application]\r\napp.runtime=$ROOTDIR\\..\\runtime"));
        Folders.copy(source("dualcam.cmd"), image.resolve("bin/dualcam.cmd"));
    }

    private List<String> launcher(String name) {
        return List.of("--add-launcher", name + "=" + source(name + ".properties"));
    }

    private Path icon() {
        return project.work().resolve("Dualcam.ico");
    }

    private Path source(String name) {
        return project.file("installer/windows").resolve(name);
    }
}
