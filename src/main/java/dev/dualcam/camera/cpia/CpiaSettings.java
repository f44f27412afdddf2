package dev.dualcam.camera.cpia;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.Control;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The values that the user has chosen. They belong to the camera, so they outlast a change of size. */
final class CpiaSettings {
    static final int NO_COMPRESSION = 0;
    static final int AIM_AT_FRAME_RATE = 2;
    static final int MAINS_60_HZ = 2;

    private static final int HIGHEST_PERCENT = 100;

    /** More than this overflows the camera's colour matrix. */
    private static final int HIGHEST_BALANCE_GAIN = 212;

    private static final List<String> GAINS = List.of("1x", "2x", "4x", "8x");
    private static final List<String> RATES =
            SensorRate.ALL.stream().map(SensorRate::label).toList();

    private final FirmwareVersion firmware;
    private final Map<CpiaSetting, Integer> values = new EnumMap<>(CpiaSetting.class);

    CpiaSettings(FirmwareVersion firmware, boolean hasLamps, boolean hasBandwidthChoice) {
        this.firmware = firmware;
        for (CpiaSetting setting : CpiaSetting.values()) {
            values.put(setting, setting.initial());
        }
        if (!hasLamps) {
            values.keySet().removeAll(Set.of(CpiaSetting.UPPER_LAMP, CpiaSetting.LOWER_LAMP));
        }
        if (!hasBandwidthChoice) {
            values.remove(CpiaSetting.BANDWIDTH);
        }
    }

    boolean has(CpiaSetting setting) {
        return values.containsKey(setting);
    }

    int get(CpiaSetting setting) {
        return values.getOrDefault(setting, setting.initial());
    }

    boolean isOn(CpiaSetting setting) {
        return get(setting) != 0;
    }

    /** Stores the nearest value that the camera takes. */
    void put(CpiaSetting setting, int value) {
        Control control = describe(setting, value);
        values.replace(setting, Math.max(control.min(), Math.min(control.max(), value)));
    }

    CpiaSetting named(String id) throws CameraException {
        return values.keySet().stream()
                .filter(setting -> setting.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new CameraException("This camera has no setting \"" + id + "\". It has "
                        + values.keySet().stream().map(CpiaSetting::id).collect(Collectors.joining(", ")) + "."));
    }

    /** The controls, showing the bandwidth that was granted in place of the one that was asked for. */
    List<Control> controls(int grantedBandwidth) {
        return values.keySet().stream()
                .map(setting -> describe(setting, setting == CpiaSetting.BANDWIDTH ? grantedBandwidth : get(setting))
                        .enabledIf(isInForce(setting)))
                .toList();
    }

    /** False while another setting overrules this one. */
    boolean isInForce(CpiaSetting setting) {
        return switch (setting) {
            case EXPOSURE, GAIN -> !isOn(CpiaSetting.AUTO_EXPOSURE);
            case ANTI_FLICKER, SLOW_IN_DIM_LIGHT -> isOn(CpiaSetting.AUTO_EXPOSURE);
            case RED, GREEN, BLUE -> !isOn(CpiaSetting.AUTO_BALANCE);
            case DECIMATION -> get(CpiaSetting.COMPRESSION) != NO_COMPRESSION;
            default -> true;
        };
    }

    boolean isActive(CpiaSetting setting) {
        return isOn(setting) && isInForce(setting);
    }

    private Control describe(CpiaSetting setting, int value) {
        String id = setting.id();
        String label = setting.label();
        return switch (setting) {
            case UPPER_LAMP, LOWER_LAMP, SLOW_IN_DIM_LIGHT, AUTO_EXPOSURE, AUTO_BALANCE, DECIMATION ->
                Control.toggle(id, label, value != 0);
            case BRIGHTNESS, SATURATION -> Control.range(id, label, 0, HIGHEST_PERCENT, value);
            case CONTRAST -> Control.range(id, label, 0, firmware.highestContrast(), value);
            case EXPOSURE -> Control.range(id, label, 1, firmware.highestCoarseExposure(), value);
            case RED, GREEN, BLUE -> Control.range(id, label, 0, HIGHEST_BALANCE_GAIN, value);
            case FRAME_RATE -> Control.choice(id, label, RATES, value);
            case GAIN -> Control.choice(id, label, GAINS.subList(0, firmware.highestGain() + 1), value);
            case ANTI_FLICKER -> Control.choice(id, label, List.of("Off", "50 Hz", "60 Hz"), value);
            case COMPRESSION -> Control.choice(id, label, List.of("Off", "Quality", "Speed"), value);
            case CHROMA -> Control.choice(id, label, List.of("4:2:0", "4:2:2"), value);
            case BANDWIDTH -> Control.choice(id, label, List.of("High", "Medium", "Low"), value);
        };
    }
}
