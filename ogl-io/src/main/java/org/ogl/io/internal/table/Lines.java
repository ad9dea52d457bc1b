package org.ogl.io.internal.table;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ogl.OglException;
import org.ogl.io.internal.Limits;

/**
 * The lines of a text, with any line ends. It never waits for more than the present line. Unless the encoding is given
 * or marked, a line is UTF-8 if it can be, and Windows-1252 otherwise.
 */
public final class Lines implements Closeable {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** No western word has three accents in a row; text in another script has little else. */
    private static final Pattern OTHER_SCRIPT = Pattern.compile("[^\\x00-\\x7f]{3}");

    private static final char ESCAPE = 0x1b;

    /** What a terminal's output keeps when it is saved, as from grep. */
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*+[mK]");

    private final Reader reader;
    private final String name;
    private final boolean guessing;
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final char[] buffer = new char[1 << 15];
    private Charset encoding;
    private int position;
    private int end;
    private long number;
    private boolean afterReturn;
    private boolean overlong;
    private boolean garbled;

    /** A line past the limit. The next call goes on after it. */
    public static final class TooLong extends OglException {
        private static final long serialVersionUID = 1L;

        TooLong(String place) {
            super(place + ": the line is longer than the limit of " + Limits.LINE + " characters");
        }
    }

    public Lines(InputStream bytes, @Nullable Charset given, String name) throws IOException {
        InputStream in = new BufferedInputStream(bytes);
        in.mark(4);
        int first = in.read();
        int second = in.read();
        boolean utf32 = (first == 0xff && second == 0xfe && in.read() == 0 && in.read() == 0)
                || (first == 0 && second == 0 && in.read() == 0xfe && in.read() == 0xff);
        in.reset();
        Charset known = given;
        if (utf32) {
            known = Charset.forName("UTF-32");
        } else if ((first == 0xff && second == 0xfe) || (given == null && first > 0 && second == 0)) {
            known = StandardCharsets.UTF_16LE;
        } else if ((first == 0xfe && second == 0xff) || (given == null && first == 0 && second > 0)) {
            known = StandardCharsets.UTF_16BE;
        } else if (first == 0xef && second == 0xbb) {
            known = null;
        }
        this.name = name;
        this.guessing = known == null;
        this.encoding = known == null ? StandardCharsets.UTF_8 : known;
        this.reader = new InputStreamReader(in, known == null ? StandardCharsets.ISO_8859_1 : known);
    }

    /** The next line, or null at the end. */
    public @Nullable String next() throws IOException {
        StringBuilder begun = null;
        int bits = 0;
        while (fill()) {
            int start = position;
            while (position < end && buffer[position] != '\n' && buffer[position] != '\r') {
                bits |= buffer[position++];
            }
            int length = position - start;
            boolean ended = position < end;
            afterReturn = ended && buffer[position++] == '\r';
            if (overlong) {
                overlong = !ended;
                continue;
            }
            if (ended && begun == null) {
                return finish(new String(buffer, start, length), bits);
            }
            begun = (begun == null ? new StringBuilder() : begun).append(buffer, start, length);
            if (begun.length() > Limits.LINE) {
                overlong = !ended;
                throw new TooLong(name + ", line " + ++number);
            }
            if (ended) {
                break;
            }
        }
        return begun == null ? null : finish(begun.toString(), bits);
    }

    /** Whether there is more to read, past the line feed of a Windows line end. */
    private boolean fill() throws IOException {
        while (true) {
            if (position == end) {
                position = 0;
                end = Math.max(0, reader.read(buffer));
            }
            if (end == 0 || !afterReturn || buffer[position] != '\n') {
                return end > 0;
            }
            afterReturn = false;
            position++;
        }
    }

    private String finish(String raw, int bits) {
        number++;
        String line = raw.indexOf(ESCAPE) < 0 ? raw : COLOUR.matcher(raw).replaceAll("");
        if (bits < 0x80) {
            return line;
        }
        String text = guessing ? decode(line.getBytes(StandardCharsets.ISO_8859_1)) : line;
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    private String decode(byte[] bytes) {
        try {
            return utf8.decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            encoding = WINDOWS;
            String text = new String(bytes, WINDOWS);
            garbled = garbled || OTHER_SCRIPT.matcher(text).find();
            return text;
        }
    }

    /** The number of the last line, counted from 1. */
    public long number() {
        return number;
    }

    /** The encoding of the lines so far. */
    public Charset encoding() {
        return encoding;
    }

    /** Whether some line seems to be in neither of the encodings that were tried. */
    public boolean garbled() {
        return garbled;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
