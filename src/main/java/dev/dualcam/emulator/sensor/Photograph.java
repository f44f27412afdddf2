package dev.dualcam.emulator.sensor;

import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The photographs that ship with Dualcam, credited in CREDITS.md beside them. Each is read when first wanted. */
public enum Photograph {
    CAT("cat.jpg"),
    COFFEE("coffee.jpg"),
    ROCKET("rocket.jpg"),
    DEEP_FIELD("deep-field.jpg");

    private static final Map<Photograph, Picture> LOADED = new ConcurrentHashMap<>();

    private final String resource;

    Photograph(String resource) {
        this.resource = resource;
    }

    /** The pixels are shared: do not change them. */
    public Picture picture() {
        return LOADED.computeIfAbsent(this, Photograph::read);
    }

    private Picture read() {
        try (InputStream in = Objects.requireNonNull(Photograph.class.getResourceAsStream(resource), resource)) {
            return ImageDecoder.decode(in.readAllBytes(), resource);
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
