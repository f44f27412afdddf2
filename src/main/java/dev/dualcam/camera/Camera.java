package dev.dualcam.camera;

import java.util.List;
import java.util.Optional;

/** An open camera, used by one thread. It offers the capabilities that its chip and its link have. */
public interface Camera extends AutoCloseable {
    CameraIdentity identity();

    List<Capability> capabilities();

    /** The capability of this type, such as {@link Storage} or {@link LiveSource}, if the camera has it. */
    default <C extends Capability> Optional<C> capability(Class<C> type) {
        return capabilities().stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** The capability of this type, or a refusal that ends in {@code lack}, such as "stores no pictures". */
    default <C extends Capability> C require(Class<C> type, String lack) throws CameraException {
        return capability(type)
                .orElseThrow(() -> new CameraException("The " + identity().name() + " " + lack + "."));
    }

    default Storage storage() throws CameraException {
        return require(Storage.class, "stores no pictures; use snap, record or serve");
    }

    /** Replaces the listener. A camera that is never busy ignores it. */
    default void setBusyListener(BusyListener listener) {}

    /** Leaves the camera idle, as far as it still answers, and closes its link. */
    @Override
    void close();
}
