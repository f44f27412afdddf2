package dev.dualcam.emulator.stv0680;

import dev.dualcam.emulator.panel.Whistler;
import dev.dualcam.emulator.sensor.Framing;
import dev.dualcam.emulator.sensor.Lamp;
import dev.dualcam.emulator.sensor.Photograph;
import dev.dualcam.emulator.sensor.Scene;
import dev.dualcam.library.Disk;
import dev.dualcam.library.Library;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.media.Entry;
import dev.dualcam.media.Picture;
import dev.dualcam.media.SampleEncoding;
import dev.dualcam.testing.BareRoll;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Makes the rolls of sample-captures/ by using the demo cameras. Its argument is a folder with no such rolls in it. */
public final class SampleCaptureGenerator {
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2001-12-24T18:30:00Z"), ZoneOffset.UTC);
    private static final String SPOKEN = "This is the demo camera. That clip was the rocket, on its pad at dusk.";
    private static final int SET_AEC_MODE = 0x0D;
    private static final int MANUAL = 0x0100;
    private static final int SET_GAIN_AND_EXP = 0x11;
    private static final int CLIP_FRAMES = 25;
    /** The exposure that a camera's metering would give each photograph, in lines. */
    private static final Map<Photograph, Integer> EXPOSURES =
            Map.of(Photograph.CAT, 235, Photograph.COFFEE, 148, Photograph.ROCKET, 270, Photograph.DEEP_FIELD, 225);

    private static final Map<Photograph, Lamp> LAMPS = Map.of(
            Photograph.CAT,
            Lamp.SHADE,
            Photograph.COFFEE,
            Lamp.WARM,
            Photograph.ROCKET,
            Lamp.SUN,
            Photograph.DEEP_FIELD,
            Lamp.WHITE);

    private static final int DIM_LIGHT_GAIN = 24;

    private final Stv0680Emulator camera;
    private final RawHost host;
    private int gain;
    private Photograph subject = Photograph.CAT;
    private Framing framing = Framing.WHOLE;
    private Lamp lamp = Lamp.WHITE;

    private SampleCaptureGenerator(String model) throws IOException {
        camera = new Stv0680Emulator(DemoCameras.spec(model).withPacing(false).withScene(new Scene() {
            @Override
            public Picture view(double seconds, int width, int height) {
                return framing.of(subject.picture(), width, height);
            }

            @Override
            public Lamp lamp(double seconds) {
                return lamp;
            }
        }));
        host = new RawHost(camera);
        host.send(SET_AEC_MODE, MANUAL);
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Path.of(args[0]);
        new SampleCaptureGenerator(DemoCameras.CIF).shootCifRoll().save("STV0681 CIF camera", folder.resolve("cif"));
        new SampleCaptureGenerator(DemoCameras.VGA).shootVgaRoll().save("STV0681 VGA camera", folder.resolve("vga"));
    }

    private SampleCaptureGenerator shootCifRoll() throws IOException, InterruptedException {
        CameraBody body = camera.body();
        shoot(Photograph.CAT, 0.4, 0.5, 1);
        shoot(Photograph.COFFEE, 0.4, 0.5, 1);
        shoot(Photograph.ROCKET, 0.5, 0.5, 1);
        shoot(Photograph.DEEP_FIELD, 0.1, 0.05, 1.7);
        shoot(Photograph.COFFEE, 0.48, 0.05, 1.6);
        shoot(Photograph.CAT, 0.62, 0.55, 1.3);
        shoot(Photograph.ROCKET, 0.5, 1, 1.35);
        shoot(Photograph.COFFEE, 0.75, 1, 1.5);
        gain = DIM_LIGHT_GAIN;
        body.setLight(0.4);
        shoot(Photograph.CAT, 0.6, 1, 1.7);
        gain = 0;
        body.setLight(1);
        body.recordMemo(
                SampleEncoding.UNSIGNED.recode(Whistler.samples(22_056), SampleEncoding.SIGNED),
                MemoMarking.RESERVED_FLAG);
        body.setLowResolution(true);
        shoot(Photograph.CAT, 0.27, 0.25, 2.4);
        shoot(Photograph.DEEP_FIELD, 0.85, 0.65, 2.6);
        shoot(Photograph.COFFEE, 0.3, 0.85, 2.3);
        aimAt(Photograph.ROCKET);
        for (int frame = 0; frame < CLIP_FRAMES; frame++) {
            double eased = (1 - Math.cos(Math.PI * frame / (CLIP_FRAMES - 1))) / 2;
            framing = new Framing(0.5, 1 - 0.5 * eased, 2.1 - 0.5 * eased);
            body.takeClipFrame(frame == 0);
        }
        body.recordMemo(speak(), MemoMarking.NO_GEOMETRY);
        return this;
    }

    private SampleCaptureGenerator shootVgaRoll() throws IOException {
        shoot(Photograph.COFFEE, 0.4, 0.5, 1);
        shoot(Photograph.ROCKET, 0.5, 0.5, 1);
        shoot(Photograph.DEEP_FIELD, 0.3, 0.2, 1.1);
        camera.body().setLowResolution(true);
        shoot(Photograph.CAT, 0.5, 0.5, 1);
        shoot(Photograph.COFFEE, 0.48, 0.05, 1.6);
        return this;
    }

    private void aimAt(Photograph photograph) throws IOException {
        subject = photograph;
        lamp = gain == DIM_LIGHT_GAIN ? Lamp.TUNGSTEN : LAMPS.get(photograph);
        host.send(SET_GAIN_AND_EXP, gain << Byte.SIZE, HexFormat.of().toHexDigits(EXPOSURES.get(photograph)));
    }

    private void shoot(Photograph photograph, double panX, double panY, double zoom) throws IOException {
        aimAt(photograph);
        framing = new Framing(panX, panY, zoom);
        camera.body().takePicture();
    }

    private static byte[] speak() throws IOException, InterruptedException {
        List<Process> pipeline = ProcessBuilder.startPipeline(List.of(
                new ProcessBuilder("espeak-ng", "--stdout", SPOKEN),
                new ProcessBuilder("sox -R -t wav - -t raw -e unsigned -b 8 -r 11025 - gain -3".split(" "))));
        byte[] samples = pipeline.get(1).getInputStream().readAllBytes();
        if (pipeline.get(0).waitFor() != 0 || pipeline.get(1).waitFor() != 0) {
            throw new IOException("espeak-ng or sox failed");
        }
        return Arrays.copyOf(samples, samples.length / 8 * 8);
    }

    private void save(String cameraName, Path folder) throws IOException {
        Path scratch = Files.createTempDirectory(folder.toAbsolutePath().getParent(), "library");
        ByteArrayOutputStream headers = new ByteArrayOutputStream();
        Roll roll;
        try (BareRoll writer = BareRoll.start(
                new Library(scratch, Disk.DURABLE, CLOCK),
                Manifest.Origin.DOWNLOAD,
                new RollCamera(cameraName, false, true, Map.of()))) {
            for (Entry entry : camera.entries()) {
                writer.add(entry);
                headers.writeBytes(entry.header().toBytes());
            }
            roll = writer.finish();
        }
        Files.move(roll.folder(), folder);
        Files.write(Path.of(folder + DemoCameras.HEADERS_SUFFIX), headers.toByteArray());
        try (Stream<Path> leftovers = Files.walk(scratch)) {
            for (Path leftover : leftovers.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(leftover);
            }
        }
    }
}
