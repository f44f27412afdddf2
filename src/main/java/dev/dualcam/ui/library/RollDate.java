package dev.dualcam.ui.library;

import dev.dualcam.common.Progress;
import dev.dualcam.library.Item;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.service.Job;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Texts;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;

/** Asks for a roll's date, and puts it into roll.json and the Exif of its picture files. */
final class RollDate {
    private static final Texts TEXTS = Texts.of(RollDate.class);
    private static final DateTimeFormatter SHOWN = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    private static final Pattern TYPED =
            Pattern.compile("([12]\\d{3})[-/.](\\d\\d?)[-/.](\\d\\d?)(?:[ T]+(\\d\\d?)[:.](\\d\\d))?");

    private RollDate() {}

    static void ask(ScreenContext context, Roll roll) {
        TextField field = new TextField(SHOWN.format(roll.date()));
        field.setId("date");
        ObservableValue<Boolean> valid =
                field.textProperty().map(typed -> parse(typed).isPresent());
        Label problem = Nodes.styled(new Label(TEXTS.get("date.problem")), "problem");
        problem.visibleProperty().bind(valid.map(usable -> !usable));
        Node form = Nodes.column(
                Labels.hint(TEXTS.get("date.hint")),
                Nodes.row(Labels.naming(field, TEXTS.get("date.label")), field, problem));
        if (context.dialogs().form(TEXTS.get("date.heading"), form, TEXTS.get("date.change"), valid)) {
            LocalDateTime date = parse(field.getText()).orElseThrow();
            Library library = context.library();
            Job<Roll> job = Job.start(context.tasks().executor(), progress -> change(library, roll, date, progress));
            context.jobs().show(TEXTS.get("date.job"), job);
            context.tasks().watch(job, changed -> context.libraryChanged().fire(), failure -> {
                context.libraryChanged().fire();
                context.notices().failure(failure);
            });
        }
    }

    /** The year comes first, so that no date can be read in two ways. With no time, it is noon. */
    static Optional<LocalDateTime> parse(String typed) {
        Matcher parts = TYPED.matcher(typed.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        IntUnaryOperator part = group -> Integer.parseInt(parts.group(group));
        try {
            LocalDate day = LocalDate.of(part.applyAsInt(1), part.applyAsInt(2), part.applyAsInt(3));
            return Optional.of(day.atTime(
                    parts.group(4) == null ? LocalTime.NOON : LocalTime.of(part.applyAsInt(4), part.applyAsInt(5))));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    private static Roll change(Library library, Roll roll, LocalDateTime date, Progress progress) throws IOException {
        Roll dated = library.update(roll, manifest -> manifest.withDate(date));
        RollDeveloper developer = RollDeveloper.of(dated);
        List<Item> stills = dated.items().stream()
                .filter(item ->
                        item.kind().isStill() && dated.developedFile(item).isPresent())
                .toList();
        for (int done = 0; done < stills.size(); done++) {
            developer.refresh(
                    library,
                    dated,
                    stills.get(done),
                    progress.part((double) done / stills.size(), (done + 1.0) / stills.size()));
        }
        return dated;
    }
}
