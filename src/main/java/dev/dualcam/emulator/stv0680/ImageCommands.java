package dev.dualcam.emulator.stv0680;

import dev.dualcam.media.Entry;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** The commands of chapter 21: grab, upload and index. */
final class ImageCommands {
    private static final int UPDATE_INDEX = 0x10;
    private static final int TO_LAST_LOCATION = 0x20;
    private static final int TO_CURRENT_LOCATION = 0x80;
    private static final int PACKET_BYTES = 64;
    private static final int RELIABLE_HEADER_BYTES = 8;

    private final Hardware hardware;
    private final EntryTable table;
    private final Set<Integer> unreadable = new HashSet<>();
    private long pictureUploads;

    ImageCommands(Hardware hardware) {
        this.hardware = hardware;
        table = hardware.table();
    }

    void makeUnreadable(int index) {
        unreadable.add(index);
    }

    /** As the manual warns, a grab that fails for want of light has still overwritten its slot. */
    Entry grab(Request request) throws Refusal {
        boolean toCurrent = (request.p1() & TO_CURRENT_LOCATION) != 0;
        boolean toLast = (request.p1() & TO_LAST_LOCATION) != 0;
        int index = toCurrent ? table.index() : toLast ? table.maxImages() - 1 : request.index();
        if ((toCurrent && index == table.maxImages()) || index < 0) {
            throw new Refusal(ErrorCode.CAMERA_FULL);
        }
        boolean tooDark = hardware.imager().isTooDark();
        Entry picture = hardware.captureStill(tooDark ? EntryTable.INVALID : 0);
        table.overwrite(index, picture);
        if (tooDark) {
            throw new Refusal(
                    ErrorCode.BAD_EXPOSURE, picture.header().exposure().averageCode());
        }
        if (toCurrent && (request.p1() & UPDATE_INDEX) != 0) {
            table.append(picture.header(), picture::bytes);
        }
        return picture;
    }

    byte[] grabAndUpload(Request request) throws Refusal {
        Entry picture = grab(request);
        send(picture, request);
        return Arrays.copyOf(picture.header().toBytes(), RELIABLE_HEADER_BYTES);
    }

    void setIndex(Request request) throws Refusal {
        if (request.index() > table.index()) {
            throw new Refusal(ErrorCode.BAD_INDEX);
        }
        table.rewind(request.index());
        unreadable.removeIf(index -> index >= request.index());
    }

    byte[] header(Request request) throws Refusal {
        return table.slot(request.index()).header().toBytes();
    }

    byte[] tableEntry(Request request) throws Refusal {
        EntryTable.Slot slot = table.slot(request.index());
        return ByteBuffer.allocate(16)
                .putInt(slot.address())
                .putInt((int) slot.header().sizeBytes())
                .putShort((short) slot.header().width())
                .putShort((short) slot.header().height())
                .put((byte) slot.header().flags())
                .array();
    }

    byte[] upload(Request request) throws Refusal {
        Entry entry = read(request);
        send(entry, request);
        byte[] reply = entry.header().toBytes();
        if (hardware.spec().has(Quirk.GARBLED_UPLOAD_REPLY)) {
            for (int i = RELIABLE_HEADER_BYTES; i < reply.length; i++) {
                reply[i] = (byte) ~reply[i];
            }
        }
        return reply;
    }

    byte[] uploadThumbnail(Request request) throws Refusal {
        Entry thumbnail = Thumbnail.forSensor(hardware.spec()).of(read(request));
        send(thumbnail, request);
        return thumbnail.header().toBytes();
    }

    private Entry read(Request request) throws Refusal {
        if (unreadable.contains(request.index())) {
            throw new Refusal(ErrorCode.TASK_FAILED);
        }
        return table.read(table.slot(request.index()));
    }

    private void send(Entry entry, Request request) {
        if (entry.bytes().length == 0) {
            return;
        }
        byte[] bytes = entry.bytes();
        boolean losesPacket = strikes(Quirk.JUNK_AND_LOST_PACKET, request, pictureUploads % 3 == 1);
        if (losesPacket || strikes(Quirk.JUNK_PACKET, request, pictureUploads % 2 == 0)) {
            hardware.bulk().addJunkPacket();
        }
        pictureUploads++;
        hardware.bulk()
                .add(losesPacket ? Arrays.copyOf(bytes, (bytes.length - 1) / PACKET_BYTES * PACKET_BYTES) : bytes);
    }

    private boolean strikes(Quirk onUsb, Request request, boolean due) {
        return due && !request.serial() && hardware.spec().has(onUsb);
    }
}
