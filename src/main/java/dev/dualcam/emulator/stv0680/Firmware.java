package dev.dualcam.emulator.stv0680;

import dev.dualcam.media.StillFormat;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks each command against the camera's state, and runs it. Callers hold this object's lock. */
final class Firmware {
    private static final byte[] NO_DATA = {};
    private static final double SILENT_SECONDS = 1;
    private static final double LONG_SILENCE_SECONDS = 3;
    private static final double START_UP_SECONDS = 1.2;
    private static final double GRAB_SECONDS = 0.2;
    private static final int USE_FORMAT_BYTE = 0x01;
    private static final Set<Opcode> HEARD_AFTER_COMMS_ERROR =
            Set.of(Opcode.CLEAR_COMMS_ERROR, Opcode.GET_LAST_ERROR, Opcode.PING);

    /** What libgphoto2, Linux and Poseidon cannot do without. */
    private static final Set<Integer> FEW_COMMANDS = Set.of(
            0x04, 0x05, 0x06, 0x07, 0x09, 0x0A, 0x80, 0x83, 0x84, 0x85, 0x86, 0x87, 0x88, 0x89, 0x8A, 0x8B, 0x8F);

    private final Hardware hardware;
    private final Reports reports;
    private final ImageCommands images;
    private final SdramCommands sdram;
    private final ChipMemory chip = new ChipMemory();
    private final Map<Integer, Integer> timesReceived = new HashMap<>();
    private final Map<Integer, Integer> plannedErrors = new HashMap<>();
    private final Timing.Delay silent;
    private final Timing.Delay startingUp;
    private final Timing.Delay grabbing;
    private @Nullable Video latestVideo;
    private boolean inVideo;
    private boolean occupied;
    private double silentUntilSeconds;
    private boolean hasAnswered;
    private boolean commsError;
    private byte[] lastError = {ErrorCode.OK, 0};
    private int buttons;

    Firmware(Hardware hardware) {
        this.hardware = hardware;
        reports = new Reports(hardware);
        images = new ImageCommands(hardware);
        sdram = new SdramCommands(hardware);
        silent = hardware.timing().delay(SILENT_SECONDS, 2);
        startingUp = hardware.timing().delay(START_UP_SECONDS, 4);
        grabbing = hardware.timing().delay(GRAB_SECONDS, 1);
        reset();
        if (hardware.spec().has(Quirk.LEFT_IN_VIDEO)) {
            startVideo(hardware.spec().quarterFormat());
        } else if (hardware.spec().has(Quirk.LEFT_BUSY)) {
            hardware.bulk().add(new byte[hardware.spec().quarterFormat().sizeBytes() / 2]);
        }
    }

    /** What plugging in does. The memory is kept, and what the owner is doing goes on. */
    void reset() {
        endTransfers();
        hasAnswered = false;
        if (hardware.spec().has(Quirk.LONG_SILENCE)) {
            silentUntilSeconds = hardware.timing().clockSeconds() + LONG_SILENCE_SECONDS;
        }
        commsError = false;
        hardware.imager().reset();
        if (hardware.spec().has(Quirk.SLOW_START)) {
            silent.start();
            startingUp.start();
        }
    }

    Mode mode() {
        if (startingUp.lasts()) {
            return Mode.START_UP;
        }
        if (inVideo) {
            return Mode.VIDEO;
        }
        return occupied || grabbing.lasts() || !hardware.bulk().isEmpty() ? Mode.BUSY : Mode.IDLE;
    }

    boolean isInVideo() {
        return inVideo;
    }

    /** Notes that a command has come, and says whether the camera is awake to hear it. */
    boolean hears(int commandId) {
        timesReceived.merge(commandId, 1, Integer::sum);
        hardware.timing().countCommand();
        boolean heard = !silent.lasts() && hardware.timing().clockSeconds() >= silentUntilSeconds;
        hasAnswered |= heard;
        return heard;
    }

    boolean hasAnswered() {
        return hasAnswered;
    }

    /** Whether a task started by the buttons is running. A host's cancel ends it. */
    boolean isOccupied() {
        return occupied;
    }

    void setOccupied(boolean running) {
        occupied = running;
    }

    /** The camera is busy for a moment while it stores a picture. */
    void startStoring() {
        grabbing.start();
    }

    /** Returns the reply's data, or nothing if the command is refused. */
    Optional<byte[]> execute(Request request) {
        try {
            Opcode opcode = admit(request);
            if (opcode != Opcode.GET_LAST_ERROR) {
                lastError = new byte[] {ErrorCode.OK, (byte) request.id()};
            }
            return Optional.of(Request.receives(request.id()) ? answer(opcode, request) : obey(opcode, request));
        } catch (Refusal refusal) {
            lastError = refusal.report(request.id());
            return Optional.empty();
        }
    }

    /** A damaged frame came. By section 20.1, only CLEAR_COMMS_ERROR mends that. */
    void noteCommsError() {
        commsError = !hardware.spec().has(Quirk.FEW_COMMANDS);
        lastError = new byte[] {ErrorCode.COMMS_ERROR, 0};
    }

    /** The bulk data, with the next video frame added if it is due. */
    BulkChannel bulk() {
        if (inVideo && latestVideo != null && hardware.bulk().isEmpty()) {
            latestVideo.feed(hardware.bulk(), hardware.timing().seconds());
        }
        return hardware.bulk();
    }

    VideoCount videoCount() {
        return latestVideo == null ? new VideoCount(0, 0) : latestVideo.count();
    }

    int timesReceived(int commandId) {
        return timesReceived.getOrDefault(commandId, 0);
    }

    void refuseNext(int commandId, int errorCode) {
        plannedErrors.put(commandId, errorCode);
    }

    void makeUnreadable(int index) {
        images.makeUnreadable(index);
    }

    void setButtons(int mask) {
        buttons = mask;
    }

    private Opcode admit(Request request) throws Refusal {
        Opcode opcode = Opcode.withId(request.id());
        if (hardware.spec().has(Quirk.FEW_COMMANDS) && !FEW_COMMANDS.contains(request.id())) {
            throw new Refusal(ErrorCode.BAD_COMMAND);
        }
        if (commsError && !HEARD_AFTER_COMMS_ERROR.contains(opcode)) {
            throw new Refusal(ErrorCode.COMMS_ERROR);
        }
        if (!opcode.isAllowed(mode(), hardware.imager().mode(), request.serial())) {
            throw new Refusal(ErrorCode.NOT_ALLOWED);
        }
        if (!opcode.accepts(request)) {
            throw new Refusal(ErrorCode.BAD_PARAM);
        }
        Integer planned = plannedErrors.remove(request.id());
        if (planned != null) {
            throw new Refusal(planned);
        }
        return opcode;
    }

    private byte[] answer(Opcode opcode, Request request) throws Refusal {
        return switch (opcode) {
            case GET_LAST_ERROR ->
                grabbing.lasts() ? new byte[] {ErrorCode.BUSY, (byte) Opcode.GRAB_IMAGE.id()} : lastError.clone();
            case PING -> new byte[] {(byte) request.p1(), (byte) request.p2()};
            case GET_CAMERA_INFO -> reports.cameraInfo(request.serial(), mode());
            case GET_CAMERA_MODE -> reports.cameraMode();
            case GET_IMAGE_INFO -> reports.imageInfo();
            case GET_COLDATA_SIZE -> reports.colourBlockSize();
            case GET_COLDATA -> reports.colourBlock(request);
            case GET_BUTTON_INFO -> new byte[] {(byte) buttons};
            case GET_USER_IO -> reports.userInfo(buttons, mode());
            case GET_IMAGE_HEADER -> images.header(request);
            case GET_TABLE_ENTRY -> images.tableEntry(request);
            case UPLOAD_IMAGE -> images.upload(request);
            case UPLOAD_THUMBNAIL -> images.uploadThumbnail(request);
            case GRAB_UPLOAD -> images.grabAndUpload(request);
            case READ_SDRAM -> sdram.read(request);
            case READ_CTRLREG -> chip.readRegisters(request);
            case READ_FLASH -> chip.readFlash(request);
            case GET_ENTRY_POINTS -> new byte[request.length()]; // The manual only names it.
            default -> throw new IllegalArgumentException(opcode + " receives nothing");
        };
    }

    private byte[] obey(Opcode opcode, Request request) throws Refusal {
        switch (opcode) {
            case CLEAR_COMMS_ERROR -> {
                commsError = false;
                occupied = false;
                grabbing.stop();
                hardware.bulk().clear();
            }
            case CANCEL_TRANSACTION, STOP_VIDEO -> cancel();
            case GRAB_IMAGE -> startGrab(request);
            case SET_IMAGE_INDEX -> images.setIndex(request);
            case SET_CAMERA_MODE -> {
                if ((request.p1() & USE_FORMAT_BYTE) != 0) {
                    hardware.setFormat(reports.offeredFormat(request.data().get(0)));
                }
            }
            case START_VIDEO -> startVideo(reports.offeredFormat(request.p1()));
            case UPLOAD_SDRAM -> sdram.upload(request);
            case WRITE_SDRAM -> sdram.write(request);
            case WRITE_CTRLREG -> chip.writeRegisters(request);
            case ERASE_FLASH -> chip.eraseFlash(request);
            case PROGRAM_FLASH -> chip.programFlash(request);
            case TEST_CONTROL -> {} // The manual only names it.
            default -> hardware.imager().configure(opcode, request);
        }
        return NO_DATA;
    }

    /** A grab is a background task: the command is accepted, and GET_LAST_ERROR tells how it ended. */
    private void startGrab(Request request) {
        grabbing.start();
        try {
            images.grab(request);
        } catch (Refusal failure) {
            lastError = failure.report(request.id());
        }
    }

    private void startVideo(StillFormat format) {
        hardware.table().rewind(0);
        hardware.sdram().wipe();
        hardware.setFormat(format);
        latestVideo = new Video(
                hardware.spec(), hardware.imager(), format, hardware.timing().seconds());
        inVideo = true;
    }

    private void cancel() {
        occupied = false;
        endTransfers();
    }

    private void endTransfers() {
        inVideo = false;
        grabbing.stop();
        hardware.bulk().clear();
    }
}
