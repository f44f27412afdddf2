package dev.dualcam.installer;

import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageIO;

/** The icon in the forms that Windows and macOS ask for. Each is a directory of PNG files of several sizes. */
record Icons(BufferedImage original) {
    private static final List<Integer> ICO_SIDES = List.of(16, 24, 32, 48, 64, 256);
    private static final int ICO_HEADER_BYTES = 6;
    private static final int ICO_ENTRY_BYTES = 16;
    private static final short ICO_TYPE_ICON = 1;
    private static final short BITS_PER_PIXEL = 32;

    /** Apple's name for each size. ic11 to ic14 are for Retina displays. */
    private static final Map<String, Integer> ICNS_SIDES = new TreeMap<>(
            Map.of("ic07", 128, "ic08", 256, "ic09", 512, "ic11", 32, "ic12", 64, "ic13", 256, "ic14", 512));

    private static final int ICNS_HEADER_BYTES = 8;

    static Icons of(Project project) throws IOException {
        return new Icons(ImageIO.read(project.file("assets/icon.png").toFile()));
    }

    byte[] ico() throws IOException {
        ByteBuffer directory = ByteBuffer.allocate(ICO_HEADER_BYTES + ICO_ENTRY_BYTES * ICO_SIDES.size())
                .order(ByteOrder.LITTLE_ENDIAN);
        directory.putShort((short) 0).putShort(ICO_TYPE_ICON).putShort((short) ICO_SIDES.size());
        ByteArrayOutputStream pictures = new ByteArrayOutputStream();
        for (int side : ICO_SIDES) {
            byte[] png = png(side);
            // Width and height (0 means 256), no palette, one plane, the depth, then the picture's length and place.
            directory
                    .put((byte) side)
                    .put((byte) side)
                    .putShort((short) 0)
                    .putShort((short) 1)
                    .putShort(BITS_PER_PIXEL);
            directory.putInt(png.length).putInt(directory.capacity() + pictures.size());
            pictures.writeBytes(png);
        }
        return ByteBuffer.allocate(directory.capacity() + pictures.size())
                .put(directory.flip())
                .put(pictures.toByteArray())
                .array();
    }

    byte[] icns() throws IOException {
        ByteArrayOutputStream pictures = new ByteArrayOutputStream();
        for (Map.Entry<String, Integer> size : ICNS_SIDES.entrySet()) {
            pictures.writeBytes(icnsBlock(size.getKey(), png(size.getValue())));
        }
        return icnsBlock("icns", pictures.toByteArray());
    }

    private static byte[] icnsBlock(String name, byte[] content) {
        int length = ICNS_HEADER_BYTES + content.length;
        return ByteBuffer.allocate(length)
                .put(name.getBytes(StandardCharsets.US_ASCII))
                .putInt(length)
                .put(content)
                .array();
    }

    private byte[] png(int side) throws IOException {
        BufferedImage scaled = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        Graphics2D canvas = scaled.createGraphics();
        canvas.drawImage(original.getScaledInstance(side, side, Image.SCALE_AREA_AVERAGING), 0, 0, null);
        canvas.dispose();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(scaled, "png", png);
        return png.toByteArray();
    }
}
