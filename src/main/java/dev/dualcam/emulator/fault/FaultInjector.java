package dev.dualcam.emulator.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Counts what crosses emulated links, and strikes at chosen points. Run an exchange once with no faults to learn its
 * {@link #transfers} and {@link #bytes}, then spread faults over that range. The same seed gives the same run.
 *
 * <p>A transfer is a USB control or bulk transfer, a serial write, or a serial read that brings something. Bytes are
 * counted in both directions, on USB as asked for. Both count from 0, and go on counting across links.
 */
public final class FaultInjector {
    private final SplittableRandom random;
    private final List<Plan> plans = new ArrayList<>();
    private List<Fault> recurring = List.of();
    private int meanGapTransfers;
    private long transfers;
    private long bytes;
    private int strikes;

    private record Plan(
            boolean byByte, long position, @Nullable Fault fault, Runnable event) {}

    public FaultInjector(long seed) {
        random = new SplittableRandom(seed);
    }

    public static FaultInjector none() {
        return new FaultInjector(0);
    }

    /** Strikes that transfer, at a seeded place within it. */
    public FaultInjector atTransfer(long transfer, Fault fault) {
        return add(new Plan(false, transfer, fault, () -> {}));
    }

    /** Runs {@code event}, such as a press of the shutter, just before that transfer. */
    public FaultInjector atTransfer(long transfer, Runnable event) {
        return add(new Plan(false, transfer, null, event));
    }

    public FaultInjector atByte(long position, Fault fault) {
        return add(new Plan(true, position, fault, () -> {}));
    }

    /** Runs {@code event} just before the transfer that holds that byte. */
    public FaultInjector atByte(long position, Runnable event) {
        return add(new Plan(true, position, null, event));
    }

    /** Strikes one transfer in {@code meanGapTransfers}, on average, with one of {@code faults}. */
    public synchronized FaultInjector oneIn(int meanGapTransfers, List<Fault> faults) {
        if (meanGapTransfers < 1) {
            throw new IllegalArgumentException("one transfer in " + meanGapTransfers);
        }
        this.meanGapTransfers = meanGapTransfers;
        recurring = List.copyOf(faults);
        return this;
    }

    public synchronized long transfers() {
        return transfers;
    }

    public synchronized long bytes() {
        return bytes;
    }

    /** How many faults and events have happened. */
    public synchronized int strikes() {
        return strikes;
    }

    /** For links: counts a transfer that is about to happen, and says what befalls it. */
    public synchronized @Nullable Strike pass(int length) {
        long firstByte = bytes;
        long transfer = transfers++;
        bytes += length;
        Strike strike = null;
        for (Plan plan : List.copyOf(plans)) {
            boolean due = plan.byByte ? plan.position < bytes : plan.position <= transfer;
            // Of two faults due together, the second waits for the next transfer.
            if (due && (plan.fault == null || strike == null)) {
                plans.remove(plan);
                strikes++;
                plan.event.run();
                if (plan.fault != null) {
                    int offset = plan.byByte ? (int) Math.max(0, plan.position - firstByte) : anywhereIn(length);
                    strike = strike(plan.fault, offset);
                }
            }
        }
        if (strike == null && !recurring.isEmpty() && random.nextInt(meanGapTransfers) == 0) {
            strikes++;
            return strike(recurring.get(random.nextInt(recurring.size())), anywhereIn(length));
        }
        return strike;
    }

    private synchronized FaultInjector add(Plan plan) {
        plans.add(plan);
        return this;
    }

    private int anywhereIn(int length) {
        return random.nextInt(Math.max(1, length));
    }

    private Strike strike(Fault fault, int offset) {
        return new Strike(fault, offset, random.nextBoolean(), 1 << random.nextInt(Byte.SIZE));
    }
}
