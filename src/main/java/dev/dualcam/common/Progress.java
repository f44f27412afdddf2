package dev.dualcam.common;

/** How long work tells where it is, and learns that it should stop. Called on the working thread. */
@FunctionalInterface
public interface Progress {
    Progress NONE = fraction -> {};

    /** Reports how much is done, from 0 to 1. */
    void update(double fraction);

    /** Names the step under way, such as "Saving 3 of 12". */
    default void step(String description) {}

    default boolean isCancelled() {
        return false;
    }

    default void checkCancelled() throws CancelledException {
        if (isCancelled()) {
            throw new CancelledException();
        }
    }

    /** The same, for work that is to be finished whatever the user says. */
    default Progress uncancellable() {
        Progress whole = this;
        return new Progress() {
            @Override
            public void update(double fraction) {
                whole.update(fraction);
            }

            @Override
            public void step(String description) {
                whole.step(description);
            }
        };
    }

    /** The progress of a piece of the work that spans {@code from} to {@code to} of the whole. */
    default Progress part(double from, double to) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void update(double fraction) {
                whole.update(from + (to - from) * fraction);
            }

            @Override
            public void step(String description) {
                whole.step(description);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
