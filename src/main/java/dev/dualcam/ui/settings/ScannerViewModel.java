package dev.dualcam.ui.settings;

import dev.dualcam.common.Failures;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.library.Library;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.http.Access;
import dev.dualcam.service.scanner.SaneConfiguration;
import dev.dualcam.service.scanner.ScannerServer;
import dev.dualcam.ui.kit.CameraContext;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.Texts;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Runs the scanner for as long as the settings ask for it, on the window's own camera. */
public final class ScannerViewModel {
    private static final Texts TEXTS = Texts.of(ScannerViewModel.class);

    final BooleanProperty on = new SimpleBooleanProperty();
    final BooleanProperty announced = new SimpleBooleanProperty();
    final BooleanProperty inSane = new SimpleBooleanProperty();

    /** Empty while nothing is served. */
    final StringProperty url = new SimpleStringProperty("");

    private final CameraContext context;
    private final int port;
    private final Optional<SaneConfiguration> sane;
    private final NewestTask switching;
    private volatile Optional<CameraSession> camera = Optional.empty();
    private volatile Optional<Preferences> preferences = Optional.empty();

    /** Used by one task at a time. */
    private volatile Optional<ScannerServer> server = Optional.empty();

    private record Preferences(DevelopSettings look, Library library) {}

    public ScannerViewModel(CameraContext context) {
        this(context, ScannerServer.DEFAULT_PORT, SaneConfiguration.ofSystem());
    }

    ScannerViewModel(CameraContext context, int port, Optional<SaneConfiguration> sane) {
        this.context = context;
        this.port = port;
        this.sane = sane;
        switching = context.tasks().newest();
        context.camera().subscribe(session -> camera = Optional.ofNullable(session));
        context.settings().property().subscribe(settings -> {
            preferences = Optional.of(new Preferences(settings.saving().developSettings(), context.library()));
            on.set(settings.window().scanner());
            announced.set(settings.window().announceScanner());
        });
        on.subscribe(this::follow);
        announced.subscribe(this::follow);
        if (on.get()) {
            follow();
        }
    }

    boolean offersSane() {
        return sane.isPresent();
    }

    void reload() {
        context.tasks().run(progress -> sane.filter(SaneConfiguration::isAdded).isPresent(), inSane::set);
    }

    void toggleSane() {
        SaneConfiguration configuration = sane.orElseThrow();
        boolean adding = !inSane.get();
        String address = url.get().isEmpty() ? ScannerServer.loopbackUrl(port) : url.get();
        context.tasks()
                .run(
                        progress -> {
                            if (adding) {
                                configuration.addAsking(address);
                            } else {
                                configuration.removeAsking();
                            }
                            return configuration.hasBackend();
                        },
                        hasBackend -> {
                            inSane.set(adding);
                            on.set(on.get() || adding);
                            if (adding && !hasBackend) {
                                context.notices().warning(TEXTS.get("sane.backend"));
                            }
                        });
    }

    private void follow() {
        boolean wanted = on.get();
        boolean announce = announced.get();
        context.settings()
                .update(settings ->
                        settings.with(settings.window().withScanner(wanted).withAnnounceScanner(announce)));
        url.set("");
        switching.run(
                progress -> {
                    server.ifPresent(ScannerServer::close);
                    server = Optional.empty();
                    server = wanted
                            ? Optional.of(ScannerServer.start(Access.loopback(port), announce, new WindowHost()))
                            : Optional.empty();
                    return server.map(ScannerServer::url).orElse("");
                },
                url::set,
                failure -> {
                    context.notices().warning(TEXTS.get("scanner.failed", Failures.describe(failure)));
                    on.set(false);
                });
    }

    private final class WindowHost implements ScannerServer.Host {
        @Override
        public Optional<CameraSession> camera() {
            return camera;
        }

        @Override
        public DevelopSettings look() {
            return preferences.orElseThrow().look();
        }

        @Override
        public Library library() {
            return preferences.orElseThrow().library();
        }

        @Override
        public void failed(String reason) {
            context.notices().warning(TEXTS.get("scan.failed", reason));
        }
    }
}
