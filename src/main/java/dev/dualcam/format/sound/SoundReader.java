package dev.dualcam.format.sound;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.Progress;
import dev.dualcam.common.UserFiles;
import dev.dualcam.format.sound.codec.FlacCodec;
import dev.dualcam.format.sound.codec.MonoSink;
import dev.dualcam.format.sound.codec.Mp3Decoder;
import dev.dualcam.format.sound.codec.SoundInput;
import dev.dualcam.format.sound.codec.UnsupportedSoundException;
import dev.dualcam.format.sound.container.AdtsDecoder;
import dev.dualcam.format.sound.container.AiffDecoder;
import dev.dualcam.format.sound.container.AuDecoder;
import dev.dualcam.format.sound.container.AviDecoder;
import dev.dualcam.format.sound.container.CafDecoder;
import dev.dualcam.format.sound.container.FlvDecoder;
import dev.dualcam.format.sound.container.MatroskaDecoder;
import dev.dualcam.format.sound.container.Mp4Decoder;
import dev.dualcam.format.sound.container.OggDecoder;
import dev.dualcam.format.sound.container.TransportStreamDecoder;
import dev.dualcam.format.sound.container.WavDecoder;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads a sound, or the sound of a video, as one channel at the camera's rate. Files are told apart by content. */
public final class SoundReader {
    public static final int LONGEST_MINUTES = MonoSink.LONGEST_MINUTES;

    /** The usual endings of files with sound. Only file choosers and folder scans go by them. */
    public static final List<String> EXTENSIONS = List.of(
            "wav", "wave", "aif", "aiff", "aifc", "au", "snd", "caf", "mp3", "ogg", "oga", "opus", "flac", "m4a", "m4r",
            "aac", "mka", "weba", "wma", "amr", "mp4", "m4v", "mov", "3gp", "3ga", "mkv", "webm", "avi", "flv", "ts");

    /** A pipe cannot be read twice, so it has to be copied first. */
    private static final int LARGEST_PIPE_BYTES = 128 << 20;

    private static final int ID3_HEADER_BYTES = 10;
    private static final int ID3_FOOTER_FLAG = 0x10;
    private static final int ID3_SIZE_MASK = 0x7F;
    private static final int MOST_ID3_TAGS = 8;

    private static final int SIGNATURE_BYTES = 16;
    private static final int LIST_SEARCH_BYTES = 4096;

    /** Kinds that people are likely to try, by how they start, so that a refusal can name them. */
    private static final Map<String, String> OTHER_KINDS = Map.of(
            "0&\u00B2u.*", "a Windows Media file",
            "#!AMR.*", "an AMR recording",
            "\u000Bw.*", "Dolby Digital sound",
            "\0\0\1\u00BA.*", "an MPEG video",
            "wvpk.*", "a WavPack file",
            "MAC .*", "a Monkey's Audio file",
            "riff.*", "a Wave64 file",
            "Creative Voice.*", "a Creative Voice file",
            "\\.RMF.*", "a RealMedia file",
            "\u00FF[\u00F4-\u00F7\u00FC\u00FD].*", "MPEG sound of layer I or II");

    /** These name other files or addresses, which FFmpeg would go on to open. */
    private static final Pattern PLAYLIST =
            Pattern.compile("(?i)\\A(ffconcat|#EXTM3U|\\[playlist])|<MPD|CompositionPlaylist");

    @FunctionalInterface
    private interface Decoder {
        Sound decode(SoundInput input, Progress progress) throws IOException;
    }

    private static final Map<String, Decoder> DECODERS = Map.of(
            "(RIFF|RIFX|RF64|BW64)....WAVE.*", WavDecoder::decode,
            "FORM....AIF[FC].*", AiffDecoder::decode,
            "(\\.snd|dns\\.).*", AuDecoder::decode,
            "caff.*", CafDecoder::decode,
            "fLaC.*", FlacCodec::decodeFile,
            "OggS.*", OggDecoder::decode,
            "\0...(ftyp|moov|wide|free|skip).*|....mdat.*", Mp4Decoder::decode,
            "\u001AE\u00DF\u00A3.*", MatroskaDecoder::decode,
            "RIFF....AVI .*", AviDecoder::decode,
            "FLV\1.*", FlvDecoder::decode);

    private SoundReader() {}

    public static Sound read(Path file, Progress progress) throws IOException {
        return read(file, Ffmpeg::onPath, progress);
    }

    /** What Dualcam cannot decode itself goes to FFmpeg, if there is one. */
    static Sound read(Path file, Supplier<Optional<Ffmpeg>> installed, Progress progress) throws IOException {
        if (Files.isRegularFile(file)) {
            return read(file, file.toString(), installed, progress);
        }
        byte[] content = UserFiles.readBytes(file, LARGEST_PIPE_BYTES);
        Path copy = Files.createTempFile("dualcam", ".sound");
        try {
            return read(Files.write(copy, content), file.toString(), installed, progress);
        } finally {
            PatientFiles.delete(copy);
        }
    }

    static Sound read(String name, byte[] content, Progress progress) throws IOException {
        return read(SoundInput.of(name, content), progress);
    }

    /** Whether a file starts like one that has sound. It may still turn out to be damaged. */
    public static boolean recognises(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            SoundInput input = withoutTags(SoundInput.of(file.toString(), channel));
            // Phones keep their photographs in the container of MP4.
            return !startsLike(input, "....ftyp(hei.|mif1|avif).*")
                    && (decoderFor(input).isPresent()
                            || byStart(input, OTHER_KINDS).isPresent());
        }
    }

    private static Sound read(Path file, String name, Supplier<Optional<Ffmpeg>> installed, Progress progress)
            throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            SoundInput input = SoundInput.of(name, channel);
            try {
                return read(input, progress);
            } catch (UnsupportedSoundException unsupported) {
                return installed
                        .get()
                        .orElseThrow(() -> unsupported)
                        .decode(file, input, progress)
                        .orElseThrow(() -> new BadInputException(
                                unsupported.finding() + " FFmpeg cannot get sound from it either."
                                        + " Choose another file, or export this one as WAV.",
                                unsupported));
            }
        }
    }

    private static Sound read(SoundInput file, Progress progress) throws IOException {
        if (file.size() == 0) {
            throw file.refusal("is empty. Choose another file.");
        }
        SoundInput input = withoutTags(file);
        Optional<Decoder> decoder = decoderFor(input);
        if (decoder.isPresent()) {
            return decoder.get().decode(input, progress);
        }
        if (startsLike(input, "MThd.*")) {
            throw input.refusal("is a MIDI score, which holds notes and no sound. Play it into a WAV file first.");
        }
        if (PLAYLIST.matcher(input.text(0, LIST_SEARCH_BYTES)).find()) {
            throw input.refusal("is a playlist, not a sound. Choose one of the files that it names.");
        }
        throw byStart(input, OTHER_KINDS).map(input::unsupported).orElseGet(input::unrecognised);
    }

    private static Optional<Decoder> decoderFor(SoundInput input) throws IOException {
        Optional<Decoder> signed = byStart(input, DECODERS);
        if (signed.isPresent() || byStart(input, OTHER_KINDS).isPresent()) {
            return signed;
        }
        // These have no signature, only a pattern that repeats.
        if (TransportStreamDecoder.recognises(input)) {
            return Optional.of(TransportStreamDecoder::decode);
        }
        if (Mp3Decoder.recognises(input)) {
            return Optional.of(Mp3Decoder::decode);
        }
        return AdtsDecoder.recognises(input) ? Optional.of(AdtsDecoder::decode) : Optional.empty();
    }

    private static <T> Optional<T> byStart(SoundInput input, Map<String, T> choices) throws IOException {
        for (Map.Entry<String, T> choice : choices.entrySet()) {
            if (startsLike(input, choice.getKey())) {
                return Optional.of(choice.getValue());
            }
        }
        return Optional.empty();
    }

    private static boolean startsLike(SoundInput input, String pattern) throws IOException {
        return input.text(0, SIGNATURE_BYTES).matches("(?s)" + pattern);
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
