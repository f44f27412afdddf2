package dev.dualcam.emulator.panel;

import dev.dualcam.emulator.stv0680.CameraBody;
import dev.dualcam.media.EntryHeader;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the mode button steps through, in the order of the datasheet's sections, with what the display shows. */
public enum PanelOption {
    RECORD("Ar"),
    PLAY("AP"),
    DELETE_MEMO("dA"),
    DELETE_PICTURE("dP"),
    DELETE_CLIP("dC"),
    CONTINUOUS("Ct"),
    SELF_TIMER("St"),
    CLEAR("CL"),
    HIGH_RESOLUTION("Hr"),
    LOW_RESOLUTION("Lr");

    private final String code;

    PanelOption(String code) {
        this.code = code;
    }

    String code() {
        return code;
    }

    /** The next option that applies to the camera as it is now; after none, the first. */
    static Optional<PanelOption> after(@Nullable PanelOption current, CameraBody body) {
        return Arrays.stream(values())
                .filter(option -> (current == null || option.compareTo(current) > 0) && option.appliesTo(body))
                .findFirst();
    }

    boolean appliesTo(CameraBody body) {
        return switch (this) {
            case DELETE_MEMO, DELETE_PICTURE, DELETE_CLIP -> {
                List<EntryHeader> headers = body.headers();
                yield !headers.isEmpty() && this == deleting(headers.get(headers.size() - 1));
            }
            case SELF_TIMER -> body.picturesLeft() > 0;
            case HIGH_RESOLUTION -> body.isLowResolution();
            case LOW_RESOLUTION -> !body.isLowResolution();
            case RECORD, PLAY, CONTINUOUS, CLEAR -> true;
        };
    }

    private static PanelOption deleting(EntryHeader last) {
        return switch (last.kind()) {
            case PICTURE -> DELETE_PICTURE;
            case CLIP_FRAME -> DELETE_CLIP;
            case MEMO, UNKNOWN -> DELETE_MEMO;
        };
    }
}
