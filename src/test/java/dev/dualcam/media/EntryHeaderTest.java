package dev.dualcam.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.common.BadInputException;
import java.io.IOException;
import java.util.HexFormat;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryHeaderTest {
    @Test
    void readsTheManualsLayout() throws IOException {
        EntryHeader header = EntryHeader.parse(HexFormat.of().parseHex("00019610016401240102030405060714"));
        assertThat(header).isEqualTo(new EntryHeader(103_952, 356, 292, new Exposure(258, 772, 5, 6, 7), 0x14));
        assertThat(header.kind()).isEqualTo(EntryKind.CLIP_FRAME);
    }

    @ParameterizedTest
    @CsvSource({"CIF,103952", "QCIF,25992", "VGA,311696", "QVGA,77928"})
    void formatsHaveTheSizesThatCamerasSend(StillFormat format, int bytes) {
        assertThat(format.sizeBytes()).isEqualTo(bytes);
    }

    @ParameterizedTest
    @CsvSource({
        "103952,356,292,1,PICTURE",
        "79056,324,244,0,PICTURE",
        "79056,324,244,4,CLIP_FRAME",
        "6568,101,65,0,PICTURE",
        "79064,324,244,0,MEMO",
        "79055,324,244,0,MEMO",
        "22050,22050,1,0,MEMO",
        "22050,356,292,4,MEMO",
        "103952,0,0,0,MEMO",
        "200,10,20,0,UNKNOWN"
    })
    void geometryDecidesTheKindWhateverTheFlags(long size, int width, int height, int flags, EntryKind kind) {
        assertThat(new EntryHeader(size, width, height, Exposure.UNKNOWN, flags).kind())
                .isEqualTo(kind);
    }

    @Property(seed = "2")
    void anySixteenBytesSurviveARoundTrip(@ForAll @Size(16) byte[] bytes) throws IOException {
        EntryHeader header = EntryHeader.parse(bytes);
        assertThat(header.toBytes()).isEqualTo(bytes);
        assertThat(header.sizeBytes()).isNotNegative();
        assertThat(header.kind()).isNotNull();
    }

    @Property(seed = "3")
    void anyOtherLengthIsRefusedByName(@ForAll @Size(max = 40) byte[] bytes) {
        Assume.that(bytes.length != 16);
        assertThatThrownBy(() -> EntryHeader.parse(bytes))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("16 bytes");
    }
}
