package dev.dualcam.service.decode;

import dev.dualcam.camera.FrameSink;
import dev.dualcam.camera.StreamDecoder;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Destinations;
import dev.dualcam.common.Progress;
import dev.dualcam.media.Frame;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a capture from start to end, which may be a pipe, and writes every whole frame. It overwrites no file. */
public final class CaptureDecoding implements FrameSink {
    private static final int CHUNK_BYTES = 256 * 1024;

    /** A capture of noise could otherwise fill the report. */
    private static final int MOST_SIZES_LISTED = 16;

    private final FrameOutput output;
    private final Set<String> sizes = new LinkedHashSet<>();
    private long frames;

    private CaptureDecoding(FrameOutput output) {
        this.output = output;
    }

    /** Throws if the capture holds no whole frame. */
    public static DecodeReport run(DecodeRequest request, Progress progress) throws IOException {
        Path capture = request.capture();
        if (Files.isDirectory(capture)) {
            throw new BadInputException(capture + " is a folder. Give the name of a capture.");
        }
        try (InputStream in = Files.newInputStream(capture);
                FrameOutput output = openOutput(request)) {
            CaptureDecoding decoding = new CaptureDecoding(output);
            StreamDecoder decoder = request.kind().decoder().apply(decoding);
            long total = Files.size(capture);
            long done = 0;
            progress.step("Decoding " + capture.getFileName());
            byte[] chunk = new byte[CHUNK_BYTES];
            for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
                progress.checkCancelled();
                decoder.accept(chunk, length);
                done += length;

                progress.update(total == 0 ? 0 : (double) done / total);
            }
            decoder.finish();
            if (decoding.frames == 0) {
                throw new BadInputException(capture + whyNothing(done, decoder.lostFrames(), request.kind()));
            }
            return new DecodeReport(
                    decoding.frames,
                    decoder.lostFrames(),
                    decoder.mendedCodes(),
                    List.copyOf(decoding.sizes),
                    output.finish());
        }
    }

    @Override
    public void accept(Frame frame) throws IOException {
        output.accept(frame);
        count(frame);
    }

    @Override
    public void acceptJpeg(Picture picture, byte[] jpeg) throws IOException {
        output.acceptJpeg(picture, jpeg);
        count(picture);
    }

    private void count(Frame frame) {
        frames++;
        if (sizes.size() < MOST_SIZES_LISTED) {
            sizes.add(frame.width() + "x" + frame.height());
        }
    }

    private static String whyNothing(long bytes, long lostFrames, BusFormat kind) {
        if (bytes == 0) {
            return " is empty.";
        }
        return " holds no whole frame"
                + (lostFrames == 0 ? ". " : ", only " + lostFrames + " cut short or damaged. Capture for longer. ")
                + kind.expectation();
    }

    private static FrameOutput openOutput(DecodeRequest request) throws IOException {
        Destinations.createFolder(request.folder());
        String name = freeName(request);
        return request.format().isVideo() ? new FrameVideo(request, name) : new NumberedPictures(request, name);
    }

    /** The capture's base name, or that with "_2" and so on if an earlier run has left files under it. */
    private static String freeName(DecodeRequest request) throws IOException {
        String base = String.valueOf(request.capture().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        for (int attempt = 1; ; attempt++) {
            String name = attempt == 1 ? base : base + "_" + attempt;
            Pattern taken = Pattern.compile(
                    Pattern.quote(name) + "(-\\d+)?\\." + request.format().extension(), Pattern.CASE_INSENSITIVE);
            try (Stream<Path> files = Files.list(request.folder())) {
                if (files.noneMatch(file ->
                        taken.matcher(String.valueOf(file.getFileName())).matches())) {
                    return name;
                }
            }
        }
    }
}
