package dev.dualcam.service.finder;

import dev.dualcam.service.family.CameraFamily;
import dev.dualcam.service.family.Stv0680Family;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Every chip that Dualcam drives. */
public final class Families {
    /** The one family whose EEPROM can give a camera any USB id. */
    static final CameraFamily STV0680 = new Stv0680Family();

    private Families() {}

    public static List<CameraFamily> all() {
        List<CameraFamily> all = new ArrayList<>(List.of(STV0680));
        for (String name : List.of("Cpia", "Stv0974", "Stv0502")) {
            try {
                all.add(Class.forName("dev.dualcam.service.family." + name + "Family")
                        .asSubclass(CameraFamily.class)
                        .getConstructor()
                        .newInstance());
            } catch (ReflectiveOperationException absent) {
                LoggerFactory.getLogger(Families.class).debug("absent", absent);
            }
        }
        return all;
    }
}
