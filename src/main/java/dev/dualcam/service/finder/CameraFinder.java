package dev.dualcam.service.finder;

import dev.dualcam.camera.CameraException;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.link.serial.SerialPorts;
import dev.dualcam.link.usb.AlternateSetting;
import dev.dualcam.link.usb.AttachedDevice;
import dev.dualcam.link.usb.UsbBus;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Connection;
import dev.dualcam.service.family.CameraFamily;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Lists and opens cameras. It never probes a serial port, and never falls back to the demo. */
public final class CameraFinder {
    private static final Pattern BUS_AND_ADDRESS = Pattern.compile("(\\d{1,3}),(\\d{1,3})");

    private final UsbBus bus;
    private final Supplier<List<UsbId>> extraIds;
    private final List<CameraFamily> families = Families.all();

    /** {@code extraIds} are the user's own, asked for anew each time, and told apart by their descriptors. */
    public CameraFinder(UsbBus bus, Supplier<List<UsbId>> extraIds) {
        this.bus = bus;
        this.extraIds = extraIds;
    }

    public static CameraFinder onSystemBus(Supplier<List<UsbId>> extraIds) {
        return new CameraFinder(UsbBus.system(), extraIds);
    }

    public UsbBus bus() {
        return bus;
    }

    public List<FoundCamera> attached() throws LinkException {
        List<FoundCamera> found = new ArrayList<>();
        for (AttachedDevice device : bus.devices()) {
            families.stream()
                    .flatMap(family -> family.recognise(device).stream())
                    .findFirst()
                    .or(() ->
                            extraIds.get().contains(device.id()) ? Optional.of(nameOfAdded(device)) : Optional.empty())
                    .ifPresent(name -> found.add(new FoundCamera(name, device)));
        }
        return found;
    }

    /** It is told without opening the camera, which would take a webcam away from a call. */
    public boolean storesPictures(FoundCamera camera) {
        AttachedDevice device = camera.device();
        return familyById(device)
                .or(() -> familyWith(device.settings()))
                .filter(CameraFamily::storesPictures)
                .isPresent();
    }

    public List<SerialPorts.Port> serialPorts() {
        return SerialPorts.list();
    }

    public List<String> demoModels() {
        return families.stream().flatMap(family -> family.demoModels().stream()).toList();
    }

    /** Every form that an address can take, as help shows them. */
    public List<String> addressForms() {
        List<String> forms = new ArrayList<>(List.of("usb", "usb:BUS,ADDRESS"));
        families.forEach(family -> forms.addAll(family.addressForms()));
        forms.addAll(List.of("demo", "demo:MODEL"));
        return forms;
    }

    /** Opens a camera. This can take seconds. */
    public CameraSession open(CameraAddress address, Trace trace) throws IOException {
        if (address.scheme().equals(CameraAddress.ANY_USB.scheme())) {
            FoundCamera camera = choose(address);
            return new CameraSession(camera.address(), openUsb(camera.device(), trace));
        }
        if (address.isDemo()) {
            return new CameraSession(address, openDemo(address, trace));
        }
        for (CameraFamily family : families) {
            boolean known = family.addressForms().stream().anyMatch(form -> form.startsWith(address.scheme() + ":"));
            if (known && !address.detail().isEmpty()) {
                return new CameraSession(address, family.open(address, trace));
            }
        }
        throw new UnknownAddressException(address, addressForms());
    }

    private Connection openDemo(CameraAddress address, Trace trace) throws IOException {
        String model = address.detail().isEmpty() ? demoModels().get(0) : address.detail();
        for (CameraFamily family : families) {
            if (family.demoModels().contains(model)) {
                return family.openDemo(model, trace);
            }
        }
        throw new UnknownAddressException(
                address, demoModels().stream().map(name -> "demo:" + name).toList());
    }

    private Connection openUsb(AttachedDevice device, Trace trace) throws IOException {
        trace.record("opening USB device " + device.id());
        UsbLink link = bus.open(device);
        try {
            return familyOf(device, link).openUsb(link, trace);
        } catch (IOException | RuntimeException failure) {
            link.close();
            throw failure;
        }
    }

    private FoundCamera choose(CameraAddress address) throws IOException {
        Predicate<FoundCamera> wanted = camera -> true;
        if (!address.detail().isEmpty()) {
            Matcher numbers = BUS_AND_ADDRESS.matcher(address.detail());
            if (!numbers.matches()) {
                throw new UnknownAddressException(address, addressForms());
            }
            CameraAddress exact =
                    CameraAddress.usb(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)));
            wanted = camera -> camera.address().equals(exact);
        }
        List<FoundCamera> candidates = attached().stream().filter(wanted).toList();
        if (candidates.size() > 1) {
            String choices = candidates.stream()
                    .map(camera -> camera.address().toString())
                    .collect(Collectors.joining(" or "));
            throw new CameraException(
                    candidates.size() + " cameras are plugged in. Choose one with --camera " + choices + ".");
        }
        if (candidates.isEmpty()) {
            throw new LinkException(LinkException.Reason.NOT_FOUND, whyNone(address));
        }
        return candidates.get(0);
    }

    private String whyNone(CameraAddress address) throws LinkException {
        if (!address.detail().isEmpty()) {
            return "No camera is at " + address + ". \"dualcam cameras\" lists those that are plugged in.";
        }
        return bus.devices().stream()
                .flatMap(device -> LookAlikes.explain(device.id()).stream())
                .findFirst()
                .orElse("No camera found. Plug one in by USB, name its port with --camera serial:DEVICE, or try"
                        + " --camera demo.");
    }

    private String nameOfAdded(AttachedDevice device) {
        return families.stream()
                        .flatMap(family -> family.chipWith(device.settings()).stream())
                        .findFirst()
                        .orElse("USB")
                + " camera with its own id";
    }

    /** One chip's commands could do anything to another, so none is sent until the descriptors have told which it is. */
    private CameraFamily familyOf(AttachedDevice device, UsbLink link) throws IOException {
        Optional<CameraFamily> known = familyById(device);
        if (known.isPresent()) {
            return known.get();
        }
        List<AlternateSetting> settings = device.settings().isEmpty()
                ? AlternateSetting.allIn(link.configurationDescriptor())
                : device.settings();
        return familyWith(settings)
                .orElseThrow(() -> new CameraException("USB device " + device.id() + " has the endpoints of neither an"
                        + " STV0681 nor a CPiA, so nothing was sent to it. Check the id that you added."));
    }

    private Optional<CameraFamily> familyById(AttachedDevice device) {
        return families.stream()
                .filter(family -> family.recognise(device).isPresent())
                .findFirst();
    }

    private Optional<CameraFamily> familyWith(List<AlternateSetting> settings) {
        return families.stream()
                .filter(family -> family.chipWith(settings).isPresent())
                .findFirst();
    }
}
