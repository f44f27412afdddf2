package dev.dualcam.service.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.common.Json;
import dev.dualcam.common.Progress;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.profile.Fact;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.library.profile.CameraModel;
import dev.dualcam.library.profile.ProfileFile;
import dev.dualcam.library.profile.ProfileStore;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.finder.FakeBus;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BugReportTest {
    private static final List<Entry> ENTRIES = List.of(Entries.picture(StillFormat.QCIF, 1), Entries.memo(6000, 2));

    @TempDir
    Path folder;

    private Path unpacked(FakeBus bus, BugReport.Inclusions inclusions) throws IOException {
        BugReport report = new BugReport(Trace.NONE);
        report.examine(bus.finder(), CameraAddress.ANY_USB, inclusions, Progress.NONE);
        report.includeProfiles(new ProfileStore(folder.resolve("profiles")));
        report.writeTo(folder.resolve("report.zip"));
        Path out = folder.resolve("unpacked");
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(folder.resolve("report.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.createDirectories(out.resolve(entry.getName()).getParent());
                Files.copy(zip, out.resolve(entry.getName()));
            }
        }
        return out;
    }

    private static FakeBus working() {
        return new FakeBus().plug(FakeBus.PEN_CAMERA, Wire.holding(ENTRIES)::usbLink);
    }

    @Test
    void holdsTheOwnersProfilesEvenWithNoCamera() throws IOException {
        SensorProfile measured = SensorProfile.DEFAULT.withBlackCode(Fact.measured(19.5, "A test"));
        ProfileStore store = new ProfileStore(folder.resolve("profiles"));
        store.save(new CameraModel("Pen", false), SensorProfile.DEFAULT);
        store.save(new CameraModel("Pen", false), measured);

        Path report = unpacked(new FakeBus(), BugReport.Inclusions.NONE);

        assertThat(Entries.names(report.resolve("profiles"))).containsExactly("model-pen.json");
        assertThat(ProfileFile.read(report.resolve("profiles/model-pen.json"), notice -> {}))
                .isEqualTo(measured);
    }

    @Test
    void holdsIdentityHeadersTableAndTraceButNoPicture() throws IOException {
        Path report = unpacked(working(), BugReport.Inclusions.NONE);
        assertThat(Entries.names(report)).containsExactly("report.json", "trace.txt");
        JsonNode json = Json.readObject(report.resolve("report.json"), 100_000);
        assertThat(json.at("/camera/details/firmware").asText()).isEqualTo("3.00");
        assertThat(json.at("/replies/get-image-header 00 01/kind").asText()).isEqualTo("MEMO");
        assertThat(json.at("/replies/get-table-entry 00 01/address").asText()).isEqualTo("25992");
        assertThat(report.resolve("trace.txt"))
                .content()
                .contains("> 88 ping 55aa")
                .doesNotContain("upload");
    }

    @Test
    void soundsComeAsARollAndBringNoPictureWithThem() throws IOException {
        Path report = unpacked(working(), new BugReport.Inclusions(false, true));
        assertThat(Entries.hashesOnDisk(report)).isEqualTo(Entries.hashes(ENTRIES.subList(1, 2)));
        assertThat(Roll.open(report.resolve("roll")).items())
                .extracting(Item::kind)
                .containsExactly(ItemKind.MEMO);
    }

    @Test
    void aCameraThatCannotBeOpenedIsReportedWithTheDoctorsFindings() throws IOException {
        Path report = unpacked(
                new FakeBus().plugRefusing(FakeBus.PEN_CAMERA, LinkException.Reason.NO_PERMISSION),
                BugReport.Inclusions.NONE);
        assertThat(report.resolve("report.json")).content().contains("udev");
    }
}
