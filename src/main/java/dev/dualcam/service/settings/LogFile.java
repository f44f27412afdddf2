package dev.dualcam.service.settings;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.logging.FileHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Sends what is logged through SLF4J to a few small files that take turns. */
public final class LogFile implements AutoCloseable {
    private static final int LIMIT_BYTES = 1024 * 1024;
    private static final int FILES_KEPT = 3;

    private final Handler handler;

    private LogFile(Handler handler) {
        this.handler = handler;
    }

    /** Starts logging to {@link #newest}. The console keeps whatever it had. */
    public static LogFile open(AppFolders folders) throws IOException {
        Path folder = Files.createDirectories(folders.logFolder());
        String pattern = folder.toString().replace("%", "%%") + "/dualcam-%g.log";
        FileHandler handler = new FileHandler(pattern, LIMIT_BYTES, FILES_KEPT, true);
        handler.setEncoding(StandardCharsets.UTF_8.name());
        handler.setFormatter(new Lines());
        Logger.getLogger("").addHandler(handler);
        return new LogFile(handler);
    }

    public static Path newest(AppFolders folders) {
        return folders.logFolder().resolve("dualcam-0.log");
    }

    @Override
    public void close() {
        Logger.getLogger("").removeHandler(handler);
        handler.close();
    }

    private static final class Lines extends Formatter {
        @Override
        public String format(LogRecord record) {
            StringWriter text = new StringWriter();
            PrintWriter out = new PrintWriter(text);
            out.println(record.getInstant().truncatedTo(ChronoUnit.MILLIS) + " " + record.getLevel() + " "
                    + record.getLoggerName() + ": " + formatMessage(record));
            if (record.getThrown() != null) {
                record.getThrown().printStackTrace(out);
            }
            return text.toString();
        }
    }
}
