package dev.dualcam.service.watch;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.common.Host;
import dev.dualcam.testing.Tools;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class LoginItemTest {
    private static final List<String> ODD_WORDS = List.of("100% \"R&D\" <$HOME>", "`a`\\b'c", "写真");

    @TempDir
    Path folder;

    @Test
    void thisSystemKeepsTheEntryUntilItIsRemovedAndKnowsAnotherCopysApart() throws IOException {
        Assumptions.assumeTrue(
                Host.current() != Host.WINDOWS || Boolean.getBoolean("dualcam.wine"),
                "it would change the user's own registry");
        LoginItem item = new LoginItem(Host.current(), folder.resolve("new"), ODD_WORDS);

        item.add();
        assertThat(item.exists()).isTrue();
        assertThat(new LoginItem(Host.current(), item.folder(), List.of("other")).exists())
                .isFalse();
        item.remove();
        item.remove();
        assertThat(item.exists()).isFalse();
    }

    @Test
    void aLinuxDesktopStartsExactlyTheWordsThatWereGiven() throws Exception {
        Tools.require("gio", "libglib2.0-bin");
        Path heard = folder.resolve("heard");
        LoginItem item = new LoginItem(
                Host.LINUX,
                folder,
                Tools.words(
                        "/bin/sh", "-c", "printf '%s\\n' \"$@\" >\"$0.new\"; mv \"$0.new\" \"$0\"", heard, ODD_WORDS));
        item.add();

        Tools.run("gio", "launch", item.file()).assertSucceeded();

        await().until(() -> Files.exists(heard));
        assertThat(Files.readAllLines(heard)).isEqualTo(ODD_WORDS);
        Files.writeString(item.file(), "Hidden=true\n", StandardOpenOption.APPEND);
        assertThat(item.exists()).isFalse();
    }

    @Test
    void theLaunchAgentHoldsTheWordsAsText() throws Exception {
        LoginItem item = new LoginItem(Host.MACOS, folder, ODD_WORDS);
        item.add();

        NodeList strings = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(Files.readAllBytes(item.file())))
                .getElementsByTagName("string");

        assertThat(IntStream.range(1, strings.getLength())
                        .mapToObj(at -> strings.item(at).getTextContent()))
                .isEqualTo(ODD_WORDS);
    }
}
