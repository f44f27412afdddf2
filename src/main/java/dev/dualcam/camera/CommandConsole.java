package dev.dualcam.camera;

import dev.dualcam.common.BadInputException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** A camera's own commands, one at a time, for people who study it. */
public interface CommandConsole extends Capability {
    /** A command that has been understood, and not yet sent. */
    interface Prepared {
        /** The first stored entry that it could destroy; empty if it is harmless. */
        OptionalInt firstEntryAtRisk() throws IOException;

        /** Whether it could spoil the camera itself, as a write to its firmware can. */
        boolean endangersCamera();

        /** Sends it if it is still harmless, and returns the reply as named values. */
        Map<String, String> send() throws IOException;

        /** Sends it whatever it puts at risk. */
        Map<String, String> send(ErasePermit permit) throws IOException;
    }

    /** How to write a command, and a line for each. */
    List<String> help();

    Prepared prepare(String line) throws BadInputException;

    /** Harmless commands whose replies describe the camera and its entries, for a bug report. */
    List<String> survey() throws IOException;
}
