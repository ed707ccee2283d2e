package org.carryover.course;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import org.carryover.structure.InvalidInput;

/** Turns the bytes of a file, as an editor or a spreadsheet saved them, into text with plain line ends. */
public final class TextFile {
    public static final int MOST_BYTES = 1_000_000;

    private TextFile() {}

    /** Reads a file.
     *
     * @throws InvalidInput if the file is missing, too large or not text */
    public static String read(Path path) {
        return withoutFences(readWithFences(path));
    }

    /** For Markdown, whose code fences are its own. */
    static String readWithFences(Path path) {
        if (Files.isDirectory(path)) {
            throw new InvalidInput("file.folder");
        }
        try (InputStream in = Files.newInputStream(path)) {
            return withFences(in.readNBytes(MOST_BYTES + 1));
        } catch (NoSuchFileException missing) {
            throw new InvalidInput("file.missing");
        } catch (IOException unreadable) {
            throw new InvalidInput("file.unreadable");
        }
    }

    /** Reads UTF-8, UTF-16 or, failing those, the Windows code page of Western Europe. */
    public static String decode(byte[] bytes) {
        return withoutFences(withFences(bytes));
    }

    /** Text copied from a web page or a chat often brings its code fence along. */
    static String withoutFences(String text) {
        return text.replaceAll("(?m)^```\\w* *$", "");
    }

    static String withFences(byte[] bytes) {
        if (bytes.length > MOST_BYTES) {
            throw new InvalidInput("file.too-large", MOST_BYTES / 1000);
        }
        String text =
                inEncoding(bytes).replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
        if (text.indexOf('\0') >= 0) {
            throw new InvalidInput("file.not-text");
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private static String inEncoding(byte[] bytes) {
        if (bytes.length >= 2) {
            if ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if ((bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] != 0)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
