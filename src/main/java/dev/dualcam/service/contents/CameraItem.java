package dev.dualcam.service.contents;

import dev.dualcam.common.Runs;
import dev.dualcam.library.ItemKind;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Sound;
import dev.dualcam.media.StillFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One tile of a camera's contents: a single entry, or all the frames of a clip. */
public record CameraItem(int firstIndex, List<EntryHeader> headers) {
    public CameraItem {
        headers = List.copyOf(headers);
    }

    /** The items that these entries make, whose indexes are their places in the list. */
    public static List<CameraItem> group(List<EntryHeader> headers) {
        List<CameraItem> items = new ArrayList<>();
        int index = 0;
        for (List<EntryHeader> run : Runs.of(headers, EntryHeader::continuesClip)) {
            items.add(new CameraItem(index, run));
            index += run.size();
        }
        return items;
    }

    /** Such as "12 pictures and 1 clip". */
    public static String inWords(List<CameraItem> items) {
        return ItemKind.inWords(items.stream().map(CameraItem::kind).toList());
    }

    public EntryHeader header() {
        return headers.get(0);
    }

    public ItemKind kind() {
        return ItemKind.of(header());
    }

    public int entryCount() {
        return headers.size();
    }

    public Set<Integer> indexes() {
        return IntStream.range(firstIndex, firstIndex + entryCount())
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public long sizeBytes() {
        return headers.stream().mapToLong(EntryHeader::sizeBytes).sum();
    }

    /** The length of a clip or a memo; 0 for anything else. */
    public double seconds() {
        return switch (kind()) {
            case CLIP -> entryCount() / StillFormat.nearest(header().width()).clipFramesPerSecond();
            case MEMO -> (double) sizeBytes() / Sound.CAMERA_RATE_HZ;
            default -> 0;
        };
    }
}
