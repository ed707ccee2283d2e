package org.carryover.progress;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Values that a column holds as JSON. */
public final class Stored {
    private static final ObjectMapper JSON = new ObjectMapper();

    private Stored() {}

    public static String write(Object value) {
        return JSON.valueToTree(value).toString();
    }

    public static Map<String, String> map(String json) {
        return read(json, new TypeReference<LinkedHashMap<String, String>>() {});
    }

    public static <T> T read(String json, TypeReference<T> type) {
        try {
            return JSON.readValue(json, type);
        } catch (JsonProcessingException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
