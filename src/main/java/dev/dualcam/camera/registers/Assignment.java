package dev.dualcam.camera.registers;

import dev.dualcam.common.BadInputException;

/** A user's wish for one setting, both parts as typed. */
public record Assignment(String id, String value) {
    /** Reads "NAME=VALUE". */
    public static Assignment parse(String text) throws BadInputException {
        int equals = text.indexOf('=');
        if (equals < 1) {
            throw new BadInputException(Words.quote(text) + " is not of the form NAME=VALUE.");
        }
        return new Assignment(text.substring(0, equals), text.substring(equals + 1));
    }
}
