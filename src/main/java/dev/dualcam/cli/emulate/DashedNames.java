package dev.dualcam.cli.emulate;

import dev.dualcam.common.Ids;
import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.stv0680.Quirk;
import java.util.Iterator;
import picocli.CommandLine;

/** Reads the {@link Ids} of an enum, and lists them in help. */
abstract class DashedNames<E extends Enum<E>> implements CommandLine.ITypeConverter<E>, Iterable<String> {
    private final Class<E> type;

    DashedNames(Class<E> type) {
        this.type = type;
    }

    @Override
    public E convert(String text) {
        return Ids.find(type, text.strip())
                .orElseThrow(() -> new CommandLine.TypeConversionException(
                        "\"" + text + "\" is none of " + String.join(", ", this)));
    }

    @Override
    public Iterator<String> iterator() {
        return Ids.all(type).iterator();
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
