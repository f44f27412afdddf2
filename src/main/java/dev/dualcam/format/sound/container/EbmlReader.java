package dev.dualcam.format.sound.container;

import dev.dualcam.format.sound.codec.SoundInput;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Reads the numbers and elements that Matroska is made of (RFC 8794), from the start of some bytes to their end. */
final class EbmlReader {
    private final SoundInput input;
    private long position;

    /** An element's content is as much of it as is there. One of unknown size runs to the end. */
    record Element(long id, long start, SoundInput content, boolean whole) {
        long number() throws IOException {
            long value = 0;
            for (byte each : content.read(0, Long.BYTES).array()) {
                value = value << Byte.SIZE | Byte.toUnsignedInt(each);
            }
            return value;
        }

        double real() throws IOException {
            return content.size() == Float.BYTES
                    ? Float.intBitsToFloat((int) number())
                    : Double.longBitsToDouble(number());
        }

        String text() throws IOException {
            return content.text(0, 64).replace("\0", "");
        }
    }

    EbmlReader(SoundInput input) {
        this.input = input;
    }

    boolean hasMore() {
        return position < input.size();
    }

    /** Reads an element, and moves past it. */
    Element next() throws IOException {
        long id = readMarked();
        long marked = readMarked();
        long marker = Long.highestOneBit(marked);
        long size = marked - marker;
        boolean unknown = size == marker - 1;
        SoundInput content = unknown ? input.from(position) : input.slice(position, size);
        Element element = new Element(id, position, content, unknown || content.size() == size);
        position += content.size();
        return element;
    }

    /** Goes back into an element, so that its children come next, and then whatever follows it. */
    void enter(Element element) {
        position = element.start();
    }

    long readUnsigned() throws IOException {
        long marked = readMarked();
        return marked - Long.highestOneBit(marked);
    }

    long readSigned() throws IOException {
        long marked = readMarked();
        long marker = Long.highestOneBit(marked);
        return marked - marker - (marker / 2 - 1);
    }

    int readByte() throws IOException {
        return Byte.toUnsignedInt(take(1).read(0, 1).get());
    }

    /** A size as Xiph codes it: bytes that are added up, until one is less than 255. */
    long readXiphSize() throws IOException {
        long size = 0;
        int next;
        do {
            next = readByte();
            size += next;
        } while (next == 255);
        return size;
    }

    SoundInput take(long bytes) throws IOException {
        SoundInput part = input.require(position, bytes);
        position += bytes;
        return part;
    }

    long remaining() {
        return input.size() - position;
    }

    /** A number with the bit that marks its length still in it. */
    private long readMarked() throws IOException {
        ByteBuffer bytes = input.read(position, Long.BYTES);
        int first = bytes.hasRemaining() ? Byte.toUnsignedInt(bytes.get(0)) : 1;
        if (first == 0) {
            throw input.damaged("one of its elements is malformed");
        }
        long value = 0;
        long length = take(Integer.numberOfLeadingZeros(first) - 23).size();
        for (int i = 0; i < length; i++) {
            value = value << Byte.SIZE | Byte.toUnsignedInt(bytes.get());
        }
        return value;
    }
}
