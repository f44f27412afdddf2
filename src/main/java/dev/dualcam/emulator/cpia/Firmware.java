package dev.dualcam.emulator.cpia;

import dev.dualcam.emulator.sensor.Scene;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One life of the camera, from power-up to power-off: its status, and what each command does. */
final class Firmware {
    private static final int REPLY_BYTES = 8;
    private static final int SYSTEM_STATE = 0;
    private static final int STREAM_STATE = 2;
    private static final int FATAL_ERROR = 3;
    private static final int PROCESSOR_STATUS = 6;
    private static final byte LOW_POWER = 2;
    private static final byte HIGH_POWER = 3;
    private static final byte WARM_BOOT = 4;
    private static final byte RED_AT_MINIMUM = 0x10;
    private static final int STRAY_ERRORS = 0x11;

    private final CpiaModel model;
    private final Ports ports = new Ports();
    private final VideoProcessor processor = new VideoProcessor();
    private final RateControl rateControl = new RateControl();
    private final ExposureLoop sensor;
    private final Grabber grabber;
    private final byte[] status = new byte[REPLY_BYTES];

    Firmware(CpiaModel model, Scene scene) {
        this.model = model;
        sensor = new ExposureLoop(model.hasEarlyFirmware());
        grabber = new Grabber(sensor, processor, rateControl, scene, model.hasEarlyFirmware());
        status[SYSTEM_STATE] = LOW_POWER;
        status[PROCESSOR_STATUS] = RED_AT_MINIMUM;
    }

    Ports ports() {
        return ports;
    }

    Grabber grabber() {
        return grabber;
    }

    boolean isInHighPower() {
        return status[SYSTEM_STATE] == HIGH_POWER;
    }

    void pass(long millis, double light, int busBytesPerSecond) {
        if (isInHighPower()) {
            grabber.pass(millis, light, busBytesPerSecond, status);
        }
    }

    /** What firmware 1.02 does on the parallel port, with nothing wrong. */
    void raiseStrayErrors() {
        status[FATAL_ERROR] |= STRAY_ERRORS;
    }

    /** Returns eight bytes, which mean nothing unless the operation replies, or null to refuse. */
    byte @Nullable [] execute(Request request, boolean wantsReply) {
        Operation operation = Operation.withCode(request.code()).orElse(null);
        if (operation == null
                || operation.replies() != wantsReply
                || (operation.needsHighPower() && !isInHighPower())) {
            return null;
        }
        byte[] reply = new byte[REPLY_BYTES];
        if (wantsReply) {
            int[] values = answer(operation, request);
            for (int at = 0; at < values.length; at++) {
                reply[at] = (byte) values[at];
            }
        } else {
            obey(operation, request);
        }
        return reply;
    }

    private int[] answer(Operation operation, Request request) {
        return switch (operation) {
            case GET_VERSION -> new int[] {1, model.firmwareMinor(), 1, 0};
            case GET_IDENTITY ->
                IntStream.of(model.id().vendor(), model.id().product(), model.release())
                        .flatMap(word -> IntStream.of(word, word >> Byte.SIZE))
                        .toArray();
            case GET_STATUS ->
                IntStream.range(0, REPLY_BYTES)
                        .map(at -> at == STREAM_STATE && grabber.holdsFrame() ? 1 : status[at])
                        .toArray();
            case GET_PORTS -> ports.read();
            case GET_PROCESSOR_VERSION -> new int[] {1, 0, 0, 1};
            case GET_BALANCE -> processor.balance();
            case GET_EXPOSURE -> sensor.exposure();
            case GET_REGISTERS ->
                IntStream.of(request.p1(), request.p2(), request.p3(), request.p4())
                        .map(sensor::register)
                        .toArray();
            default -> throw new IllegalArgumentException(operation + " has no reply");
        };
    }

    private void obey(Operation operation, Request request) {
        switch (operation) {
            case GO_HIGH -> status[SYSTEM_STATE] = HIGH_POWER;
            case GO_LOW -> goLow();
            case MODIFY_STATUS -> {
                int at = request.p1() % REPLY_BYTES;
                status[at] = (byte) ((status[at] & request.p2()) | request.p3());
            }
            case WRITE_COMPRESSOR -> ports.writeCompressorRegister(request);
            case WRITE_PORT -> ports.write(request);
            case PICTURE -> processor.setPicture(request);
            case BALANCE -> processor.setBalance(request);
            case EXPOSURE -> sensor.setExposure(request);
            case SENSOR_RATE -> sensor.setRate(request);
            case ANTI_FLICKER -> sensor.setAntiFlicker(request);
            case GRAB -> grabber.grab();
            case SET_UP_STREAM -> grabber.setUpStream(request);
            case START_STREAM -> grabber.startStream();
            case HALT_STREAM, LEAVE_STREAM -> grabber.halt();
            case DISCARD -> grabber.discard();
            case FORMAT -> grabber.setFormat(request);
            case WINDOW -> grabber.setWindow(request);
            case COMPRESSION -> rateControl.setMode(request);
            case COMPRESSION_TARGET -> rateControl.setTarget(request);
            case THRESHOLDS -> rateControl.setThresholds(request);
            case COMPRESSION_TUNING -> rateControl.tune(request);
            default -> {
                // Sharpening, offsets, the matrix, grab mode and ECP timing are accepted, and change no picture here.
            }
        }
    }

    /** After a warm boot, a camera must go up before it will go down. */
    private void goLow() {
        grabber.halt();
        if (status[SYSTEM_STATE] != WARM_BOOT) {
            status[SYSTEM_STATE] = LOW_POWER;
        }
    }
}
