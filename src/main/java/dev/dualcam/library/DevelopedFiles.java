package dev.dualcam.library;

/**
 * The names of an item's files beside roll.json. Each may be empty.
 *
 * @param name the developed file
 * @param sealed whether that file was written with a seal, so that one without has been changed
 * @param madeFrom the recipe of a developed file that does not record its own, once the item has been edited
 * @param retouch an earlier developed file that another program has changed
 * @param retouchSetAside whether the user would rather see the developed file than that retouch
 */
public record DevelopedFiles(String name, boolean sealed, String madeFrom, String retouch, boolean retouchSetAside) {
    public static final DevelopedFiles NONE = new DevelopedFiles("", false, "", "", false);

    /** For a file that has just been written, with its seal and its recipe. */
    public DevelopedFiles withNew(String newName) {
        return new DevelopedFiles(newName, true, "", retouch, retouchSetAside);
    }

    public DevelopedFiles withName(String newName) {
        return new DevelopedFiles(newName, sealed, madeFrom, retouch, retouchSetAside);
    }

    public DevelopedFiles withMadeFrom(String recipe) {
        return new DevelopedFiles(name, sealed, recipe, retouch, retouchSetAside);
    }

    public DevelopedFiles withRetouch(String newRetouch, boolean setAside) {
        return new DevelopedFiles(name, sealed, madeFrom, newRetouch, setAside);
    }
}
