package dev.dualcam.format.sound;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jogg.StreamState;
import com.jcraft.jogg.SyncState;
import dev.dualcam.common.Quantities;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The packets of the Vorbis stream in an Ogg file. Gathering them first gives the length without decoding anything. */
final class OggPackets {
    private static final int READ_BYTES = 65_536;

    /** More than the longest sound allowed takes at the highest quality. */
    private static final int MOST_BYTES = 96 << 20;

    private static final String VORBIS_HEADER = "\u0001vorbis";
    private static final int RATE_OFFSET = 12;

    private final SoundInput input;
    private final List<Packet> packets = new ArrayList<>();
    private @Nullable StreamState stream;
    private String otherForm = "an Ogg file with no Vorbis sound in it";
    private int serial;
    private int rateHz;
    private long firstPosition;
    private long lastPosition;
    private boolean ended;

    OggPackets(SoundInput input) throws IOException {
        this.input = input;
        SyncState sync = new SyncState();
        Page page = new Page();
        for (long position = 0; position < Math.min(MOST_BYTES, input.size()); position += READ_BYTES) {
            ByteBuffer bytes = input.read(position, READ_BYTES);
            int count = bytes.remaining();
            int offset = sync.buffer(count);
            bytes.get(sync.data, offset, count);
            sync.wrote(count);
            for (int found = sync.pageout(page); found != 0; found = sync.pageout(page)) {
                if (found > 0) {
                    take(page);
                }
            }
        }
        if (stream == null) {
            throw input.unsupported(otherForm);
        }
        if (!ended) {
            throw input.size() > MOST_BYTES
                    ? input.refusal("is too large: the limit for Ogg is " + Quantities.bytes(MOST_BYTES) + ".")
                    : input.cutShort();
        }
    }

    List<Packet> packets() {
        return packets;
    }

    /** How long the sound is; the last packet decodes to more. A cut from a broadcast does not start at 0. */
    long frames() {
        return lastPosition > 0 && firstPosition < rateHz * 60L ? lastPosition : MonoSink.UNKNOWN_LENGTH;
    }

    private void take(Page page) throws IOException {
        if (page.bos() != 0) {
            begin(page);
        }
        if (stream == null || page.serialno() != serial) {
            return;
        }
        stream.pagein(page);
        Packet packet = new Packet();
        for (int found = stream.packetout(packet); found != 0; found = stream.packetout(packet)) {
            if (found < 0) {
                throw input.damaged("a part of it is missing");
            }
            packets.add(copy(packet));
        }
        if (page.granulepos() > 0) {
            lastPosition = page.granulepos();
            firstPosition = firstPosition == 0 ? lastPosition : firstPosition;
            MonoSink.checkLengthSoFar(input, lastPosition - firstPosition, rateHz);
        }
        ended |= page.eos() != 0;
    }

    private void begin(Page page) throws IOException {
        if (ended) {
            throw input.unsupported("several Ogg recordings joined end to end");
        }
        String start = new String(page.body_base, page.body, page.body_len, StandardCharsets.ISO_8859_1);
        if (start.startsWith("OpusHead")) {
            otherForm = "Ogg Opus";
        }
        if (stream == null && start.startsWith(VORBIS_HEADER) && page.body_len >= RATE_OFFSET + Integer.BYTES) {
            rateHz = ByteBuffer.wrap(page.body_base)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .getInt(page.body + RATE_OFFSET);
            MonoSink.checkFormat(input, rateHz, 1);
            serial = page.serialno();
            stream = new StreamState();
            stream.init(serial);
        }
    }

    /** Without its position, so that the decoder trims nothing: it gets that wrong for a sound of one page. */
    private static Packet copy(Packet packet) {
        Packet copy = new Packet();
        copy.packet_base = Arrays.copyOfRange(packet.packet_base, packet.packet, packet.packet + packet.bytes + 1);
        copy.bytes = packet.bytes;
        copy.b_o_s = packet.b_o_s;
        copy.packetno = packet.packetno;
        copy.granulepos = -1;
        return copy;
    }
}
