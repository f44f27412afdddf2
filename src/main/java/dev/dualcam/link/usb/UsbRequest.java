package dev.dualcam.link.usb;

/** The setup packet of a control transfer, less its length. */
public record UsbRequest(int type, int request, int value, int index) {
    public static final int VENDOR_IN = 0xC0;
    public static final int VENDOR_OUT = 0x40;

    public boolean isInbound() {
        return (type & 0x80) != 0;
    }
}
