package dev.dualcam.service.decode;

import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Threads;
import dev.dualcam.format.image.PhotoInfo;
import dev.dualcam.library.picture.OutputOptions;
import dev.dualcam.library.picture.PictureRenderer;
import dev.dualcam.media.Frame;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import dev.dualcam.service.Job;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.LongStream;

/** Writes each frame as NAME-000001.jpg and so on. A few are compressed at once, and the decoder waits for the oldest. */
final class NumberedPictures implements FrameOutput {
    private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

    private final DecodeRequest request;
    private final String name;
    private final PictureRenderer renderer = new PictureRenderer();
    private final ExecutorService pool = Executors.newFixedThreadPool(THREADS, Threads.daemons("writing frames"));
    private final Deque<Job<Path>> underWay = new ArrayDeque<>();
    private long count;

    NumberedPictures(DecodeRequest request, String name) {
        this.request = request;
        this.name = name;
    }

    @Override
    public void accept(Frame frame) throws IOException {
        Frame kept = frame instanceof RawFrame raw ? raw.copy() : ((Picture) frame).copy();
        OutputOptions output = OutputOptions.DEFAULT.withFormat(request.format().image());
        write(progress -> renderer.render(kept, PhotoInfo.UNKNOWN, request.settings(), output));
    }

    @Override
    public void acceptJpeg(Picture picture, byte[] jpeg) throws IOException {
        if (request.format() == DecodeFormat.JPEG) {
            write(progress -> jpeg);
        } else {
            accept(picture);
        }
    }

    @Override
    public List<Path> finish() throws IOException {
        awaitAllBut(0);
        return LongStream.of(1, count)
                .filter(number -> count > 0)
                .distinct()
                .mapToObj(this::file)
                .toList();
    }

    /** Lets the files under way finish, so that none is left half written. */
    @Override
    public void close() throws IOException {
        pool.shutdown();
        awaitAllBut(0);
    }

    private void write(Job.Work<byte[]> encoder) throws IOException {
        awaitAllBut(THREADS);
        Path file = file(++count);
        underWay.add(Job.start(pool, progress -> {
            DurableFiles.create(file, encoder.run(progress));
            return file;
        }));
    }

    private void awaitAllBut(int newest) throws IOException {
        while (underWay.size() > newest) {
            underWay.remove().await();
        }
    }

    private Path file(long number) {
        return request.folder()
                .resolve(String.format(
                        Locale.ROOT,
                        "%s-%06d.%s",
                        name,
                        number,
                        request.format().extension()));
    }
}
