package dev.dualcam.service.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.ErasePermit;
import dev.dualcam.common.Threads;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.io.TempDirFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FaultSweepTest {
    private static final int RUNS_PER_LINK = 1000;
    private static final int THREADS = 4;

    /** In memory where there is such a place, since flushing is most of a run's time. */
    static final class InMemory implements TempDirFactory {
        @Override
        public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext extension)
                throws IOException {
            Path memory = Path.of("/dev/shm");
            boolean roomy =
                    Files.isWritable(memory) && Files.getFileStore(memory).getUsableSpace() > 1_000_000_000L;
            return roomy ? Files.createTempDirectory(memory, "sweep") : Files.createTempDirectory("sweep");
        }
    }

    @TempDir(factory = InMemory.class)
    Path scratch;

    @ParameterizedTest
    @EnumSource
    void noFaultLosesOrDuplicatesAnEntry(Wire wire) throws Exception {
        List<FaultSweep.Outcome> outcomes =
                sweep(new FaultSweep(wire, Gate::of, scratch), LongStream.range(0, RUNS_PER_LINK));
        assertThat(outcomes.stream().filter(outcome -> !outcome.loss().isEmpty()))
                .isEmpty();
        assertThat(outcomes.stream().filter(outcome -> outcome.strikes() > 0).count())
                .as("runs that met a fault")
                .isGreaterThan(RUNS_PER_LINK * 9 / 10);
        assertThat(outcomes).as("runs that were cut short").anyMatch(FaultSweep.Outcome::cutShort);
    }

    @ParameterizedTest
    @EnumSource
    void theSameSweepLosesPicturesWithTheGateDisabled(Wire wire) throws Exception {
        Gate wideOpen = (camera, erasure, progress) ->
                new ErasePermit(camera.storage().status().entryCount());
        List<FaultSweep.Outcome> outcomes =
                sweep(new FaultSweep(wire, library -> wideOpen, scratch), LongStream.range(0, RUNS_PER_LINK / 10));
        assertThat(outcomes).extracting(FaultSweep.Outcome::loss).anyMatch(loss -> loss.endsWith("lost an entry"));
    }

    private static List<FaultSweep.Outcome> sweep(FaultSweep sweep, LongStream seeds) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(THREADS, Threads.daemons("sweep"));
        try {
            List<FaultSweep.Outcome> outcomes = new ArrayList<>();
            for (Future<FaultSweep.Outcome> run : seeds.mapToObj(seed -> threads.submit(() -> sweep.run(seed)))
                    .toList()) {
                outcomes.add(run.get(1, TimeUnit.MINUTES));
            }
            return outcomes;
        } finally {
            threads.shutdownNow();
        }
    }
}
