package dev.dualcam.ui.frontpanel;

import dev.dualcam.emulator.panel.PanelDisplay;
import dev.dualcam.ui.kit.Nodes;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.layout.HBox;
import javafx.scene.shape.Polygon;
import javafx.util.Duration;

/** The camera's two-character liquid-crystal display. */
final class SevenSegmentDisplay extends HBox {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");
    private static final Duration FLASH_HALF_PERIOD = Duration.millis(400);
    private static final double LENGTH = 34;
    private static final double HALF_THICKNESS = 4;
    private static final double GAP = 1.2;
    /** Segments a to g run clockwise from the top, with g across the middle. */
    private static final String SEGMENT_NAMES = "abcdefg";

    private static final String CHARACTERS = "0123456789ACHLPSdrt ";
    private static final List<String> CHARACTER_SEGMENTS = List.of(
            "abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg", "abcefg", "adef",
            "bcefg", "def", "abefg", "acdfg", "bcdeg", "eg", "defg", "");

    private final List<Group> digits = List.of(digit(), digit());
    private final Timeline flasher;
    private String text = PanelDisplay.BLANK.text();

    SevenSegmentDisplay() {
        getStyleClass().add("lcd");
        getChildren().addAll(digits);
        setAccessibleRole(AccessibleRole.TEXT);
        flasher = new Timeline(
                new KeyFrame(FLASH_HALF_PERIOD, event -> light(PanelDisplay.BLANK.text())),
                new KeyFrame(FLASH_HALF_PERIOD.multiply(2), event -> light(text)));
        flasher.setCycleCount(Animation.INDEFINITE);
    }

    void show(String characters, boolean flashing) {
        text = characters;
        light(text);
        if (flashing) {
            flasher.playFromStart();
        } else {
            flasher.stop();
        }
    }

    private void light(String characters) {
        for (int place = 0; place < digits.size(); place++) {
            String lit = CHARACTER_SEGMENTS.get(
                    CHARACTERS.indexOf(place < characters.length() ? characters.charAt(place) : ' '));
            for (int segment = 0; segment < SEGMENT_NAMES.length(); segment++) {
                boolean on = lit.indexOf(SEGMENT_NAMES.charAt(segment)) >= 0;
                digits.get(place).getChildren().get(segment).pseudoClassStateChanged(LIT, on);
            }
        }
    }

    private static Group digit() {
        return new Group(
                segment(0.5, 0, false),
                segment(1, 0.5, true),
                segment(1, 1.5, true),
                segment(0.5, 2, false),
                segment(0, 1.5, true),
                segment(0, 0.5, true),
                segment(0.5, 1, false));
    }

    /** A bar with pointed ends, centred at a place given in segment lengths. */
    private static Polygon segment(double centreX, double centreY, boolean upright) {
        double tip = LENGTH / 2 - GAP;
        double edge = HALF_THICKNESS;
        double shoulder = tip - edge;
        Polygon bar = new Polygon(-tip, 0, -shoulder, -edge, shoulder, -edge, tip, 0, shoulder, edge, -shoulder, edge);
        bar.setRotate(upright ? 90 : 0);
        bar.setLayoutX(centreX * LENGTH);
        bar.setLayoutY(centreY * LENGTH);
        return Nodes.styled(bar, "segment");
    }
}
