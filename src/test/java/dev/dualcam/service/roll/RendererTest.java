package dev.dualcam.service.roll;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.library.Roll;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class RendererTest extends RollTest {
    private final Queue<Runnable> threads = new ArrayDeque<>();
    private final Renderer renderer = new Renderer(threads::add);
    private final List<Integer> made = new ArrayList<>();

    private void submit(Roll roll, int number, Renderer.Reason reason) {
        var unused = renderer.submit(editors.store(library), roll, item(roll, number), reason)
                .thenRun(() -> made.add(number));
    }

    private void work() {
        while (!threads.isEmpty()) {
            threads.remove().run();
        }
    }

    @Test
    void whatIsOnScreenGoesFirstAndUpkeepLast() throws IOException {
        Roll roll = save(MIXED);
        submit(roll, 1, Renderer.Reason.UPKEEP);
        submit(roll, 2, Renderer.Reason.FORCED);
        submit(roll, 3, Renderer.Reason.EDITED);
        submit(roll, 5, Renderer.Reason.UPKEEP);

        renderer.setOnScreen(List.of(item(roll, 5)));
        work();

        assertThat(made).containsExactly(5, 3, 2, 1);
    }

    @Test
    void upkeepWaitsForATransferToEnd() throws IOException {
        Roll roll = save(MIXED);
        renderer.countTransfers(1);
        submit(roll, 1, Renderer.Reason.UPKEEP);
        submit(roll, 2, Renderer.Reason.EDITED);
        work();
        assertThat(made).containsExactly(2);

        renderer.countTransfers(-1);
        work();

        assertThat(made).containsExactly(2, 1);
    }
}
