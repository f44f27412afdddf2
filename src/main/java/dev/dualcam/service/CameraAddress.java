package dev.dualcam.service;

/**
 * Where a camera is, as {@code --camera} spells it: a scheme such as "usb", "serial" or "demo", and what follows the
 * first colon.
 */
public record CameraAddress(String scheme, String detail) {
    public static final CameraAddress ANY_USB = new CameraAddress("usb", "");
    public static final CameraAddress DEMO = new CameraAddress("demo", "");

    public static CameraAddress parse(String text) {
        int colon = text.indexOf(':');
        return colon < 0
                ? new CameraAddress(text, "")
                : new CameraAddress(text.substring(0, colon), text.substring(colon + 1));
    }

    public static CameraAddress usb(int bus, int address) {
        return new CameraAddress("usb", bus + "," + address);
    }

    public static CameraAddress serial(String device) {
        return new CameraAddress("serial", device);
    }

    public static CameraAddress demo(String model) {
        return new CameraAddress("demo", model);
    }

    public boolean isDemo() {
        return scheme.equals("demo");
    }

    @Override
    public String toString() {
        return detail.isEmpty() ? scheme : scheme + ":" + detail;
    }
}
