package dev.dualcam.camera.stv0680.sounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.media.CameraSounds;
import dev.dualcam.media.SoundEvent;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ProvisionalSoundLayoutTest {
    private static final int MEMORY_BYTES = 0x20_0000;

    @Test
    void theImageIsAsTheManualDescribesIt() {
        CameraSounds sounds = new CameraSounds(
                Map.of(SoundEvent.POWER_ON, new byte[] {1, 2, 3}, SoundEvent.GOOD_PICTURE, new byte[] {4}));

        assertThat(HexFormat.of().formatHex(ProvisionalSoundLayout.image(sounds, MEMORY_BYTES)))
                .isEqualTo("0102030000000000" + "0400000000000000"
                        + "534e4431" + "001ffef0"
                        + "001ffef0" + "00000003"
                        + "00000000" + "00000000"
                        + "001ffef8" + "00000001"
                        + "00".repeat(256 - 32));
    }

    @Property(seed = "2", tries = 200)
    void aTableFullOfRubbishNeverPointsOutsideTheMemory(
            @ForAll @Size(41) List<@IntRange(min = -600, max = 1500) Integer> words) {
        ByteBuffer memory = ByteBuffer.allocate(1024).position(768).put("SND1".getBytes(StandardCharsets.US_ASCII));
        words.forEach(memory::putInt);

        int end = ProvisionalSoundLayout.pictureSpaceEnd(memory.array(), 1024);

        assertThat(end).isBetween(0, 1024);
        assertThat(ProvisionalSoundLayout.sounds(memory.array(), 1024).lengths())
                .allMatch(length -> length <= 768 - end);
    }
}
