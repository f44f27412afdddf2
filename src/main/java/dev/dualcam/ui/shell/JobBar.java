package dev.dualcam.ui.shell;

import static javafx.util.Duration.millis;

import atlantafx.base.theme.Styles;
import dev.dualcam.service.Job;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.Jobs;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.RunningJob;
import dev.dualcam.ui.kit.Texts;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A line for each long job: what it is, how far it has come, the time left, and Cancel. */
final class JobBar extends VBox {
    private static final Texts TEXTS = Texts.of(JobBar.class);

    /** An estimate that has stood still for this long is no longer true, as when a serial cable is out. */
    private static final int STALL_MILLIS = 1500;

    /** The line of a quicker job would only flash, and move the buttons above it from under the mouse. */
    private static final int UNSEEN_MILLIS = 300;

    private final Map<RunningJob, Node> lines = new HashMap<>();

    JobBar(Jobs jobs) {
        setMinHeight(USE_PREF_SIZE);
        jobs.running().subscribe(() -> show(jobs.running()));
        show(jobs.running());
    }

    private void show(List<RunningJob> running) {
        lines.keySet().retainAll(running);
        getChildren()
                .setAll(running.stream()
                        .map(job -> lines.computeIfAbsent(job, JobBar::line))
                        .toList());
    }

    private static Node line(RunningJob job) {
        Label title = Nodes.styled(new Label(job.title()), "job-title");
        Label step = Labels.muted("");
        step.textProperty().bind(job.state().map(Job.State::step));
        Label timeLeft = Labels.muted("");
        timeLeft.setMinWidth(USE_PREF_SIZE);
        PauseTransition stall = new PauseTransition(millis(STALL_MILLIS));
        stall.setOnFinished(event -> timeLeft.setText(TEXTS.get("waiting")));
        job.state().subscribe(state -> {
            timeLeft.setText(state.timeLeft().map(JobBar::inWords).orElse(""));
            stall.playFromStart();
        });
        ProgressBar bar = Nodes.styled(new ProgressBar(), Styles.SMALL);
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.setAccessibleText(job.title());
        bar.progressProperty().bind(job.state().map(Job.State::fraction));
        Button cancel = Buttons.plain(TEXTS.get("cancel"), job::cancel);
        cancel.disableProperty().bind(job.cancelling());
        VBox progress = Nodes.column(Nodes.row(title, step, Nodes.spacer(), timeLeft), bar);
        HBox line = Nodes.styled(new HBox(Nodes.growing(progress), cancel), "job");
        line.setVisible(false);
        line.managedProperty().bind(line.visibleProperty());
        PauseTransition unseen = new PauseTransition(millis(UNSEEN_MILLIS));
        unseen.setOnFinished(event -> line.setVisible(true));
        unseen.play();
        return line;
    }

    private static String inWords(Duration left) {
        long seconds = Math.max(1, left.plusMillis(500).toSeconds());
        return seconds < 60 ? TEXTS.count("seconds.left", seconds) : TEXTS.count("minutes.left", (seconds + 30) / 60);
    }
}
