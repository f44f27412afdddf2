package dev.dualcam.cli.base;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.TypedNumbers;
import dev.dualcam.common.TypedPaths;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.link.usb.UsbId;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** How the words of a call become values. Paths and numbers need no mention; an option with a unit names its class. */
public final class Converters {
    private Converters() {}

    /** A converter whose refusals are shown as they are. */
    private interface Reader<T> extends ITypeConverter<T> {
        T read(String text) throws BadInputException;

        @Override
        default T convert(String text) {
            try {
                return read(text);
            } catch (BadInputException refused) {
                throw new TypeConversionException(Failures.describe(refused));
            }
        }
    }

    public static void registerWith(CommandLine line) {
        Reader<Path> path = TypedPaths::parse;
        Reader<UsbId> usbId = UsbId::parse;
        Reader<ImageFormat> format = text -> ImageFormat.ofFileName("." + text)
                .orElseThrow(() -> new BadInputException("\"" + text + "\" is not jpeg, png, tiff or dng"));
        Reader<Double> decimal = TypedNumbers::decimal;
        Reader<Long> large = text -> TypedNumbers.whole(text, Long.MIN_VALUE, Long.MAX_VALUE);
        Reader<Integer> whole = text -> (int) TypedNumbers.whole(text, Integer.MIN_VALUE, Integer.MAX_VALUE);
        line.registerConverter(Path.class, path)
                .registerConverter(UsbId.class, usbId)
                .registerConverter(ImageFormat.class, format)
                .registerConverter(Double.class, decimal)
                .registerConverter(double.class, decimal)
                .registerConverter(Long.class, large)
                .registerConverter(long.class, large)
                .registerConverter(Integer.class, whole)
                .registerConverter(int.class, whole);
    }

    /** Seconds, also written as "1.5 s", "500ms", "2 min", "1:30" or "00:01:30,5". */
    public static final class Seconds implements Reader<Double> {
        private static final Pattern CLOCK =
                Pattern.compile("(?:(\\d{1,3}):(?=[0-5]?\\d:))?(\\d{1,4}):([0-5]\\d(?:[.,]\\d{1,9})?)");
        private static final Pattern WITH_UNIT =
                Pattern.compile("(?i)(.*[\\d.,]) ?(?:(ms)|s|secs?|seconds?|(m|mins?|minutes?)|(h|hours?))");

        @Override
        public Double read(String typed) throws BadInputException {
            String text = TypedNumbers.tidy(typed);
            Matcher clock = CLOCK.matcher(text);
            if (clock.matches()) {
                int hours = clock.group(1) == null ? 0 : Integer.parseInt(clock.group(1));
                return (hours * 60 + Integer.parseInt(clock.group(2))) * 60
                        + Double.parseDouble(clock.group(3).replace(',', '.'));
            }
            Matcher unit = WITH_UNIT.matcher(text);
            if (!unit.matches()) {
                return TypedNumbers.decimal(typed);
            }
            double number = TypedNumbers.decimal(unit.group(1));
            if (unit.group(2) != null) {
                return number / 1000;
            }
            return number * (unit.group(3) != null ? 60 : unit.group(4) != null ? 3600 : 1);
        }
    }

    /** Decibels, with or without "dB". */
    public static final class Decibels implements Reader<Double> {
        @Override
        public Double read(String typed) throws BadInputException {
            return TypedNumbers.decimal(typed.replaceFirst("(?i)(?<=\\d)\\h?dB$", ""));
        }
    }

    /** Frames a second, also written as "15 fps" or "30000/1001". */
    public static final class FrameRate implements Reader<Double> {
        @Override
        public Double read(String typed) throws BadInputException {
            String[] parts = typed.replaceFirst("(?i)(?<=\\d)\\h?fps$", "").split("/(?=0*[1-9]\\d*$)", 2);
            return TypedNumbers.decimal(parts[0]) / (parts.length == 1 ? 1 : TypedNumbers.decimal(parts[1]));
        }
    }
}
