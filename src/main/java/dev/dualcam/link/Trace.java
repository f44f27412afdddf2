package dev.dualcam.link;

/** Receives a line for each thing that crosses a link. */
@FunctionalInterface
public interface Trace {
    Trace NONE = line -> {};

    void record(String line);
}
