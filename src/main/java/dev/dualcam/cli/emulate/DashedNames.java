package dev.dualcam.cli.emulate;

import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.stv0680.Quirk;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;

/** The constants of an enum as they are typed and listed in help: JUNK_PACKET is junk-packet. */
abstract class DashedNames<E extends Enum<E>> implements CommandLine.ITypeConverter<E>, Iterable<String> {
    private final Map<String, E> byName = new LinkedHashMap<>();

    DashedNames(Class<E> type) {
        for (E constant : type.getEnumConstants()) {
            byName.put(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), constant);
        }
    }

    @Override
    public E convert(String text) {
        E constant = byName.get(text.strip().toLowerCase(Locale.ROOT));
        if (constant == null) {
            throw new CommandLine.TypeConversionException("\"" + text + "\" is none of " + String.join(", ", this));
        }
        return constant;
    }

    @Override
    public Iterator<String> iterator() {
        return byName.keySet().iterator();
    }

    static final class Quirks extends DashedNames<Quirk> {
        Quirks() {
            super(Quirk.class);
        }
    }

    static final class Faults extends DashedNames<Fault> {
        Faults() {
            super(Fault.class);
        }
    }
}
