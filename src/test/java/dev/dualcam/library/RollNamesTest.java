package dev.dualcam.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.dualcam.testing.BareRoll;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RollNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
                    Zürich 猫 100% {date} $1 ¦ Zürich 猫 100% {date} $1
                    Trip 1/2: Paris?         ¦ Trip 1_2_ Paris_
                    ../../etc                ¦ _.._etc
                    C:\\Windows              ¦ C__Windows
                    The end...               ¦ The end
                    .hidden                  ¦ hidden
                    ..                       ¦ _
                    con                      ¦ con_
                    LPT1.txt                 ¦ LPT1_.txt
                    Console                  ¦ Console
                    recently DELETED         ¦ recently DELETED_
                    """)
    void anyTextIsATitleAndItsFolderIsLegalOnWindows(String title, String name) throws IOException {
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
            Library library = new Library(windows.getPath("C:\\Pictures"));
            library.newRoll(Manifest.Origin.DOWNLOAD, RollCamera.UNKNOWN, title);

            assertThat(library.scan().rolls()).singleElement().satisfies(roll -> {
                assertThat(roll.folder()).isEqualTo(library.folder().resolve(name));
                assertThat(roll.title()).isEqualTo(title);
            });
        }
    }

    @Test
    void whereCaseDoesNotCountARollCanChangeItsCaseButNotTakeAnothersFolder() throws IOException {
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
            Library library = new Library(windows.getPath("C:\\Pictures"));
            try (BareRoll first = BareRoll.start(library, Manifest.Origin.DOWNLOAD, RollCamera.UNKNOWN, "trip");
                    BareRoll second = BareRoll.start(library, Manifest.Origin.DOWNLOAD, RollCamera.UNKNOWN)) {
                first.rename("TRIP");
                second.rename("Trip");
                second.rename("Trip");
            }

            assertThat(library.scan().rolls()).extracting(Roll::name).containsExactlyInAnyOrder("TRIP", "Trip (2)");
        }
    }

    @Test
    void aFolderThatIsRenamedFromOutsideGivesTheTitle(@TempDir Path folder) throws IOException {
        new Library(folder).newRoll(Manifest.Origin.DOWNLOAD, RollCamera.UNKNOWN, "What?");

        assertThat(Roll.open(Files.move(folder.resolve("What_"), folder.resolve("That")))
                        .title())
                .isEqualTo("That");
    }

    @Test
    void theLongestTitleFitsAFolderAndALongerOrBlankOneIsRefused(@TempDir Path folder) throws IOException {
        String longest = "🐈".repeat(RollNames.LONGEST_TITLE);
        try (BareRoll writer =
                BareRoll.start(new Library(folder), Manifest.Origin.DOWNLOAD, RollCamera.UNKNOWN, longest)) {
            assertThat(Roll.open(writer.roll().folder()).title()).isEqualTo(longest);
            assertThatThrownBy(() -> writer.rename(longest + "x")).hasMessageContaining("at most 100");
            assertThatThrownBy(() -> writer.rename(" \n")).hasMessageContaining("Type a name");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$RECYCLE.BIN",
                "$Recycle.Bin",
                "System Volume Information",
                "lost+found",
                "@eaDir",
                "#recycle",
                "raw",
                "kept",
                "deleted",
                "roll.json"
            })
    void aRollIsFoundAgainWhateverItsTitle(String title, @TempDir Path folder) throws IOException {
        new Library(folder).newRoll(Manifest.Origin.DOWNLOAD, RollCamera.UNKNOWN, title);

        assertThat(new Library(folder).scan().rolls()).extracting(Roll::title).containsExactly(title);
    }

    @ParameterizedTest
    @CsvSource({"Zoo,zoo", "Zürich,ZÜRICH", "Z\u00fcrich,Zu\u0308rich"})
    void noTwoFoldersHaveNamesThatWindowsOrMacOsTakesForOne(String first, String second, @TempDir Path folder)
            throws IOException {
        new Library(folder).newRoll(Manifest.Origin.DOWNLOAD, RollCamera.UNKNOWN, first);

        assertThat(new Library(folder)
                        .newRoll(Manifest.Origin.DOWNLOAD, RollCamera.UNKNOWN, second)
                        .name())
                .endsWith(" (2)");
    }
}
