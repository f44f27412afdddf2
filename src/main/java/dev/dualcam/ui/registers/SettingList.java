package dev.dualcam.ui.registers;

import dev.dualcam.camera.registers.RegisterGroup;
import dev.dualcam.camera.registers.RegisterMap;
import dev.dualcam.service.registers.RegisterReading;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A chip's settings under the headings of its datasheet. */
final class SettingList extends VBox {
    private record Section(RegisterGroup group, Node node, List<SettingRow> rows) {}

    private final RegistersViewModel model;
    private final List<Section> sections = new ArrayList<>();
    private final Label noMatch =
            Nodes.styled(Labels.muted(Texts.of(SettingList.class).get("no.match")), "padded");
    private @Nullable RegisterMap map;

    SettingList(RegistersViewModel model) {
        this.model = model;
        getStyleClass().add("settings");
        model.reading().addListener((property, was, reading) -> update(false));
        model.refused().listen(() -> update(true));
        model.search().addListener((property, was, text) -> filter());
        model.changedOnly().addListener((property, was, only) -> filter());
    }

    private void update(boolean always) {
        RegisterReading reading = model.reading().get();
        RegisterMap wanted = reading == null ? null : reading.map();
        if (!Objects.equals(wanted, map)) {
            map = wanted;
            build(wanted == null ? List.of() : wanted.groups());
        }
        if (reading != null) {
            sections.forEach(section -> section.rows().forEach(row -> row.show(reading, always)));
            filter();
        }
    }

    private void build(List<RegisterGroup> groups) {
        sections.clear();
        getChildren().clear();
        for (RegisterGroup group : groups) {
            List<SettingRow> rows = group.settings().stream()
                    .map(setting -> new SettingRow(setting, model))
                    .toList();
            VBox node = new VBox(Labels.section(group.title()));
            node.getChildren().addAll(rows);
            sections.add(new Section(group, node, rows));
            getChildren().add(node);
        }
        if (!groups.isEmpty()) {
            getChildren().add(noMatch);
        }
    }

    private void filter() {
        for (Section section : sections) {
            section.rows().forEach(row -> list(row, model.isListed(section.group(), row.setting())));
            list(section.node(), section.rows().stream().anyMatch(Node::isVisible));
        }
        list(noMatch, sections.stream().noneMatch(section -> section.node().isVisible()));
    }

    private static void list(Node node, boolean listed) {
        node.setVisible(listed);
        node.setManaged(listed);
    }
}
