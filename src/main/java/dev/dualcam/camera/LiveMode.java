package dev.dualcam.camera;

/**
 * One way to get live frames.
 *
 * @param id for the command line, in lower case, such as "cif" or "preview"
 * @param width of the final picture; a raw frame may add a border
 */
public record LiveMode(String id, String label, int width, int height, double framesPerSecond, Kind kind) {
    /** What a mode costs. */
    public enum Kind {
        /** Video that leaves everything as it is. */
        VIDEO,
        /** Video that uses the camera's memory, and so erases all that it stores. */
        ERASING_VIDEO,
        /** One still after another through a free slot. It keeps what is stored. */
        PREVIEW,
        /** Like a preview, on a link so slow that each frame should be asked for by hand. */
        SINGLE_SHOTS;

        /** Whether frames come by themselves, rather than each being asked for. */
        public boolean isVideo() {
            return this == VIDEO || this == ERASING_VIDEO;
        }
    }
}
