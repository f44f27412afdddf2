package dev.dualcam.service.finder;

import dev.dualcam.common.BadInputException;
import dev.dualcam.service.CameraAddress;
import java.util.List;

/** A camera's address is misspelt. */
public final class UnknownAddressException extends BadInputException {
    private static final long serialVersionUID = 1L;

    UnknownAddressException(CameraAddress address, List<String> choices) {
        super("\"" + address + "\" is not a camera. Use one of: " + String.join(", ", choices) + ".");
    }
}
