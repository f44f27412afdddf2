package dev.dualcam.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The .deb, the .rpm and a .tar.gz. All three join the system through one script, {@code lib/system/setup}. */
final class Linux implements Packaging {
    private final Project project;
    private final Jpackage jpackage;

    Linux(Project project) {
        this.project = project;
        jpackage = new Jpackage(project, "dualcam");
    }

    @Override
    public Project project() {
        return project;
    }

    @Override
    public List<String> installerTypes() {
        List<String> types = new ArrayList<>();
        if (Program.isOnPath("dpkg-shlibdeps") && Program.isOnPath("fakeroot")) {
            types.add("deb");
        }
        if (Program.isOnPath("rpmbuild")) {
            types.add("rpm");
        }
        return types;
    }

    @Override
    public Optional<List<String>> windowPrefix() {
        if (Program.isOnPath("xvfb-run")) {
            return Optional.of(List.of("xvfb-run", "--auto-servernum"));
        }
        return Optional.ofNullable(System.getenv("DISPLAY")).map(display -> List.of());
    }

    @Override
    public Path appImage(JavaRuntime runtime, Path classList) throws IOException {
        Path image = jpackage.appImage(runtime, project.file("assets/icon.png")).resolve("dualcam");
        replaceLauncher(image);
        Path system = image.resolve("lib/system");
        for (String name : List.of("72-dualcam.rules", "dualcam.desktop", "setup")) {
            Folders.copy(source(name), system.resolve(name));
        }
        Folders.makeExecutable(system.resolve("setup"));
        Folders.copy(project.file("assets/icon.svg"), system.resolve("dualcam.svg"));
        Folders.copy(classList, system.resolve("classes.list"));
        Folders.write(
                system.resolve("completion.bash"),
                Program.of(image.resolve("bin/dualcam"), "completion").run());
        Folders.write(
                system.resolve("dualcam.1"),
                Program.of(image.resolve("bin/dualcam"), "manual").run());
        return image;
    }

    /** At every start jpackage's launcher asks rpm and dpkg who owns it, which is slow beside a short command. */
    private void replaceLauncher(Path image) throws IOException {
        for (String part : List.of("bin/dualcam", "lib/libapplauncher.so", "lib/app/dualcam.cfg")) {
            Files.deleteIfExists(image.resolve(part));
        }
        String script =
                Files.readString(source("launcher")).replace("@OPTIONS@", String.join(" ", JavaRuntime.OPTIONS));
        Folders.makeExecutable(Folders.write(image.resolve("bin/dualcam"), script));
    }

    @Override
    public Path installer(String type, Path image) throws IOException {
        List<String> options = type.equals("deb")
                ? List.of("--linux-package-deps", debianLibraries(image))
                : List.of("--linux-rpm-license-type", "MIT");
        Path made = jpackage.installer(
                type,
                image,
                call -> call.with(options)
                        .with("--resource-dir", source(type), "--license-file", project.file("LICENSE"))
                        // The usual level takes several times as long, to save a few megabytes.
                        .setting("DPKG_DEB_COMPRESSOR_LEVEL", 2));
        return Files.move(made, project.target().resolve(made.getFileName()), StandardCopyOption.REPLACE_EXISTING);
    }

    /**
     * The packages that the runtime links to, which differ from JDK to JDK. jpackage's own list has no versions, and
     * names every library that those need in turn, which ties a package to one release of one distribution.
     */
    private String debianLibraries(Path image) throws IOException {
        Path folder = project.newWorkFolder("shlibdeps");
        Folders.write(folder.resolve("debian/control"), "");
        Path libraries = image.resolve("lib/runtime/lib");
        List<Path> binaries = Folders.tree(libraries).stream()
                .filter(file -> file.toString().endsWith(".so"))
                .toList();
        return Program.of("dpkg-shlibdeps", "-O", "--ignore-missing-info")
                .with("-l" + libraries, "-l" + libraries.resolve("server"), binaries)
                .in(folder)
                .run()
                .strip()
                .replace("shlibs:Depends=", "");
    }

    @Override
    public Path portable(Path image) throws IOException {
        new JavaRuntime(project.jdk().at(image.resolve("lib/runtime")))
                .shareJdkClasses(image.resolve("lib/system/classes.list"));
        Path archive = project.product("linux", "tar.gz");
        Program.of("tar", "--owner=0", "--group=0", "-czf", archive, "-C", image.resolve(".."), "dualcam")
                .run();
        return archive;
    }

    private Path source(String name) {
        return project.file("installer/linux").resolve(name);
    }
}
