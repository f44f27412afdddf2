package dev.dualcam.format.sound;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.FormatVersions;
import dev.dualcam.common.Json;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Quantities;
import dev.dualcam.common.UserFiles;
import dev.dualcam.media.Sound;
import dev.dualcam.media.SoundEvent;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.SoundBank;
import dev.dualcam.sound.SoundEdit;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A bank in one portable file: a zip of bank.json, which has the edits, and each event's untrimmed source as a
 * floating-point WAV file. Nothing in it is ever unpacked to the disk.
 */
public final class BankFile {
    public static final String EXTENSION = "dcbank";

    private static final int VERSION = 1;
    private static final String FORMAT = "dualcam-sound-bank";
    private static final String INDEX = "bank.json";
    private static final int LARGEST_INDEX_BYTES = 256 << 10;
    private static final int LARGEST_SOURCE_BYTES = 32 << 20;

    /** A fixed date on every entry, so that the same bank always makes the same file. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2001, 5, 1, 0, 0);

    private BankFile() {}

    /** Whether the file starts as a zip does, which no sound file does. */
    public static boolean recognises(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1).equals("PK\u0003\u0004");
        }
    }

    public static void write(SoundBank bank, Path file) throws IOException {
        ObjectNode index = Json.object().put("format", FORMAT).put("version", VERSION);
        ObjectNode sounds = index.putObject("sounds");
        bank.withinLimit().sounds().forEach((event, sound) -> sounds.set(event.key(), toJson(sound)));
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(content)) {
            put(zip, INDEX, Json.bytes(index));
            for (Map.Entry<SoundEvent, BankSound> sound : bank.sounds().entrySet()) {
                put(
                        zip,
                        sourceName(sound.getKey()),
                        WavWriter.floatingPoint(sound.getValue().source()));
            }
        }
        DurableFiles.save(file, content.toByteArray());
    }

    public static SoundBank read(Path file) throws IOException {
        if (!recognises(file)) {
            throw Files.exists(file) ? notABank(file) : new NoSuchFileException(file.toString());
        }
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            SoundBank bank = SoundBank.EMPTY;
            for (Map.Entry<String, JsonNode> listed :
                    readIndex(zip, file).path("sounds").properties()) {
                SoundEvent event = EventNames.parse(listed.getKey());
                String name = sourceName(event) + " in " + file;
                byte[] wav = get(zip, sourceName(event), LARGEST_SOURCE_BYTES, file);
                BankSound sound = fromJson(listed.getValue(), SoundReader.read(name, wav, Progress.NONE), name);
                bank = bank.with(event, sound).withinLimit();
            }
            return bank;
        } catch (ZipException | EOFException broken) {
            throw new BadInputException(file + " is damaged or cut short. Copy or save the bank again.", broken);
        }
    }

    private static ObjectNode readIndex(ZipFile zip, Path file) throws IOException {
        if (zip.getEntry(INDEX) == null) {
            throw notABank(file);
        }
        String name = INDEX + " in " + file;
        ObjectNode index = Json.parseObject(UserFiles.decode(get(zip, INDEX, LARGEST_INDEX_BYTES, file), name), name);
        int version = index.path("version").asInt();
        if (!index.path("format").asText().equals(FORMAT) || version < 1) {
            throw notABank(file);
        }
        FormatVersions.refuseNewer(file, version, VERSION);
        return index;
    }

    private static ObjectNode toJson(BankSound sound) {
        SoundEdit edit = sound.edit();
        ObjectNode json = Json.object().put("name", sound.name()).put("startSeconds", edit.startSeconds());
        if (Double.isFinite(edit.endSeconds())) {
            json.put("endSeconds", edit.endSeconds());
        }
        double longest = sound.source().seconds();
        return json.put("fadeInSeconds", Math.min(longest, edit.fadeInSeconds()))
                .put("fadeOutSeconds", Math.min(longest, edit.fadeOutSeconds()))
                .put("gainDecibels", edit.gainDecibels())
                .put("normalise", edit.normalise());
    }

    private static BankSound fromJson(JsonNode json, Sound source, String name) throws BadInputException {
        SoundEdit edit = new SoundEdit(
                json.path("startSeconds").asDouble(),
                json.path("endSeconds").asDouble(SoundEdit.TO_THE_END),
                json.path("fadeInSeconds").asDouble(),
                json.path("fadeOutSeconds").asDouble(),
                json.path("gainDecibels").asDouble(),
                json.path("normalise").asBoolean());
        edit.check(source, name);
        return new BankSound(json.path("name").asText().replaceAll("\\p{Cc}", " "), source, edit);
    }

    private static String sourceName(SoundEvent event) {
        return "sounds/" + event.key() + ".wav";
    }

    private static void put(ZipOutputStream zip, String name, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(ENTRY_TIME);
        zip.putNextEntry(entry);
        zip.write(content);
    }

    private static byte[] get(ZipFile zip, String name, int limitBytes, Path file) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new BadInputException(file + " is damaged: it has no " + name + ". Copy or save the bank again.");
        }
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] content = in.readNBytes(limitBytes);
            if (in.read() >= 0) {
                throw new BadInputException(
                        name + " in " + file + " is too large: the limit is " + Quantities.bytes(limitBytes) + ".");
            }
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("wrong checksum for " + name);
            }
            return content;
        }
    }

    private static BadInputException notABank(Path file) {
        return new BadInputException(
                file + " is not a Dualcam sound bank. Make one on the Sounds screen, or with \"sounds build\".");
    }
}
