package dev.dualcam.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.ui.testing.ModelTest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NewestTaskTest extends ModelTest {
    private final List<String> results = new ArrayList<>();
    private NewestTask task;

    @BeforeEach
    void makeTask() {
        task = context.tasks().newest();
    }

    @Test
    void runsTheFirstAndTheNewestAndTellsWhichWasOvertaken() {
        List.of("a", "b", "c", "d").forEach(this::ask);
        settle();

        assertThat(results).containsExactly("a overtaken", "d");
        assertThat(task.isBusy()).isFalse();
    }

    @Test
    void carriesOnAfterAFailure() {
        task.run(
                progress -> {
                    throw new IOException("The disk is full.");
                },
                never -> results.add("never"));
        ask("b");
        settle();

        assertThat(results).containsExactly("b");
        assertThat(notices()).containsExactly("The disk is full.");
    }

    @Test
    void reportsNothingThatWasCancelledButAllThatFollows() {
        ask("a");
        ask("b");
        task.cancel();
        ask("c");
        settle();

        assertThat(results).containsExactly("c");
        assertThat(notices()).isEmpty();
    }

    @Test
    void aTaskAskedForByACallbackReplacesTheOneThatWaits() {
        task.run(progress -> "a", done -> ask("c"));
        ask("b");
        settle();

        assertThat(results).containsExactly("c");
    }

    private void ask(String name) {
        task.run(progress -> name, done -> results.add(task.isBusy() ? done + " overtaken" : done));
    }
}
