package dev.dualcam.ui.workshop;

import dev.dualcam.service.CameraSession;
import dev.dualcam.ui.kit.CameraContext;
import dev.dualcam.ui.kit.Page;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.ScreenSwitch;
import dev.dualcam.ui.kit.Texts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;

/** The tools that suit the camera or hold unsaved work, a tab each. A tool is built when its tab is first shown. */
public final class WorkshopScreen implements Screen {
    private static final Texts TEXTS = Texts.of(WorkshopScreen.class);

    private final CameraContext context;
    private final Map<Tab, WorkshopTool> tools = new LinkedHashMap<>();
    private final TabPane tabs = new TabPane();
    private final Page page = new Page(TEXTS.get("title"));
    private final ScreenSwitch<Tab> contents;
    private boolean onShow;

    public WorkshopScreen(CameraContext context, List<WorkshopTool> all) {
        this.context = context;
        all.forEach(tool -> tools.put(new Tab(TEXTS.get("tool." + tool.key())), tool));
        contents = new ScreenSwitch<>(
                tab -> Objects.requireNonNull(tools.get(tab)).builder().apply(context));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setAccessibleText(TEXTS.get("title"));
        tabs.getSelectionModel().selectedItemProperty().subscribe(tab -> showTool());
        page.subtitle().set(TEXTS.get("subtitle"));
        page.setCenter(tabs);
        context.camera().subscribe(camera -> offerTools());
    }

    @Override
    public Node view() {
        return page;
    }

    @Override
    public void shown() {
        onShow = true;
        showTool();
    }

    @Override
    public void hidden() {
        onShow = false;
        contents.hide();
    }

    @Override
    public Optional<String> unfinishedWork() {
        return contents.unfinishedWork().values().stream().reduce((one, other) -> one + "\n" + other);
    }

    @Override
    public void close() {
        contents.close();
    }

    private void offerTools() {
        Optional<CameraSession> camera = Optional.ofNullable(context.camera().get());
        int position = 0;
        for (Map.Entry<Tab, WorkshopTool> tool : tools.entrySet()) {
            Tab tab = tool.getKey();
            if (!tool.getValue().suits().test(camera)
                    && !contents.unfinishedWork().containsKey(tab)) {
                tabs.getTabs().remove(tab);
                continue;
            }
            if (!tabs.getTabs().contains(tab)) {
                tabs.getTabs().add(position, tab);
            }
            position++;
        }
    }

    private void showTool() {
        Tab tab = tabs.getSelectionModel().getSelectedItem();
        if (onShow && tab != null) {
            contents.show(tab, tab::setContent);
        }
    }
}
