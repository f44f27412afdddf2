package dev.dualcam.service.finder;

import dev.dualcam.service.family.CameraFamily;
import dev.dualcam.service.family.CpiaFamily;
import dev.dualcam.service.family.Stv0502Family;
import dev.dualcam.service.family.Stv0680Family;
import dev.dualcam.service.family.Stv0974Family;
import java.util.List;

/** Every chip that Dualcam drives. */
public final class Families {

    private Families() {}

    /** The first demo model of the first family is the default one. */
    public static List<CameraFamily> all() {
        return List.of(new Stv0680Family(), new CpiaFamily(), new Stv0974Family(), new Stv0502Family());
    }
}
