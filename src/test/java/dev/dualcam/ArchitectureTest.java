package dev.dualcam;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.common.Internal;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.library.Disk;
import dev.dualcam.library.KeptFiles;
import dev.dualcam.library.ManifestFile;
import dev.dualcam.library.Repairs;
import dev.dualcam.library.RollWriter;
import dev.dualcam.ui.kit.ScreenContext;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the layers that docs/architecture.md describes. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it reads only the compiled classes, which are the same everywhere")
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("dev.dualcam");
    private static final List<String> LAYERS = List.of(
            "common",
            "media",
            "link",
            "develop",
            "sound",
            "format",
            "camera",
            "library",
            "emulator",
            "service",
            "cli",
            "ui",
            "sdk");
    private static final List<String> CHIPS = List.of("stv0680", "cpia", "stv0974", "stv0502");

    private static String[] packages(String prefix, Collection<String> names) {
        return names.stream().map(name -> "dev.dualcam." + prefix + name + "..").toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "common,''",
        "media,common",
        "link,common",
        "develop,common media",
        "sound,common media",
        "format,common media develop sound",
        "camera,common media link",
        "library,common media develop sound format",
        "emulator,common media link camera develop format library",
        "service,common media link camera develop sound format library emulator",
        "cli,common media link camera develop sound format library emulator service",
        "ui,common media link camera develop sound format library emulator service",
        "sdk,common media link camera develop sound format library service"
    })
    void aLayerUsesOnlyThoseBelowIt(String layer, String below) {
        Set<String> forbidden = new HashSet<>(LAYERS);
        forbidden.remove(layer);
        List.of(below.split(" ")).forEach(forbidden::remove);
        noClasses()
                .that()
                .resideInAPackage("dev.dualcam." + layer + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages("", forbidden))
                .because("dependencies point one way")
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "javafx..,ui",
        "atlantafx..,ui",
        "org.controlsfx..,ui",
        "org.kordamp..,ui",
        "picocli..,cli",
        "org.usb4java..,link",
        "com.fazecast..,link",
        "com.sun.jna..,link",
        "org.jcodec..,format"
    })
    void aLibraryIsSeenByOneLayer(String library, String layer) {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.dualcam." + layer + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .because("commands and the SDK must run without the window, and drivers without hardware")
                .check(CLASSES);
    }

    @Test
    void theFrontsReachDriversOnlyThroughTheService() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("", List.of("cli", "ui", "sdk")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages("camera.", CHIPS))
                .because("a front shows capabilities, whatever the chip")
                .check(CLASSES);
    }

    @Test
    void theWindowUsesNoClassOrPackageNamedForAChip() {
        noClasses()
                .that()
                .resideInAPackage("dev.dualcam.ui..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("(?i)dev\\.dualcam\\..*(" + String.join("|", CHIPS) + "|stv0681).*")
                .because("a new chip must need no change to the window")
                .check(CLASSES);
    }

    @Test
    void viewModelsGetTheirThreadsAndClockFromTasks() {
        noClasses()
                .that()
                .haveNameMatching(".*ViewModel(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.application..", "javafx.animation..")
                .because("their tests run without JavaFX")
                .check(CLASSES);
    }

    @Test
    void chipsKnowNothingOfEachOther() {
        for (String chip : CHIPS) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(
                            "camera.",
                            CHIPS.stream().filter(other -> !other.equals(chip)).toList()))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage("dev.dualcam.camera." + chip + "..")
                    .check(CLASSES);
        }
    }

    @Test
    void theStv0680EmulatorSharesNoProtocolCodeWithItsDriver() {
        noClasses()
                .that()
                .resideInAPackage("dev.dualcam.emulator..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.dualcam.camera.stv0680.protocol")
                .because("one mistake in both would pass every test")
                .check(CLASSES);
    }

    @Test
    void onlyTheGateGrantsAPermitToErase() {
        noClasses()
                .that()
                .doNotHaveFullyQualifiedName("dev.dualcam.service.safety.LibraryGate")
                .should()
                .callConstructor(ErasePermit.class, int.class)
                .because("everything that destroys data goes through one gate")
                .check(CLASSES);
    }

    @Test
    void onlyPatientFilesRenamesReplacesAndDeletes() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(PatientFiles.class)
                .should()
                .accessTargetWhere(reaches(
                        "java.nio.file.Files.(move|delete|deleteIfExists)",
                        "java.nio.file.StandardCopyOption.REPLACE_EXISTING",
                        "java.io.File.(renameTo|delete|deleteOnExit)"))
                .because("on Windows each of these must wait while a virus scanner holds the file")
                .check(CLASSES);
    }

    @Test
    void noFileIsOpenedInAWayThatKeepsItFromBeingRenamed() {
        noClasses()
                .should()
                .accessTargetWhere(reaches(
                        "java.io.(File(In|Out)putStream|FileReader|FileWriter|RandomAccessFile)"
                                + ".<init>\\((java.io.File|java.lang.String)\\b",
                        "javax.(imageio|sound)..*\\(.*java.io.File",
                        "java.nio.channels.FileChannel.map",
                        "java.nio.file.FileSystem.newWatchService"))
                .because("on Windows these lock the file or its folder, and a mapping does so even after it is closed")
                .check(CLASSES);
    }

    /** Calls, method references and field reads whose target's full name starts with one of these patterns. */
    private static DescribedPredicate<JavaAccess<?>> reaches(String... patterns) {
        String any = "(" + String.join("|", patterns) + ")\\b.*";
        return DescribedPredicate.describe(
                any, access -> access.getTarget().getFullName().matches(any));
    }

    @Test
    void onlyARollsEditorWritesToIt() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.dualcam.library", "dev.dualcam.service.roll")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(RollWriter.class, ManifestFile.class, KeptFiles.class, Repairs.class, Disk.class)
                .because("a second writer works from a stale copy, and overwrites what the first has saved")
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.dualcam.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void everyPackageButTheSdkIsDeclaredInternal() {
        assertThat(CLASSES.stream().map(JavaClass::getPackage).distinct()).allSatisfy(each -> {
            assertThat(each.isAnnotatedWith(Internal.class))
                    .as(each.getName())
                    .isEqualTo(!each.getName().equals("dev.dualcam.sdk"));
            assertThat(each.isAnnotatedWith(NullMarked.class))
                    .as(each.getName())
                    .isTrue();
        });
    }

    @Test
    void theSdkShowsNoInternalType() {
        Stream<JavaClass> shown = CLASSES.stream()
                .filter(type -> type.getPackageName().equals("dev.dualcam.sdk")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream());
        assertThat(shown.map(JavaClass::getPackageName).filter(name -> name.startsWith("dev.dualcam")))
                .containsOnly("dev.dualcam.sdk");
    }

    @Test
    void aViewModelAsksForThePartOfTheContextThatItUses() {
        noClasses()
                .that()
                .resideInAPackage("dev.dualcam.ui.*..")
                .and()
                .resideOutsideOfPackages("..ui.kit", "..ui.shell", "..ui.camera", "..ui.live")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ScreenContext.class)
                .because("only the screens that save from a camera into rolls need both")
                .check(CLASSES);
    }
}
