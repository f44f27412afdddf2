package dev.dualcam.service.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.ErasePermit;
import dev.dualcam.common.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code -Dsweep.seeds=N} and {@code -Dsweep.firstSeed=S} choose the seeds, which the trials share out. */
class FaultSweepTest {
    private static final int SEEDS = Integer.getInteger("sweep.seeds", 900);

    private static final long FIRST_SEED = Long.getLong("sweep.firstSeed", 0);
    private static final int THREADS = 2;
    private static final int SEEDS_PER_REPORT = 5000;

    /** Each seed has a time limit of its own, so that any number of them can be run. */
    @ParameterizedTest
    @EnumSource
    @Timeout(value = 1, unit = TimeUnit.DAYS)
    void nothingIsLostDuplicatedOrSavedWrong(FaultSweep.Trial trial) throws Exception {
        List<FaultSweep.Outcome> outcomes = sweep(new FaultSweep(trial, Gate::of), FIRST_SEED, SEEDS);
        List<String> problems = outcomes.stream()
                .map(FaultSweep.Outcome::problem)
                .filter(problem -> !problem.isEmpty())
                .toList();
        long struck = outcomes.stream().filter(FaultSweep.Outcome::struck).count();
        long cutShort = outcomes.stream().filter(FaultSweep.Outcome::cutShort).count();
        System.out.printf(
                "%s: %d seeds from %d, %d met a fault, %d were cut short, %d went wrong%n",
                trial, outcomes.size(), FIRST_SEED, struck, cutShort, problems.size());
        assertThat(problems.stream().limit(10)).isEmpty();
        if (outcomes.size() >= 100) {
            assertThat(struck).as("runs that met a fault").isGreaterThan(outcomes.size() * 9L / 10);
            assertThat(cutShort).as("runs that were cut short").isPositive();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"USB_ERASE", "SERIAL_ERASE"})
    void theSameSweepLosesPicturesWithTheGateDisabled(FaultSweep.Trial trial) throws Exception {
        Gate wideOpen = (camera, erasure, progress) ->
                new ErasePermit(camera.storage().status().entryCount());
        assertThat(sweep(new FaultSweep(trial, library -> wideOpen), 0, 180))
                .extracting(FaultSweep.Outcome::problem)
                .anyMatch(problem -> problem.contains("lost an entry"));
    }

    private static List<FaultSweep.Outcome> sweep(FaultSweep sweep, long firstSeed, int seeds) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(THREADS, Threads.daemons("sweep"));
        try {
            List<FaultSweep.Outcome> outcomes = new ArrayList<>();
            for (Future<FaultSweep.Outcome> run : LongStream.range(firstSeed, firstSeed + seeds)
                    .filter(sweep::covers)
                    .mapToObj(seed -> threads.submit(() -> sweep.run(seed)))
                    .toList()) {
                FaultSweep.Outcome outcome = run.get(3, TimeUnit.MINUTES);
                outcomes.add(outcome);
                if (!outcome.problem().isEmpty() && seeds > SEEDS_PER_REPORT) {
                    System.out.println(outcome.problem());
                }
                if (outcomes.size() % SEEDS_PER_REPORT == 0) {
                    System.out.println(outcomes.size() + " seeds done");
                }
            }
            return outcomes;
        } finally {
            threads.shutdownNow();
        }
    }
}
