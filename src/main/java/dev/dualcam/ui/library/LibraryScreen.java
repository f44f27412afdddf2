package dev.dualcam.ui.library;

import dev.dualcam.library.Roll;
import dev.dualcam.ui.calibrate.CalibratePane;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.Theming;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/** The Library screen: the grid of a roll, one of its items in the large viewer, or the calibration of its camera. */
public final class LibraryScreen implements Screen {
    private final LibraryContext context;
    private final LibraryViewModel model;
    private final Viewing viewing;
    private final RollBrowser browser;
    private final Supplier<ViewerPage> viewerMaker;
    private final StackPane root = new StackPane();
    private final Runnable stopListening;
    private Optional<ViewerPage> viewer = Optional.empty();
    private Optional<Screen> calibration = Optional.empty();
    private boolean onShow;

    public LibraryScreen(LibraryContext context) {
        this.context = context;
        model = new LibraryViewModel(context);
        viewing = model.viewing;
        // Reading starts now, so that it overlaps the building of the view.
        model.refresh();
        Commands commands = new Commands(context, model, this::calibrate);
        browser = new RollBrowser(context, model, commands);
        viewerMaker = () -> new ViewerPage(context, model.selection, commands, viewing);
        root.getChildren().add(browser.view());
        Theming.attach(root, LibraryScreen.class, "library.css");
        viewing.item().map(Optional::isPresent).subscribe((before, open) -> turnPage(open));
        model.state().subscribe((before, now) -> context.tasks().later(browser::focusGrid));
        stopListening = context.libraryChanged().listen(() -> {
            if (onShow) {
                model.relist();
            }
        });
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public void shown() {
        onShow = true;
        calibration.ifPresentOrElse(Screen::shown, browser::focusGrid);
        if (model.state().get() != LibraryViewModel.State.READING) {
            model.refresh();
        }
    }

    /** Leaving closes the viewer, which stops any player and saves any edit. */
    @Override
    public void hidden() {
        onShow = false;
        calibration.ifPresent(Screen::hidden);
        viewing.close();
    }

    @Override
    public Optional<String> unfinishedWork() {
        return calibration.or(() -> viewer.flatMap(ViewerPage::content)).flatMap(Screen::unfinishedWork);
    }

    @Override
    public void close() {
        stopListening.run();
        calibration.ifPresent(Screen::close);
    }

    private void calibrate(Roll roll) {
        Screen pane = new CalibratePane(context, roll, this::endCalibration);
        calibration = Optional.of(pane);
        turnPage(false);
        pane.shown();
    }

    private void endCalibration() {
        calibration.ifPresent(Screen::hidden);
        calibration.ifPresent(Screen::close);
        calibration = Optional.empty();
        turnPage(false);
    }

    private void turnPage(boolean toViewer) {
        if (toViewer) {
            ViewerPage page = viewer.orElseGet(viewerMaker);
            viewer = Optional.of(page);
            root.getChildren().setAll(page.view());
            page.takeFocus();
        } else {
            root.getChildren().setAll(calibration.map(Screen::view).orElseGet(browser::view));
            if (onShow && calibration.isEmpty()) {
                browser.focusGrid();
            }
        }
    }
}
