package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.camera.CameraException;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Ticker;
import dev.dualcam.link.Trace;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.StillFormat;
import java.io.IOException;
import java.nio.ByteBuffer;

/** The commands that leave the camera's contents alone, typed. {@link Alterations} has the rest. */
public final class Protocol {
    private static final int UPLOAD_REPLY_TRUSTED_BYTES = 8;
    private static final int USE_FORMAT_BYTE = 0x0100;

    private final Channel channel;
    private final CameraInfo info;

    /** Waits for the camera to answer. */
    public Protocol(Transport transport, Ticker ticker, Trace trace) throws IOException {
        this.channel = new Channel(transport, ticker, trace);
        Handshake.perform(channel, transport);
        this.info = CameraInfo.parse(ask(Opcode.GET_CAMERA_INFO, 0));
    }

    public Channel channel() {
        return channel;
    }

    public Alterations alterations() {
        return new Alterations(this);
    }

    public CameraInfo cameraInfo() {
        return info;
    }

    public int ping(int word) throws IOException {
        return ByteBuffer.wrap(ask(Opcode.PING, word)).getChar();
    }

    public LastError lastError() throws IOException {
        return LastError.parse(ask(Opcode.GET_LAST_ERROR, 0));
    }

    public void clearCommsError() throws IOException {
        ask(Opcode.CLEAR_COMMS_ERROR, 0);
    }

    public void stopVideo() throws IOException {
        channel.sendOnce(Request.of(Opcode.STOP_VIDEO, 0));
    }

    public ImageInfo imageInfo() throws IOException {
        return ImageInfo.parse(ask(Opcode.GET_IMAGE_INFO, 0));
    }

    public UserInfo userInfo() throws IOException {
        return UserInfo.parse(ask(Opcode.GET_USER_IO, 0));
    }

    /** A bit for each button that is down. */
    public int buttons() throws IOException {
        return ask(Opcode.GET_BUTTON_INFO, 0)[0] & 0xFF;
    }

    public StillFormat format() throws IOException {
        return format(ask(Opcode.GET_CAMERA_MODE, 0)[0] & 0xFF);
    }

    public static StillFormat format(int code) throws CameraException {
        return StillFormat.withCode(code)
                .orElseThrow(() -> new CameraException("The camera is set to format " + code
                        + ", which Dualcam does not know. Send us the file made by \"dualcam report\"."));
    }

    public void setFormat(StillFormat format) throws IOException {
        byte[] mode = new byte[Opcode.SET_CAMERA_MODE.dataLength()];
        mode[0] = (byte) format.code();
        channel.send(Request.sending(Opcode.SET_CAMERA_MODE, USE_FORMAT_BYTE, mode));
    }

    public void setExposureMode(ExposureMode mode) throws IOException {
        ask(Opcode.SET_AEC_MODE, mode.code() << 8);
    }

    public void setClockDivider(int divider) throws IOException {
        ask(Opcode.SET_CLKDIV, divider << 8);
    }

    public void setGain(int gain) throws IOException {
        ask(Opcode.SET_GAIN, gain << 8);
    }

    /** The layout is a guess: the manual gives two words, and headers put fine before coarse. */
    public void setExposure(int fine, int coarse) throws IOException {
        channel.send(Request.sending(
                Opcode.SET_EXPOSURE,
                fine,
                ByteBuffer.allocate(2).putShort((short) coarse).array()));
    }

    /** The layout is the same guess as for {@link #setExposure}. */
    public void setGainAndExposure(int gain, int fine, int coarse) throws IOException {
        byte[] words = ByteBuffer.allocate(4)
                .putShort((short) fine)
                .putShort((short) coarse)
                .array();
        channel.send(Request.sending(Opcode.SET_GAIN_AND_EXP, gain << 8, words));
    }

    /** The vendor's colour block, whose format was never published. */
    public byte[] colourData() throws IOException {
        ByteBuffer block = ByteBuffer.allocate(ask(Opcode.GET_COLDATA_SIZE, 0)[0] & 0xFF);
        while (block.hasRemaining()) {
            int length = Math.min(Opcode.LONGEST_DATA, block.remaining());
            block.put(channel.send(Request.receiving(Opcode.GET_COLDATA, block.position() << 8, length)));
        }
        return block.array();
    }

    public byte[] readControlRegisters(int register, int bank, int length) throws IOException {
        return channel.send(Request.receiving(Opcode.READ_CTRLREG, register << 8 | bank, length));
    }

    public byte[] readFlash(int address, int length) throws IOException {
        return channel.send(Request.receiving(Opcode.READ_FLASH, address, length));
    }

    public byte[] entryPoints() throws IOException {
        return ask(Opcode.GET_ENTRY_POINTS, 0);
    }

    public EntryHeader header(int index) throws IOException {
        return EntryHeader.parse(ask(Opcode.GET_IMAGE_HEADER, index));
    }

    public TableEntry tableEntry(int index) throws IOException {
        return TableEntry.parse(ask(Opcode.GET_TABLE_ENTRY, index));
    }

    /** Only the size and geometry in the reply to an upload are right, so the rest is taken from the header. */
    public Entry uploadImage(int index, Progress progress) throws IOException {
        return channel.retrying(() -> {
            byte[] header = channel.sendOnce(Request.of(Opcode.GET_IMAGE_HEADER, index));
            return upload(Request.of(Opcode.UPLOAD_IMAGE, index), header, progress);
        });
    }

    public Entry uploadThumbnail(int index) throws IOException {
        return channel.retrying(
                () -> upload(Request.of(Opcode.UPLOAD_THUMBNAIL, index), new byte[EntryHeader.LENGTH], Progress.NONE));
    }

    public byte[] uploadSdram(long address, long length, Progress progress) throws IOException {
        if (address < 0 || length < 0 || address + length > info.memoryBytes()) {
            throw beyondMemory(length + " bytes at address " + address);
        }
        byte[] range = ByteBuffer.allocate(8)
                .putInt((int) address)
                .putInt((int) length)
                .array();
        return channel.retrying(() -> {
            channel.startTransfer(Request.sending(Opcode.UPLOAD_SDRAM, 0, range));
            return channel.readBulk((int) length, progress);
        });
    }

    /** Sends a command whose reply announces an image, and reads that. */
    Entry upload(Request request, byte[] header, Progress progress) throws IOException {
        byte[] reply = channel.startTransfer(request);
        System.arraycopy(reply, 0, header, 0, UPLOAD_REPLY_TRUSTED_BYTES);
        EntryHeader announced = EntryHeader.parse(header);
        if (announced.sizeBytes() > info.memoryBytes()) {
            channel.abandonTransfer();
            throw beyondMemory("an entry of " + announced.sizeBytes() + " bytes");
        }
        return new Entry(announced, channel.readBulk((int) announced.sizeBytes(), progress));
    }

    private byte[] ask(Opcode opcode, int parameters) throws IOException {
        return channel.send(Request.of(opcode, parameters));
    }

    private CameraException beyondMemory(String what) {
        return new CameraException("The camera's " + info.memoryMbit() + " Mbit of memory cannot hold " + what
                + ". Its batteries may have run low; try \"dualcam recover\".");
    }
}
