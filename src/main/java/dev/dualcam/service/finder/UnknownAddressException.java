package dev.dualcam.service.finder;

import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.family.BadAddressException;
import java.util.List;

/** A camera's address is misspelt. */
public final class UnknownAddressException extends BadAddressException {
    private static final long serialVersionUID = 1L;

    UnknownAddressException(CameraAddress address, List<String> choices) {
        super("\"" + address + "\" is not a camera. Use one of: " + String.join(", ", choices) + ".");
    }
}
