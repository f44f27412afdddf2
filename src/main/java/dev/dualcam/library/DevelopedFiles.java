package dev.dualcam.library;

/**
 * The names of an item's files beside roll.json. Each may be empty.
 *
 * @param name the developed file
 * @param sealed whether that file was written with a seal, so that one without has been changed
 * @param retouch an earlier developed file that another program has changed
 * @param retouchSetAside whether the user would rather see the developed file than that retouch
 */
public record DevelopedFiles(String name, boolean sealed, String retouch, boolean retouchSetAside) {
    public static final DevelopedFiles NONE = new DevelopedFiles("", false, "", false);

    public DevelopedFiles withName(String newName, boolean hasSeal) {
        return new DevelopedFiles(newName, hasSeal, retouch, retouchSetAside);
    }

    public DevelopedFiles withRetouch(String newRetouch, boolean setAside) {
        return new DevelopedFiles(name, sealed, newRetouch, setAside);
    }
}
