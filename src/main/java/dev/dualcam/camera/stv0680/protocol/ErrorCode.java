package dev.dualcam.camera.stv0680.protocol;

import java.util.List;
import java.util.Optional;

/** What "get last error" can answer, in the order of the codes, each with what to do about it. */
public enum ErrorCode {
    OK("The camera reports no error, so the request may not have reached it. Check the cable and try again."),
    BUSY("The camera is busy. Let go of its buttons, wait a moment and try again."),
    TIMEOUT("The camera ran out of time. Wait a moment and try again."),
    SENSOR_BUS("The camera cannot talk to its sensor. Save your pictures, then try fresh batteries."),
    COMMS("The camera lost track of the conversation. Check the cable and try again."),
    BAD_EXPOSURE("It is too dark or too bright for a picture. Change the light and try again."),
    BAD_INDEX("The camera has no entry with that number. List its contents again."),
    CAMERA_FULL("The camera is full. Save its pictures, then erase some."),
    BAD_COMMAND("The camera does not know that command. Send us the file made by \"dualcam report\"."),
    BAD_PARAMETER("The camera rejected a command's parameter. Check the value, or choose another format."),
    BAD_DATA_LENGTH("The camera rejected the length of a command's data. Check it against the protocol."),
    TASK_FAILED("A task in the camera failed. Try again, with fresh batteries if it fails twice."),
    FLASH_PROGRAMMING("The camera could not verify what was written to its flash. Keep it powered and write it again."),
    BAD_ADDRESS("That address is outside the camera's memory. Use a lower one."),
    BAD_PAGE("The camera's flash has no such page. Use one from 0 to 31."),
    EXISTING_IMAGE_SMALLER("That slot holds a smaller picture. Switch to low resolution, or use a free slot."),
    NOT_ALLOWED("The camera does not allow that in its present mode. Close any webcam program and try again."),
    NO_SENSOR(
            "The camera finds no sensor, so it cannot take pictures. Save those that it holds, then have it checked."),
    NO_COLOUR_MATRIX("The camera holds no colour data. Carry on: Dualcam measures colour from the pictures.");

    private static final List<ErrorCode> BY_CODE = List.of(values());

    private final String advice;

    ErrorCode(String advice) {
        this.advice = advice;
    }

    public static Optional<ErrorCode> withCode(int code) {
        return code < BY_CODE.size() ? Optional.of(BY_CODE.get(code)) : Optional.empty();
    }

    public String advice() {
        return advice;
    }

    /** Whether the same command may be accepted a little later. */
    boolean passes() {
        return this == OK || this == BUSY || this == TIMEOUT || this == COMMS || this == NOT_ALLOWED;
    }
}
