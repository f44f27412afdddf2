package dev.dualcam.service.scanner;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.camera.stv0680.protocol.Opcode;
import dev.dualcam.common.Threads;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Look;
import dev.dualcam.emulator.stv0680.Quirk;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.format.video.StudioColour;
import dev.dualcam.library.Library;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.media.Picture;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import dev.dualcam.service.finder.FakeBus;
import dev.dualcam.service.http.Access;
import dev.dualcam.service.live.ErasePermission;
import dev.dualcam.service.live.LiveFeed;
import dev.dualcam.service.live.LiveStatistics;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.LiveCameras;
import dev.dualcam.testing.OddFirmware;
import dev.dualcam.testing.Tools;
import dev.dualcam.testing.VirtualTime;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The protocol, asked by hand. {@link ScannerIT} has a real client. */
class ScannerServerTest {
    private static final String FEEDER = "<pwg:InputSource>Feeder</pwg:InputSource>";
    private static final String FLATBED = "<pwg:InputSource>Platen</pwg:InputSource>";

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final List<String> failures = new CopyOnWriteArrayList<>();
    private Stv0680Emulator emulator;
    private volatile CameraSession session;
    private volatile DevelopSettings look = DevelopSettings.DEFAULT;
    private ScannerServer server;

    @TempDir
    Path folder;

    @BeforeEach
    void start() throws IOException {
        emulator = new Stv0680Emulator(Stv0680Spec.cif());
        session = LiveCameras.onUsb(emulator);
        server = serve(Access.loopback(0));
    }

    private ScannerServer serve(Access access) throws IOException {
        return ScannerServer.start(access, false, new ScannerServer.Host() {
            @Override
            public Optional<CameraSession> camera() {
                return Optional.ofNullable(session);
            }

            @Override
            public DevelopSettings look() {
                return look;
            }

            @Override
            public Library library() {
                return new Library(folder);
            }

            @Override
            public void failed(String reason) {
                failures.add(reason);
            }
        });
    }

    @AfterEach
    void stop() {
        server.close();
        session.close();
    }

    private HttpResponse<byte[]> send(String method, String url, String body, String... headers) throws Exception {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url)).method(method, HttpRequest.BodyPublishers.ofString(body));
        return client.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofByteArray());
    }

    private String get(String path) throws Exception {
        return text(send("GET", server.url() + path, ""));
    }

    private static String text(HttpResponse<byte[]> response) {
        return new String(response.body(), StandardCharsets.UTF_8);
    }

    private static String settings(String fields) {
        return "<scan:ScanSettings xmlns:scan='s' xmlns:pwg='p'>" + fields + "</scan:ScanSettings>";
    }

    private HttpResponse<byte[]> post(String body, String... headers) throws Exception {
        return send("POST", server.url() + "/ScanJobs", body, headers);
    }

    private String job(String fields) throws Exception {
        HttpResponse<byte[]> response = post(settings(fields));
        assertThat(response.statusCode()).as(text(response)).isEqualTo(201);
        return response.headers().firstValue("Location").orElseThrow();
    }

    private List<BufferedImage> scan(String fields) throws Exception {
        String next = job(fields) + "/NextDocument";
        List<BufferedImage> pages = new ArrayList<>();
        for (var page = send("GET", next, ""); page.statusCode() != 404; page = send("GET", next, "")) {
            assertThat(page.statusCode()).as(text(page)).isIn(200, 503);
            if (page.statusCode() == 200) {
                pages.add(ImageIO.read(new ByteArrayInputStream(page.body())));
            }
        }
        return pages;
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    @Test
    void theFeederHoldsEachStillAtItsOwnSizeAndNoClipOrMemo() throws Exception {
        emulator.load(List.of(Entries.picture(StillFormat.QCIF, 1), Entries.memo(2000, 2)))
                .load(Entries.clip(3, 3))
                .takePictures(1);

        assertThat(scan(FEEDER)).extracting(BufferedImage::getWidth).containsExactly(176, 352);
        assertThat(get("/ScannerStatus")).contains("Idle", "ScannerAdfEmpty", "JobCompletedSuccessfully");
        assertThat(emulator.entries()).hasSize(6);
    }

    @Test
    void aPictureThatCannotBeReadHoldsUpNoOtherAndIsNamedAtTheEnd() throws Exception {
        session.close();
        emulator = new Stv0680Emulator(Stv0680Spec.cif(), new VirtualTime()).takePictures(3);
        session = LiveCameras.sessionOf(
                OddFirmware.open(emulator, request -> {
                    if (request.request() == Opcode.UPLOAD_IMAGE.id() && request.value() == 0) {
                        throw new LinkException(LinkException.Reason.NOISE, "The line is noisy.");
                    }
                    return Optional.empty();
                }),
                emulator);
        String next = job(FEEDER) + "/NextDocument";

        assertThat(send("GET", next, "").statusCode()).isEqualTo(200);
        assertThat(send("GET", next, "").statusCode()).isEqualTo(200);
        assertThat(send("GET", next, "").statusCode()).isEqualTo(409);
        assertThat(failures).containsExactly("Entry 1 could not be read. The line is noisy.");
    }

    @Test
    void aRegionGreyAndJpegAreHonoured() throws Exception {
        emulator.takePictures(1);
        BufferedImage whole = scan(FEEDER).get(0);

        BufferedImage part = scan(FEEDER
                        + "<pwg:XOffset>300</pwg:XOffset><pwg:YOffset>20</pwg:YOffset><pwg:Width>99</pwg:Width><pwg:Height>30</pwg:Height>")
                .get(0);
        BufferedImage grey =
                scan(FEEDER + "<scan:ColorMode>Grayscale8</scan:ColorMode>").get(0);
        HttpResponse<byte[]> jpeg = send(
                "GET",
                job(
                                FEEDER
                                        + "<scan:ColorMode>Grayscale8</scan:ColorMode><pwg:DocumentFormat>image/jpeg</pwg:DocumentFormat>")
                        + "/NextDocument",
                "");

        assertThat(pixels(part)).isEqualTo(pixels(whole.getSubimage(300, 20, 52, 30)));
        assertThat(grey.getRaster().getNumBands()).isEqualTo(1);
        int pixel = whole.getRGB(100, 100);
        assertThat((double) grey.getRaster().getSample(100, 100, 0))
                .isCloseTo(
                        0.3 * Picture.red(pixel) + 0.59 * Picture.green(pixel) + 0.11 * Picture.blue(pixel),
                        within(1.5));
        assertThat(jpeg.headers().firstValue("Content-Type")).contains("image/jpeg");
        assertThat(jpeg.body()).startsWith(0xFF, 0xD8);
    }

    private Path scanToFile(String mediaType, String mode, int across, int down) throws Exception {
        String job = job(FEEDER + "<scan:DocumentFormatExt>" + mediaType + "</scan:DocumentFormatExt><scan:ColorMode>"
                + mode + "</scan:ColorMode><scan:XResolution>" + across + "</scan:XResolution><scan:YResolution>" + down
                + "</scan:YResolution>");
        HttpResponse<byte[]> page = send("GET", job + "/NextDocument", "");
        assertThat(page.headers().firstValue("Content-Type")).contains(mediaType);
        return Files.write(folder.resolve("page." + mediaType.replaceFirst(".*/", "")), page.body());
    }

    @ParameterizedTest
    @CsvSource({
        "image/jpeg, RGB24, 300, 300, 352x288 300 300 inches 300 300",
        "image/jpeg, Grayscale8, 75, 150, 88x144 75 150 inches 75 150",
        "image/png, RGB24, 600, 600, 704x576 23622 23622 meters",
        "image/png, Grayscale8, 100, 200, 117x192 3937 7874 meters"
    })
    void aScanIsScaledToItsResolutionAndStatesIt(String type, String mode, int across, int down, String stated)
            throws Exception {
        Tools.require("exiftool", "libimage-exiftool-perl");
        emulator.takePictures(1);
        String tags = "-ImageSize -JFIF:XResolution -JFIF:YResolution -JFIF:ResolutionUnit -EXIF:XResolution"
                + " -EXIF:YResolution -PixelsPerUnitX -PixelsPerUnitY -PixelUnits -Warning";

        Tools.Result read =
                Tools.run("exiftool", "-s3", List.of(tags.split(" ")), scanToFile(type, mode, across, down));

        assertThat(read.out().strip().replace('\n', ' ')).isEqualTo(stated);
    }

    @ParameterizedTest
    @CsvSource({"RGB24, 300", "Grayscale8, 600"})
    void aPdfHasThePictureOnAPageOfTheBedsSize(String mode, int dotsPerInch) throws Exception {
        Tools.require("pdftoppm", "poppler-utils");
        emulator.takePictures(1);
        BufferedImage picture = scan(FEEDER).get(0);
        Path pdf = scanToFile("application/pdf", mode, dotsPerInch, dotsPerInch);

        Tools.Result drawing = Tools.run("pdftoppm", "-r", 300, "-png", "-singlefile", pdf, folder.resolve("drawn"));

        assertThat(drawing.assertSucceeded().err()).isEmpty();
        BufferedImage drawn = ImageIO.read(folder.resolve("drawn.png").toFile());
        assertThat(drawn.getWidth()).isBetween(352, 353);
        assertThat(drawn.getHeight()).isBetween(288, 289);
        int[] wanted = pixels(picture);
        int[] found = pixels(drawn.getSubimage(0, 0, 352, 288));
        assertThat(IntStream.range(0, wanted.length)
                        .map(at -> Math.abs(StudioColour.luma(wanted[at]) - StudioColour.luma(found[at])))
                        .average()
                        .orElseThrow())
                .isLessThan(6);
    }

    @Test
    void itKeepsItsIdentityWhateverTheToken() throws Exception {
        Set<String> described = new HashSet<>();
        for (String token : List.of("a".repeat(16), "b".repeat(16))) {
            server.close();
            server = serve(Access.at(InetAddress.getLoopbackAddress(), 0, token));
            described.add(get("/ScannerCapabilities"));
        }

        assertThat(described)
                .singleElement()
                .asString()
                .containsPattern("<pwg:SerialNumber>([-\\p{XDigit}]{36})<(?s:.*)<scan:UUID>\\1<")
                .contains("<scan:MaxPhysicalWidth>352<", "<scan:MaxPhysicalHeight>288<")
                .contains("<scan:MaxOpticalYResolution>300<", "<scan:XResolution>75<", ">application/pdf<");
    }

    @Test
    void theBedsFollowTheUsersLook() throws Exception {
        look = DevelopSettings.DEFAULT.withLook(Look.NONE);

        assertThat(get("/ScannerCapabilities")).contains("<scan:MaxWidth>356<").doesNotContain(">352<");
        assertThat(scan(FLATBED)).extracting(BufferedImage::getWidth).containsExactly(356);
    }

    @Test
    void theFlatbedIsAsLargeAsAPictureOfAnUnlistedSize() throws Exception {
        session.close();
        emulator = new Stv0680Emulator(Stv0680Spec.vga().withQuirks(Quirk.UNLISTED_SIZE));
        emulator.body().setLowResolution(true);
        session = LiveCameras.onUsb(emulator);

        assertThat(get("/ScannerCapabilities")).contains("<scan:MaxWidth>324<").doesNotContain(">320<");
        assertThat(scan(FLATBED)).extracting(BufferedImage::getWidth).containsExactly(324);
    }

    @Test
    void bothBedsWorkWhileTheWindowShowsAPreview() throws Exception {
        emulator.takePictures(2);
        LiveFeed feed = new LiveFeed(
                session.submit((camera, progress) -> LiveCameras.mode(camera, "preview"))
                        .await(),
                ErasePermission.NONE);
        Job<LiveStatistics> live = session.submit(feed);

        assertThat(scan(FEEDER)).hasSize(2);
        assertThat(scan(FLATBED)).hasSize(1);

        assertThat(live.result()).isNotDone();
        assertThat(emulator.entries()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"demo:cpia, 352", "demo:stv0974, 640"})
    void theFlatbedTakesFromAnyLiveSource(String address, int width) throws Exception {
        session.close();
        session = new FakeBus().finder().open(CameraAddress.parse(address), Trace.NONE);

        assertThat(get("/ScannerCapabilities")).contains("<scan:MaxWidth>" + width + "<");
        assertThat(scan(FLATBED)).extracting(BufferedImage::getWidth).containsExactly(width);
        assertThat(text(post(settings(FEEDER)))).contains("stores no pictures");
    }

    @Test
    void aFullCameraFeedsItsPicturesButTakesNoFreshOne() throws Exception {
        int room = session.submit(
                        (camera, progress) -> camera.storage().status().picturesLeft())
                .await();
        emulator.load(Entries.pictures(StillFormat.CIF, room, 1));

        HttpResponse<byte[]> refusal = post(settings(FLATBED));

        assertThat(refusal.statusCode()).isEqualTo(409);
        assertThat(failures).singleElement().asString().startsWith("The camera is full");
        assertThat(get("/ScannerStatus")).contains("Idle", "ScannerAdfLoaded");
        assertThat(emulator.entries()).hasSize(room);
    }

    @Test
    void unpluggingEndsTheJobAndStopsTheScanner() throws Exception {
        emulator.takePictures(1);
        String job = job(FEEDER);
        emulator.cable().unplug();

        assertThat(send("GET", job + "/NextDocument", "").statusCode()).isEqualTo(409);
        assertThat(get("/ScannerStatus")).contains("Stopped", "Aborted");
        assertThat(get("/ScannerCapabilities")).contains("MaxWidth");
        assertThat(post(settings(FLATBED)).statusCode()).isEqualTo(409);
    }

    @Test
    void aCameraThatIsHeldBySomethingElseIsCalledBusy() throws Exception {
        Job<Boolean> other = session.submit((camera, progress) -> {
            while (!progress.isCancelled()) {
                Threads.pause(Duration.ofMillis(20));
            }
            return true;
        });

        assertThat(get("/ScannerStatus")).contains("<pwg:State>Processing<");
        other.cancel();
        await().until(() -> get("/ScannerStatus").contains("<pwg:State>Idle<"));
    }

    @Test
    void oneJobRunsAtATimeUntilItIsCancelled() throws Exception {
        emulator.takePictures(2);
        String first = job(FEEDER);

        assertThat(post(settings(FLATBED)).statusCode()).isEqualTo(503);
        assertThat(send("DELETE", first, "").statusCode()).isEqualTo(200);

        assertThat(send("GET", first + "/NextDocument", "").statusCode()).isEqualTo(404);
        assertThat(scan(FLATBED)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "Origin, http://localhost:8000",
        "Origin, null",
        "Sec-Fetch-Site, same-site",
        "Referer, http://localhost/",
        "Content-Type, text/plain"
    })
    void aWebPageCannotStartAScan(String header, String value) throws Exception {
        assertThat(post(settings(FLATBED), header, value).statusCode()).isEqualTo(403);
        assertThat(get("/ScannerStatus")).doesNotContain("JobInfo");
    }

    @Test
    void badRequestsAreRefused() throws Exception {
        Path secret = Files.writeString(folder.resolve("secret"), "Platen");
        String entity = "<!DOCTYPE a [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>"
                + settings("<pwg:InputSource>&e;</pwg:InputSource>");

        for (String malformed : List.of(
                "",
                "<a",
                "<a/>",
                entity,
                settings("<a>".repeat(500) + "</a>".repeat(500)),
                settings("<pwg:Width>-1</pwg:Width>"))) {
            assertThat(post(malformed).statusCode()).as(malformed).isEqualTo(400);
        }
        for (String other : List.of(
                "<scan:XResolution>1201</scan:XResolution>",
                "<scan:YResolution>0</scan:YResolution>",
                "<pwg:DocumentFormat>image/tiff</pwg:DocumentFormat>",
                "<scan:ColorMode>BlackAndWhite1</scan:ColorMode>",
                "<pwg:XOffset>352</pwg:XOffset>")) {
            failures.clear();
            HttpResponse<byte[]> refusal = post(settings(other));
            assertThat(refusal.statusCode()).as(other).isEqualTo(409);
            assertThat(failures).containsExactly(text(refusal).strip());
        }
        assertThat(post(settings(" ".repeat(100_000))).statusCode()).isEqualTo(413);
        assertThat(send("GET", server.url() + "/ScanJobs", "").statusCode()).isEqualTo(405);
        assertThat(send("GET", server.url() + "/ScanJobs/0123/NextDocument", "").statusCode())
                .isEqualTo(404);
    }
}
