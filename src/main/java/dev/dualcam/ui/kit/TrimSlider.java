package dev.dualcam.ui.kit;

import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import javafx.event.EventDispatcher;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.controlsfx.control.RangeSlider;

/**
 * Two handles that choose the part of a clip or sound to keep. Each is a stop for the Tab key. The arrows move it by a
 * step, Page Up and Page Down by ten, and Home and End as far as it goes.
 */
public final class TrimSlider extends RangeSlider {
    private static final Texts TEXTS = Texts.of(TrimSlider.class);
    private static final int STEPS_A_PAGE = 10;

    /** A stretch, in whatever the slider counts, such as frames or seconds. */
    public record Span(double start, double end) {}

    private final double step;
    private final double shortest;
    private final DoubleFunction<String> inWords;
    private final Consumer<Span> onTrim;
    private Span kept = new Span(0, 1);
    private double keyStep;
    private boolean placing;

    /**
     * @param step what the handles snap to
     * @param shortest how near the handles may come to each other
     * @param inWords a handle's place, for a screen reader
     * @param onTrim hears each move that the user makes, and none that {@link #show} makes
     */
    public TrimSlider(double step, double shortest, DoubleFunction<String> inWords, Consumer<Span> onTrim) {
        super(0, 1, 0, 1);
        this.step = step;
        this.keyStep = step;
        this.shortest = shortest;
        this.inWords = inWords;
        this.onTrim = onTrim;
        setFocusTraversable(false);
        setMaxWidth(Double.MAX_VALUE);
        lowValueProperty().subscribe((before, now) -> dragged(true, now.doubleValue()));
        highValueProperty().subscribe((before, now) -> dragged(false, now.doubleValue()));
        skinProperty().subscribe(() -> {
            adopt(lookup(".low-thumb"), true);
            adopt(lookup(".high-thumb"), false);
        });
        // The skin swallows every key, the window's shortcuts too, and its Tab finds only siblings. So it gets none.
        EventDispatcher usual = getEventDispatcher();
        setEventDispatcher((event, tail) ->
                event instanceof KeyEvent ? tail.dispatchEvent(event) : usual.dispatchEvent(event, tail));
    }

    /** Sets the length of the track, and puts the handles on it. */
    public void show(Span whole, Span part) {
        kept = part;
        placing = true;
        setMax(Math.max(getMax(), whole.end()));
        setMin(whole.start());
        setMax(whole.end());
        // The slider keeps its start below its end, so the end makes room first.
        if (part.start() >= getHighValue()) {
            setHighValue(part.end());
        }
        setLowValue(part.start());
        setHighValue(part.end());
        placing = false;
    }

    /** Makes an arrow key move a handle further than one step. With Shift it moves a tenth as far. */
    public void setKeyStep(double distance) {
        keyStep = Math.max(step, distance);
    }

    /** ControlsFX's own sheet needs the colours of Modena. kit.css takes its place. */
    @Override
    public String getUserAgentStylesheet() {
        return Theming.NO_STYLES;
    }

    /** The skin asks for the focus on a press, but it belongs to the handle. */
    @Override
    public void requestFocus() {}

    private void adopt(Node handle, boolean isStart) {
        handle.setFocusTraversable(true);
        handle.setAccessibleRole(AccessibleRole.BUTTON);
        handle.setAccessibleRoleDescription(TEXTS.get("trim.handle"));
        handle.setAccessibleText(TEXTS.get(isStart ? "trim.start" : "trim.end"));
        handle.accessibleHelpProperty()
                .bind((isStart ? lowValueProperty() : highValueProperty()).map(at -> inWords.apply(at.doubleValue())));
        handle.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> handle.requestFocus());
        handle.setOnKeyPressed(press -> nudge(press, isStart));
    }

    private void nudge(KeyEvent press, boolean isStart) {
        double from = isStart ? kept.start() : kept.end();
        double distance = press.isShiftDown() ? Math.max(step, keyStep / STEPS_A_PAGE) : keyStep;
        switch (press.getCode()) {
            case LEFT, KP_LEFT -> move(isStart, from - distance);
            case RIGHT, KP_RIGHT -> move(isStart, from + distance);
            case PAGE_DOWN -> move(isStart, from - STEPS_A_PAGE * distance);
            case PAGE_UP -> move(isStart, from + STEPS_A_PAGE * distance);
            case HOME -> move(isStart, getMin());
            case END -> move(isStart, getMax());
            default -> {
                return;
            }
        }
        press.consume();
    }

    private void dragged(boolean isStart, double to) {
        if (!placing) {
            move(isStart, to);
        }
    }

    private void move(boolean isStart, double to) {
        // Dividing gives 0.3 where multiplying by 0.1 would give 0.30000000000000004.
        double snapped = to <= getMin() || to >= getMax() ? to : Math.rint(to / step) / (1 / step);
        Span moved = isStart
                ? new Span(Math.max(getMin(), Math.min(snapped, kept.end() - shortest)), kept.end())
                : new Span(kept.start(), Math.min(getMax(), Math.max(snapped, kept.start() + shortest)));
        boolean changed = !moved.equals(kept);
        show(new Span(getMin(), getMax()), moved);
        if (changed) {
            onTrim.accept(moved);
        }
    }
}
