package dev.dualcam.camera.registers;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** Codes that have names. */
public record NamedCodes(SortedMap<Integer, String> names) implements Scale {
    public static final NamedCodes OFF_ON = from(0, "off", "on");

    public NamedCodes {
        names = Collections.unmodifiableSortedMap(new TreeMap<>(names));
    }

    public static NamedCodes of(Map<Integer, String> names) {
        return new NamedCodes(new TreeMap<>(names));
    }

    /** Names for consecutive codes. */
    public static NamedCodes from(int firstCode, String... names) {
        SortedMap<Integer, String> byCode = new TreeMap<>();
        for (String name : names) {
            byCode.put(firstCode + byCode.size(), name);
        }
        return new NamedCodes(byCode);
    }

    public static <T> NamedCodes of(T[] values, ToIntFunction<T> code, Function<T, String> name) {
        return of(Arrays.stream(values).collect(Collectors.toMap(code::applyAsInt, name)));
    }

    @Override
    public boolean allows(int code) {
        return names.containsKey(code);
    }

    @Override
    public String show(int code) {
        return Objects.requireNonNull(names.get(code));
    }

    @Override
    public OptionalInt parse(String text) {
        String wanted = Words.same(text, "true") ? "on" : Words.same(text, "false") ? "off" : text;
        return names.entrySet().stream()
                .filter(choice -> Words.same(choice.getValue(), wanted))
                .mapToInt(Map.Entry::getKey)
                .findFirst();
    }

    @Override
    public String accepted() {
        return Words.anyOf(List.copyOf(names.values()));
    }
}
