package dev.dualcam.service.batch;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Destinations;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Threads;
import dev.dualcam.library.Roll;
import dev.dualcam.service.Job;
import dev.dualcam.service.roll.RollOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Develops many inputs on every core. One that fails does not stop the rest. */
public final class BatchDeveloper {
    /** Each thread needs some tens of megabytes, so the heap limits their number too. */
    private static final long HEAP_BYTES_PER_THREAD = 96L << 20;

    /** One file that was written. */
    public record Made(Path source, Path file) {}

    /** The notices and failures are lines fit to show. */
    public record Result(List<Made> made, List<String> notices, List<String> failures) {}

    private final Result result = new Result(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

    private BatchDeveloper() {}

    /** With each roll's own profile, and the default for loose files. */
    public static Result develop(List<Path> inputs, Path folder, RollOutput output, Progress progress)
            throws IOException {
        return develop(inputs, folder, output, new SensorOptions(Optional.empty(), false), progress);
    }

    /** Files already in the folder are replaced, since they can always be made again. */
    public static Result develop(
            List<Path> inputs, Path folder, RollOutput output, SensorOptions sensors, Progress progress)
            throws IOException {
        BatchDeveloper batch = new BatchDeveloper();
        List<BatchPlan.Task> tasks = batch.plan(inputs, folder, output, sensors);
        for (Path needed : new LinkedHashSet<>(
                tasks.stream().map(task -> task.file().resolveSibling("")).toList())) {
            prepare(needed);
        }
        batch.run(tasks, progress);
        return batch.result;
    }

    private List<BatchPlan.Task> plan(List<Path> inputs, Path folder, RollOutput output, SensorOptions sensors) {
        BatchPlan plan = new BatchPlan(folder, output, sensors, result.notices::add);
        boolean severalRolls = inputs.stream()
                        .map(BatchDeveloper::rollOrFile)
                        .distinct()
                        .filter(Roll::isRoll)
                        .count()
                > 1;
        Set<Path> seen = new HashSet<>();
        for (Path given : inputs) {
            Path input = rollOrFile(given);
            try {
                if (!seen.add(input.toRealPath())) {
                    continue;
                }
                if (!Files.isDirectory(input)) {
                    plan.addFile(input);
                } else if (Roll.isRoll(input)) {
                    plan.addRoll(input, severalRolls);
                } else {
                    for (Path file : rawFilesIn(input)) {
                        if (seen.add(file.toRealPath())) {
                            plan.addFile(file);
                        }
                    }
                }
            } catch (IOException failure) {
                result.failures.add(Failures.describe(failure));
            }
        }
        return plan.tasks();
    }

    private static List<Path> rawFilesIn(Path folder) throws IOException {
        List<Path> files = LooseFrames.in(folder);
        if (files.isEmpty()) {
            throw new BadInputException(
                    folder + " is a folder but not a roll, and holds no .bin or .pgm. Name the rolls in it.");
        }
        return files;
    }

    /** A roll may be named by its roll.json. */
    private static Path rollOrFile(Path input) {
        return input.endsWith(Roll.MANIFEST) && Files.exists(input)
                ? input.toAbsolutePath().resolveSibling("")
                : input;
    }

    private static void prepare(Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder + " is a file. Give a folder to develop into.");
        }
        Destinations.createFolder(folder);
        Path real = folder.toRealPath();
        if (real.endsWith("raw") && Files.exists(real.resolveSibling(Roll.MANIFEST))) {
            throw new BadInputException(
                    folder + " holds a roll's originals, which never change. Choose another folder.");
        }
    }

    private void run(List<BatchPlan.Task> tasks, Progress progress) throws IOException {
        Runtime runtime = Runtime.getRuntime();
        int threads =
                (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_BYTES_PER_THREAD));
        ExecutorService pool = Executors.newFixedThreadPool(threads, Threads.daemons("develop"));
        List<Job<Made>> jobs = new ArrayList<>();
        try {
            for (BatchPlan.Task task : tasks) {
                jobs.add(Job.start(pool, own -> make(task, own)));
            }
            for (int done = 0; done < jobs.size(); done++) {
                progress.step("Developing " + (done + 1) + " of " + jobs.size());
                progress.update((double) done / jobs.size());
                progress.checkCancelled();
                collect(tasks.get(done), jobs.get(done));
            }
        } finally {
            jobs.forEach(Job::cancel);
            pool.shutdown();
        }
    }

    private static Made make(BatchPlan.Task task, Progress progress) throws IOException {
        try {
            task.writer().write(task.file(), progress);
        } catch (OutOfMemoryError tooLarge) {
            throw new BadInputException(
                    task.source() + " needs more memory than Java was given. Develop it alone, or raise -Xmx.",
                    tooLarge);
        }
        return new Made(task.source(), task.file());
    }

    private void collect(BatchPlan.Task task, Job<Made> job) throws CancelledException {
        try {
            result.made.add(job.await());
        } catch (CancelledException cancelled) {
            throw cancelled;
        } catch (IOException | RuntimeException failure) {
            String line = Failures.describe(failure);
            result.failures.add(line.contains(task.source().toString()) ? line : task.source() + ": " + line);
        }
    }
}
