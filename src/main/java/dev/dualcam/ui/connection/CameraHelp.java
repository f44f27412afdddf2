package dev.dualcam.ui.connection;

import atlantafx.base.theme.Styles;
import dev.dualcam.library.profile.ProfileStore;
import dev.dualcam.link.Trace;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.CameraTask;
import dev.dualcam.service.Job;
import dev.dualcam.service.doctor.Doctor;
import dev.dualcam.service.doctor.Finding;
import dev.dualcam.service.report.BugReport;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.CameraContext;
import dev.dualcam.ui.kit.Dialogs;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Texts;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The doctor's advice, and the bug report, for the camera that the window has or could not get. */
public final class CameraHelp {
    private static final Texts TEXTS = Texts.of(CameraHelp.class);
    private static final double TALLEST_ADVICE = 380;

    private final CameraContext context;
    private final CameraConnector connector;

    public CameraHelp(CameraContext context, CameraConnector connector) {
        this.context = context;
        this.connector = connector;
    }

    void diagnose() {
        CameraSession session = context.camera().get();
        if (session != null && !session.address().isDemo()) {
            // The doctor would only find that this window holds the camera.
            String key = connector.state().get() == LinkState.SILENT ? "help.silent" : "help.ready";
            context.dialogs()
                    .show(
                            TEXTS.get("help.heading"),
                            Labels.paragraph(TEXTS.get(key, session.identity().name())));
            return;
        }
        CameraAddress address = suspect();
        context.jobs()
                .run(
                        TEXTS.get("help.job"),
                        progress -> new Doctor(connector.cameras().finder()).examine(address, Trace.NONE),
                        findings -> context.dialogs().show(TEXTS.get("help.heading"), advice(findings)));
    }

    void saveReport() {
        CheckBox pictures = new CheckBox(TEXTS.get("report.pictures"));
        CheckBox sounds = new CheckBox(TEXTS.get("report.sounds"));
        Node form = new VBox(12, Labels.paragraph(TEXTS.get("report.message")), pictures, sounds);
        if (context.dialogs()
                .form(TEXTS.get("report.heading"), form, TEXTS.get("report.save"), new SimpleBooleanProperty(true))) {
            BugReport.Inclusions inclusions = new BugReport.Inclusions(pictures.isSelected(), sounds.isSelected());
            context.dialogs()
                    .saveFile(
                            TEXTS.get("report.heading"),
                            "dualcam-report.zip",
                            Dialogs.FileType.of(TEXTS.get("report.type"), "zip"))
                    .ifPresent(file -> writeReport(inclusions, file));
        }
    }

    private void writeReport(BugReport.Inclusions inclusions, Path file) {
        BugReport report = new BugReport(Trace.NONE);
        ProfileStore profiles = new ProfileStore(context.settings().folders().profileFolder());
        CameraSession session = context.camera().get();
        CameraAddress address = suspect();
        Cameras cameras = connector.cameras();
        Job.Work<Path> withoutSession = progress -> {
            report.examine(cameras.finder(), address, inclusions, progress);
            report.includeProfiles(profiles);
            report.writeTo(file);
            return file;
        };
        CameraTask<Path> withSession = (camera, progress) -> {
            report.describe(camera, inclusions, progress);
            cameras.recentTrace().forEach(report.trace()::record);
            report.includeProfiles(profiles);
            report.writeTo(file);
            return file;
        };
        Job<Path> job =
                session == null ? Job.start(context.tasks().executor(), withoutSession) : session.submit(withSession);
        context.tasks()
                .watch(
                        context.jobs().show(TEXTS.get("report.job"), job),
                        written -> context.notices()
                                .success(
                                        TEXTS.get("report.done", file.getFileName()),
                                        TEXTS.get("report.show"),
                                        () -> context.dialogs().showInFolder(file)));
    }

    /** The port that the user picked and that failed; otherwise, whatever is on USB. */
    private CameraAddress suspect() {
        return connector.state().get() == LinkState.FAILED && !connector.onUsb()
                ? connector.address()
                : CameraAddress.ANY_USB;
    }

    private Node advice(List<Finding> findings) {
        VBox advice = new VBox(12);
        for (Finding finding : findings) {
            advice.getChildren().add(Nodes.styled(Labels.paragraph(finding.summary()), Styles.TEXT_BOLD));
            for (Finding.Step step : finding.steps()) {
                advice.getChildren().add(Labels.paragraph(step.text()));
                step.command().ifPresent(command -> advice.getChildren().add(copyable(command)));
            }
        }
        ScrollPane pane = Nodes.scrolling(advice);
        pane.setMaxHeight(TALLEST_ADVICE);
        return findings.size() == 1 ? advice : pane;
    }

    private static Node copyable(String command) {
        TextField field = new TextField(command);
        field.setEditable(false);
        field.setAccessibleText(TEXTS.get("help.command"));
        Runnable copy = () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, command));
        return Nodes.row(Nodes.growing(field), Buttons.plain(TEXTS.get("help.copy"), Feather.COPY, copy));
    }
}
