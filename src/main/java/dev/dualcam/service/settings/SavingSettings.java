package dev.dualcam.service.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.Fields;
import dev.dualcam.common.Ids;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Look;
import dev.dualcam.format.image.ImageFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where and how pictures are saved.
 *
 * @param library the folder that the user chose, if any; see {@link #libraryFolder}
 */
public record SavingSettings(Optional<Path> library, FileNamePattern fileNames, ImageFormat format, Look look) {
    public static final SavingSettings DEFAULT =
            new SavingSettings(Optional.empty(), FileNamePattern.DEFAULT, ImageFormat.JPEG, Look.NATURAL);

    static final String GROUP = "saving";
    static final List<String> NAMES = List.of("library", "fileNames", "format", "look");

    private static final Map<String, ImageFormat> FORMAT_ALIASES =
            Map.of("jpg", ImageFormat.JPEG, "tif", ImageFormat.TIFF);
    private static final Map<String, Look> LOOK_ALIASES =
            Map.of("black and white", Look.MONO, "b&w", Look.MONO, "bw", Look.MONO, "monochrome", Look.MONO);

    public Path libraryFolder(AppFolders folders) {
        return library.orElseGet(folders::defaultLibrary);
    }

    /** How a picture with no edits of its own is developed. */
    public DevelopSettings developSettings() {
        return DevelopSettings.DEFAULT.withLook(look);
    }

    public SavingSettings withLibrary(Optional<Path> changed) {
        return new SavingSettings(changed, fileNames, format, look);
    }

    public SavingSettings withFileNames(FileNamePattern changed) {
        return new SavingSettings(library, changed, format, look);
    }

    public SavingSettings withFormat(ImageFormat changed) {
        return new SavingSettings(library, fileNames, changed, look);
    }

    public SavingSettings withLook(Look changed) {
        return new SavingSettings(library, fileNames, format, changed);
    }

    static SavingSettings read(Fields fields) {
        return new SavingSettings(
                fields.parsed("library", DEFAULT.library, StoredPaths::parse),
                fields.parsed("fileNames", DEFAULT.fileNames, FileNamePattern::parse),
                fields.choice("format", DEFAULT.format, FORMAT_ALIASES),
                fields.choice("look", DEFAULT.look, LOOK_ALIASES));
    }

    void write(ObjectNode section) {
        library.ifPresent(folder -> section.put("library", folder.toString()));
        section.put("fileNames", fileNames.toString());
        section.put("format", Ids.of(format));
        section.put("look", Ids.of(look));
    }
}
