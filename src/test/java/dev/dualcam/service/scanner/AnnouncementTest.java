package dev.dualcam.service.scanner;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The way of macOS, against a script in the place of its dns-sd. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs a POSIX shell")
class AnnouncementTest {
    private static final UUID ID = UUID.fromString("0123abcd-0000-3000-8000-000000000000");

    @TempDir
    Path folder;

    private Announcement announceThrough(String script) throws IOException {
        Path program = Files.writeString(folder.resolve("dns-sd"), "#!/bin/sh\n" + script + "\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        return Announcement.throughSystem(
                program.toString(), InetAddress.getLoopbackAddress(), URI.create("http://127.0.0.1:8681/eSCL"), ID);
    }

    @Test
    void dnsSdRunsForThisComputerAloneUntilTheScannerCloses() throws IOException {
        Announcement announcement =
                announceThrough("echo $$ \"$@\" >\"$0.new\"; mv \"$0.new\" \"$0.call\"; exec sleep 300");
        Path call = folder.resolve("dns-sd.call");
        await().until(() -> Files.exists(call));
        String[] idAndWords = Files.readString(call).split(" ", 2);
        ProcessHandle dnsSd = ProcessHandle.of(Long.parseLong(idAndWords[0])).orElseThrow();

        assertThat(idAndWords[1])
                .startsWith("-lo -P Dualcam _uscan._tcp local 8681 dualcam-0123abcd.local 127.0.0.1 txtvers=1")
                .contains(" rs=eSCL ", "application/pdf", "UUID=" + ID);
        announcement.close();
        await().until(() -> !dnsSd.isAlive());
    }
}
