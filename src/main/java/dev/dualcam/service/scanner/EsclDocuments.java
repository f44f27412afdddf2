package dev.dualcam.service.scanner;

import dev.dualcam.develop.Region;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;

/** The XML with which a scanner describes itself. No text of a user's or a client's goes into it. */
final class EsclDocuments {
    static final String NAME = "Dualcam";
    static final String VERSION = "2.63";

    private static final String NAMESPACES = "xmlns:scan=\"http://schemas.hp.com/imaging/escl/2011/05/03\""
            + " xmlns:pwg=\"http://www.pwg.org/schemas/2010/12/sm\"";

    /** Whether the scanner can work. */
    enum State {
        IDLE("Idle"),
        BUSY("Processing"),
        STOPPED("Stopped");

        private final String word;

        State(String word) {
            this.word = word;
        }
    }

    /** What is in the feeder. */
    enum Feeder {
        LOADED("ScannerAdfLoaded"),
        EMPTY("ScannerAdfEmpty"),
        JAMMED("ScannerAdfJam");

        private final String word;

        Feeder(String word) {
            this.word = word;
        }
    }

    private EsclDocuments() {}

    static String capabilities(UUID scanner, Beds beds) {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <scan:ScannerCapabilities %s>
                <pwg:Version>%s</pwg:Version>
                <pwg:MakeAndModel>%s camera</pwg:MakeAndModel>
                <pwg:SerialNumber>%s</pwg:SerialNumber>
                <scan:Manufacturer>%3$s</scan:Manufacturer>
                <scan:UUID>%4$s</scan:UUID>
                <scan:Platen><scan:PlatenInputCaps>
                %s</scan:PlatenInputCaps></scan:Platen>
                <scan:Adf><scan:AdfSimplexInputCaps>
                %s</scan:AdfSimplexInputCaps>
                <scan:FeederCapacity>4096</scan:FeederCapacity>
                <scan:AdfOptions><scan:AdfOption>DetectPaperLoaded</scan:AdfOption></scan:AdfOptions>
                </scan:Adf>
                </scan:ScannerCapabilities>
                """.formatted(NAMESPACES, VERSION, NAME, scanner, bed(beds.flatbed()), bed(beds.feeder()));
    }

    static String status(State state, Feeder feeder, String jobs) {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <scan:ScannerStatus %s>
                <pwg:Version>%s</pwg:Version>
                <pwg:State>%s</pwg:State>
                <scan:AdfState>%s</scan:AdfState>
                <scan:Jobs>%s</scan:Jobs>
                </scan:ScannerStatus>
                """.formatted(NAMESPACES, VERSION, state.word, feeder.word, jobs);
    }

    static String job(String path, ScanJob job) {
        ScanJob.State state = job.state();
        return """
                <scan:JobInfo>
                <pwg:JobUri>%s</pwg:JobUri>
                <pwg:JobUuid>%s</pwg:JobUuid>
                <scan:Age>%s</scan:Age>
                <pwg:ImagesCompleted>%s</pwg:ImagesCompleted>
                <pwg:ImagesToTransfer>%s</pwg:ImagesToTransfer>
                <pwg:JobState>%s</pwg:JobState>
                <pwg:JobStateReasons><pwg:JobStateReason>%s</pwg:JobStateReason></pwg:JobStateReasons>
                </scan:JobInfo>
                """.formatted(
                        path, job.id, job.ageSeconds(), job.delivered(), job.remaining(), state.word, state.reason);
    }

    private static String bed(Region size) {
        return """
                <scan:MinWidth>1</scan:MinWidth><scan:MaxWidth>%s</scan:MaxWidth>
                <scan:MinHeight>1</scan:MinHeight><scan:MaxHeight>%s</scan:MaxHeight>
                <scan:MaxScanRegions>1</scan:MaxScanRegions>
                <scan:SettingProfiles><scan:SettingProfile>
                <scan:ColorModes>
                <scan:ColorMode>RGB24</scan:ColorMode><scan:ColorMode>Grayscale8</scan:ColorMode>
                </scan:ColorModes>
                <scan:ContentTypes><pwg:ContentType>Photo</pwg:ContentType></scan:ContentTypes>
                <scan:DocumentFormats>
                %s%s</scan:DocumentFormats>
                <scan:SupportedResolutions><scan:DiscreteResolutions>
                %s</scan:DiscreteResolutions></scan:SupportedResolutions>
                <scan:ColorSpaces><scan:ColorSpace>sRGB</scan:ColorSpace></scan:ColorSpaces>
                </scan:SettingProfile></scan:SettingProfiles>
                <scan:SupportedIntents>
                <scan:Intent>Photo</scan:Intent><scan:Intent>Preview</scan:Intent>
                <scan:Intent>Document</scan:Intent><scan:Intent>TextAndGraphic</scan:Intent>
                </scan:SupportedIntents>
                <scan:MaxOpticalXResolution>%s</scan:MaxOpticalXResolution>
                <scan:MaxOpticalYResolution>%<s</scan:MaxOpticalYResolution>
                <scan:MaxPhysicalWidth>%1$s</scan:MaxPhysicalWidth>
                <scan:MaxPhysicalHeight>%2$s</scan:MaxPhysicalHeight>
                """.formatted(
                        size.width(),
                        size.height(),
                        lines("<pwg:DocumentFormat>{}</pwg:DocumentFormat>", ScanSettings.Format.mediaTypes()),
                        lines("<scan:DocumentFormatExt>{}</scan:DocumentFormatExt>", ScanSettings.Format.mediaTypes()),
                        lines(
                                "<scan:DiscreteResolution><scan:XResolution>{}</scan:XResolution>"
                                        + "<scan:YResolution>{}</scan:YResolution></scan:DiscreteResolution>",
                                ScanSettings.RESOLUTIONS),
                        ScanSettings.OPTICAL_DOTS_PER_INCH);
    }

    private static String lines(String pattern, List<?> values) {
        return values.stream()
                .map(value -> pattern.replace("{}", value.toString()) + "\n")
                .collect(Collectors.joining());
    }
}
