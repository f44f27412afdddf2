package dev.dualcam.camera.registers;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.TypedNumbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Codes on a straight line: {@code origin + step * code}, in a unit. A value between two steps takes the nearer, unless
 * the steps are whole numbers.
 *
 * @param lowest the lowest allowed code; below zero for a field in two's complement
 * @param multiple what every allowed code must be a multiple of
 */
public record Quantity(String unit, double origin, double step, int lowest, int highest, int multiple)
        implements Scale {
    private static final Pattern NUMBER = Pattern.compile("([+-]?[.,]?\\d(?:[\\d.,]| (?=\\d)){0,30}) ?(.*)");
    private static final int FEWEST_DECIMALS = 2;

    /** A plain number. */
    public static Quantity range(int lowest, int highest) {
        return new Quantity("", 0, 1, lowest, highest, 1);
    }

    public Quantity in(String otherUnit) {
        return scaled(otherUnit, origin, step);
    }

    public Quantity scaled(String otherUnit, double valueOfZero, double valueOfStep) {
        return new Quantity(otherUnit, valueOfZero, valueOfStep, lowest, highest, multiple);
    }

    public Quantity multiplesOf(int codes) {
        return new Quantity(unit, origin, step, lowest, highest, codes);
    }

    public double value(int code) {
        return origin + step * code;
    }

    public int nearestCode(double value) {
        return (int) Math.rint((value - origin) / step);
    }

    @Override
    public boolean allows(int code) {
        return code >= lowest && code <= highest && code % multiple == 0;
    }

    @Override
    public String show(int code) {
        String digits = digits(code);
        return (digits + " " + (digits.equals("1") ? singular(unit) : unit)).strip();
    }

    @Override
    public OptionalInt parse(String text) {
        OptionalDouble value = number(text, unit);
        if (value.isEmpty()) {
            return OptionalInt.empty();
        }
        int code = nearestCode(value.getAsDouble());
        boolean betweenWholeSteps = step == Math.rint(step) && value(code) != value.getAsDouble();
        return betweenWholeSteps ? OptionalInt.empty() : OptionalInt.of(code);
    }

    @Override
    public String accepted() {
        double stride = step * multiple;
        return digits(lowest) + " to " + show(highest) + (stride > 1 ? " in steps of " + Math.round(stride) : "");
    }

    /** The number in text such as "12.5" or "12.5 dB", unless another unit follows it. */
    public static OptionalDouble number(String text, String unit) {
        Matcher parts = NUMBER.matcher(Words.tidy(text));
        boolean understood = parts.matches()
                && (parts.group(2).isEmpty()
                        || parts.group(2).equalsIgnoreCase(unit)
                        || parts.group(2).equalsIgnoreCase(singular(unit)));
        try {
            return understood ? OptionalDouble.of(TypedNumbers.decimal(parts.group(1))) : OptionalDouble.empty();
        } catch (BadInputException noNumber) {
            return OptionalDouble.empty();
        }
    }

    /** "lines" is a plural; "fps" is not. */
    private static String singular(String unit) {
        return unit.replaceFirst("(?<=...)s$", "");
    }

    /** As few digits as still tell this code from its neighbours. */
    private String digits(int code) {
        for (int decimals = FEWEST_DECIMALS; ; decimals++) {
            BigDecimal rounded = BigDecimal.valueOf(value(code)).setScale(decimals, RoundingMode.HALF_UP);
            if (nearestCode(rounded.doubleValue()) == code) {
                return rounded.stripTrailingZeros().toPlainString();
            }
        }
    }
}
