package dev.dualcam.format.sound;

import dev.dualcam.common.Progress;
import dev.dualcam.common.UserFiles;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads WAV, AIFF, MP3, Ogg Vorbis and FLAC, told apart by content, as one channel at the camera's rate. */
public final class SoundReader {
    /** A 64 Mbit camera with no picture in it holds 12 minutes and 40 seconds. */
    public static final int LONGEST_MINUTES = 12;

    /** The usual endings of the files that can be read. Only file choosers and folder scans go by them. */
    public static final List<String> EXTENSIONS =
            List.of("wav", "wave", "aif", "aiff", "aifc", "mp3", "ogg", "oga", "flac");

    /** A pipe cannot be read twice, so it has to be held in memory. */
    private static final int LARGEST_PIPE_BYTES = 128 << 20;

    private static final int ID3_HEADER_BYTES = 10;
    private static final int ID3_FOOTER_FLAG = 0x10;
    private static final int ID3_SIZE_MASK = 0x7F;
    private static final int MOST_ID3_TAGS = 8;

    /** Files that people are likely to try, by how they start, so that the refusal can name them. */
    private static final Map<String, String> OTHER_FORMS = Map.of(
            "....ftyp.*", "an MP4 or M4A file",
            "RIFF....AVI .*", "an AVI video",
            "\u001AE\u00DF\u00A3.*", "a Matroska or WebM file",
            "0&\u00B2u.*", "a Windows Media file",
            "MThd.*", "a MIDI score",
            "\\.snd.*", "a Sun AU file",
            "caff.*", "a Core Audio file",
            "#!AMR.*", "an AMR recording");

    @FunctionalInterface
    private interface Decoder {
        Sound decode(SoundInput input, Progress progress) throws IOException;
    }

    private SoundReader() {}

    public static Sound read(Path file, Progress progress) throws IOException {
        if (!Files.isRegularFile(file)) {
            return read(file.toString(), UserFiles.readBytes(file, LARGEST_PIPE_BYTES), progress);
        }
        try (FileChannel channel = FileChannel.open(file)) {
            return read(SoundInput.of(file.toString(), channel), progress);
        }
    }

    static Sound read(String name, byte[] content, Progress progress) throws IOException {
        return read(SoundInput.of(name, content), progress);
    }

    /** Whether a file starts like a sound that can be read. It may still turn out to be damaged. */
    public static boolean recognises(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            return decoderFor(withoutTags(SoundInput.of(file.toString(), channel)))
                    .isPresent();
        }
    }

    private static Sound read(SoundInput file, Progress progress) throws IOException {
        if (file.size() == 0) {
            throw file.refusal("is empty. Choose another file.");
        }
        SoundInput input = withoutTags(file);
        Optional<Decoder> decoder = decoderFor(input);
        if (decoder.isEmpty()) {
            throw otherForm(input)
                    .map(input::unsupported)
                    .orElseGet(() -> input.refusal(
                            "is not a sound file that Dualcam can read. Use WAV, AIFF, MP3, Ogg Vorbis or FLAC."));
        }
        return decoder.get().decode(input, progress);
    }

    private static Optional<Decoder> decoderFor(SoundInput input) throws IOException {
        if (startsLike(input, "(RIFF|RIFX|RF64|BW64)....WAVE")) {
            return Optional.of(WavDecoder::decode);
        }
        if (startsLike(input, "FORM....AIF[FC]")) {
            return Optional.of(AiffDecoder::decode);
        }
        if (startsLike(input, "fLaC.*")) {
            return Optional.of(FlacDecoder::decode);
        }
        if (startsLike(input, "OggS.*")) {
            return Optional.of(VorbisDecoder::decode);
        }
        return otherForm(input).isEmpty() && Mp3Stream.recognises(input)
                ? Optional.of(Mp3Decoder::decode)
                : Optional.empty();
    }

    private static Optional<String> otherForm(SoundInput input) throws IOException {
        for (Map.Entry<String, String> form : OTHER_FORMS.entrySet()) {
            if (startsLike(input, form.getKey())) {
                return Optional.of(form.getValue());
            }
        }
        return Optional.empty();
    }

    private static boolean startsLike(SoundInput input, String pattern) throws IOException {
        return input.text(0, SoundChunk.FILE_HEADER_BYTES).matches("(?s)" + pattern);
    }

    /** Taggers put ID3 in front of any kind of file, and a cover picture in it can look like MP3 frames. */
    private static SoundInput withoutTags(SoundInput file) throws IOException {
        SoundInput rest = file;
        for (int tag = 0; tag < MOST_ID3_TAGS && rest.size() >= ID3_HEADER_BYTES && startsLike(rest, "ID3.*"); tag++) {
            ByteBuffer header = rest.read(0, ID3_HEADER_BYTES).position("ID3".length() + Short.BYTES);
            int headers = (header.get() & ID3_FOOTER_FLAG) == 0 ? 1 : 2;
            long length = 0;
            while (header.hasRemaining()) {
                length = length << 7 | (header.get() & ID3_SIZE_MASK);
            }
            rest = rest.slice(length + (long) headers * ID3_HEADER_BYTES, rest.size());
        }
        return rest;
    }
}
