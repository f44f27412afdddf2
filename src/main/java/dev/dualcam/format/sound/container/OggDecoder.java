package dev.dualcam.format.sound.container;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jogg.StreamState;
import com.jcraft.jogg.SyncState;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Quantities;
import dev.dualcam.format.sound.codec.Codec;
import dev.dualcam.format.sound.codec.FlacCodec;
import dev.dualcam.format.sound.codec.MonoSink;
import dev.dualcam.format.sound.codec.OpusCodec;
import dev.dualcam.format.sound.codec.SoundInput;
import dev.dualcam.format.sound.codec.Track;
import dev.dualcam.format.sound.codec.VorbisCodec;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.Stream;

/** Reads the first Vorbis, Opus or FLAC stream of an Ogg file. Gathering its packets first gives the length. */
public final class OggDecoder {
    private static final int READ_BYTES = 65_536;

    /** More than the longest lossy sound allowed takes at the highest quality. */
    private static final int MOST_SOUND_BYTES = 96 << 20;

    private static final String VORBIS = "\1vorbis";
    private static final String OPUS = "OpusHead";
    private static final String FLAC = "\177FLAC";
    private static final int VORBIS_RATE_OFFSET = 12;
    private static final int FLAC_BLOCKS_OFFSET = 13;

    /** A cut from a broadcast counts time from the start of the broadcast. */
    private static final int LATEST_FIRST_PAGE_SECONDS = 60;

    private final SoundInput input;
    private final Track track;
    private final StreamState stream = new StreamState();
    private String magic = "";
    private Codec codec = VorbisCodec::decode;
    private int serial;
    private int rateHz;
    private long packetCount;
    private long soundBytes;
    private long firstPosition;
    private long lastPosition;
    private boolean ended;
    private boolean hasOtherSound;

    private OggDecoder(SoundInput input) {
        this.input = input;
        this.track = new Track(input);
    }

    public static Sound decode(SoundInput input, Progress progress) throws IOException {
        OggDecoder ogg = new OggDecoder(input);
        ogg.readPages(progress);
        ogg.markEnd();
        return ogg.codec.decode(ogg.track, progress);
    }

    private void readPages(Progress progress) throws IOException {
        SyncState sync = new SyncState();
        Page page = new Page();
        long pageBytes = 0;
        for (long position = 0; position < input.size(); position += READ_BYTES) {
            progress.checkCancelled();
            ByteBuffer bytes = input.read(position, READ_BYTES);
            int count = bytes.remaining();
            int offset = sync.buffer(count);
            bytes.get(sync.data, offset, count);
            sync.wrote(count);
            for (int found = sync.pageout(page); found != 0; found = sync.pageout(page)) {
                if (found > 0) {
                    pageBytes += page.header_len + page.body_len;
                    take(page);
                }
            }
        }
        if (magic.isEmpty() && hasOtherSound) {
            throw input.unsupported("an Ogg file with no Vorbis, Opus or FLAC in it");
        }
        // Messengers and browsers often leave out the mark on the last page.
        if (magic.isEmpty() || (!ended && pageBytes < input.size())) {
            throw input.refusal("is cut short or damaged: a page of it is not whole. Copy or export it again.");
        }
    }

    private void take(Page page) throws IOException {
        if (page.bos() != 0) {
            begin(page);
        }
        if (magic.isEmpty() || page.serialno() != serial) {
            return;
        }
        soundBytes += page.body_len;
        if (soundBytes > MOST_SOUND_BYTES) {
            throw input.unsupported("an Ogg file with more than " + Quantities.bytes(MOST_SOUND_BYTES) + " of sound");
        }
        stream.pagein(page);
        Packet packet = new Packet();
        for (int found = stream.packetout(packet); found != 0; found = stream.packetout(packet)) {
            // A cut from a broadcast jumps from its headers to the middle.
            if (found < 0 && (lastPosition > 0 || page.granulepos() < (long) rateHz * LATEST_FIRST_PAGE_SECONDS)) {
                throw input.damaged("a part of it is missing");
            }
            if (found > 0) {
                take(Arrays.copyOfRange(packet.packet_base, packet.packet, packet.packet + packet.bytes));
            }
        }
        if (page.granulepos() > 0) {
            lastPosition = page.granulepos();
            firstPosition = firstPosition == 0 ? lastPosition : firstPosition;
            MonoSink.checkLengthSoFar(input, (double) (lastPosition - firstPosition) / rateHz);
        }
        ended |= page.eos() != 0;
    }

    private void take(byte[] packet) throws IOException {
        boolean wanted =
                switch (magic) {
                    case OPUS -> packetCount >= 2;
                    case FLAC -> packet.length > 0 && packet[0] == (byte) 0xFF;
                    default -> true;
                };
        packetCount++;
        if (wanted) {
            track.add(input.holding(packet));
        }
    }

    private void begin(Page page) throws IOException {
        if (ended || lastPosition > 0) {
            throw input.unsupported("several Ogg recordings joined end to end");
        }
        if (!magic.isEmpty()) {
            return;
        }
        SoundInput header = input.holding(Arrays.copyOfRange(page.body_base, page.body, page.body + page.body_len));
        String start = header.text(0, OPUS.length());
        magic = Stream.of(VORBIS, OPUS, FLAC)
                .filter(start::startsWith)
                .findFirst()
                .orElse("");
        switch (magic) {
            case VORBIS ->
                rateHz = header.fields(VORBIS_RATE_OFFSET, Integer.BYTES)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .getInt();
            case OPUS -> {
                codec = OpusCodec.ofHead(header);
                rateHz = OpusCodec.RATE_HZ;
            }
            case FLAC -> {
                FlacCodec flac = new FlacCodec(header.from(FLAC_BLOCKS_OFFSET));
                codec = flac;
                rateHz = flac.rateHz();
            }
            default -> {
                hasOtherSound = true;
                return;
            }
        }
        MonoSink.checkFormat(input, rateHz, 1);
        serial = page.serialno();
        stream.init(serial);
    }

    /** The last page's position says how much of the last packets is sound. */
    private void markEnd() throws IOException {
        boolean believable =
                switch (magic) {
                    // Some recorders count at the microphone's rate by mistake.
                    case OPUS ->
                        OpusCodec.countFrames(track.packets()) - lastPosition <= OpusCodec.LONGEST_PACKET_FRAMES;
                    case VORBIS -> firstPosition < (long) rateHz * LATEST_FIRST_PAGE_SECONDS;
                    default -> false;
                };
        if (believable && lastPosition > 0) {
            track.endAt((double) lastPosition / rateHz);
        }
    }
}
