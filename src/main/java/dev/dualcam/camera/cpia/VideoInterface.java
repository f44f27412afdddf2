package dev.dualcam.camera.cpia;

import dev.dualcam.camera.CameraException;
import dev.dualcam.link.usb.AlternateSetting;
import dev.dualcam.link.usb.AlternateSetting.TransferType;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The camera's one interface, as its descriptors give it: number 1 on a CPiA and 0 on a CPiA 1.5, with packet sizes
 * that a strap on the board selects.
 *
 * @param settings those that carry video, the widest first
 */
record VideoInterface(int number, List<Bandwidth> settings) {
    /** One alternate setting, with its isochronous endpoint. */
    record Bandwidth(int alternate, int endpoint, int packetBytes) {}

    static VideoInterface parse(byte[] configuration) throws CameraException {
        List<AlternateSetting> all = AlternateSetting.allIn(configuration);
        int number = all.stream()
                .filter(setting -> video(setting).findAny().isPresent())
                .findFirst()
                .orElseThrow(
                        () -> new CameraException("This USB device has no video endpoint, so it is not a CPiA camera."))
                .interfaceNumber();
        return new VideoInterface(
                number,
                all.stream()
                        .filter(setting -> setting.interfaceNumber() == number)
                        .flatMap(VideoInterface::video)
                        .sorted(Comparator.comparingInt(Bandwidth::packetBytes).reversed())
                        .toList());
    }

    private static Stream<Bandwidth> video(AlternateSetting setting) {
        return setting.endpoints().stream()
                .filter(end -> end.isInbound() && end.type() == TransferType.ISOCHRONOUS && end.packetBytes() > 0)
                .map(end -> new Bandwidth(setting.alternate(), end.address(), end.packetBytes()));
    }
}
