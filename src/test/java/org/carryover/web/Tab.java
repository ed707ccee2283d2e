package org.carryover.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpCookie;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A browser tab without the browser: it sends the requests that Vaadin's client does, to a server on loopback. */
final class Tab {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Map<String, Object> ROOM = Map.of("width", 460, "height", 690, "stacked", true);

    private final String address;
    private final Map<String, String> cookies = new HashMap<>();
    private final Map<String, Integer> nodes = new HashMap<>();
    private final int id;
    private final String token;
    private int syncId;
    private int clientId;
    private int promises;
    private String lastSent = "";

    /** Everything that the server last said. */
    String said = "";

    /** @param session a sign-in's token, or empty for a guest */
    Tab(Server server, String route, String session) {
        address = server.address;
        cookies.put("carryover-session", session);
        send(HttpRequest.newBuilder(URI.create(address + route)).header("Accept", "text/html"));
        JsonNode config = Json.read(
                        send(HttpRequest.newBuilder(URI.create(address + "?v-r=init&query=&location=" + route))))
                .path("appConfig");
        id = config.path("v-uiId").asInt();
        token = config.at("/uidl/Vaadin-Security-Key").asText();
        takeIn(config.path("uidl"));
        post(Map.of(
                "type",
                "event",
                "node",
                1,
                "event",
                "ui-navigate",
                "data",
                Map.of(
                        "route",
                        route,
                        "query",
                        "",
                        "appShellTitle",
                        "",
                        "historyState",
                        Map.of("idx", 0),
                        "trigger",
                        "")));
    }

    /** Acts on the sheet. It throws unless the server says that the action went through. */
    JsonNode act(String type, Map<String, String> entries) {
        JsonNode patch = Json.read(
                call("carryover-sheet", "act", Json.write(Map.of("type", type, "entries", entries, "room", ROOM))));
        if (patch.path("state").has("error")) {
            throw new IllegalStateException(patch.at("/state/error").asText());
        }
        return patch;
    }

    String call(String element, String method, Object... arguments) {
        JsonNode answer = post(Map.of(
                "type",
                "publishedEventHandler",
                "node",
                nodes.get(element),
                "templateEventMethodName",
                method,
                "templateEventMethodArgs",
                arguments,
                "promise",
                promises++));
        for (JsonNode script : answer.path("execute")) {
            if (script.path(0).asInt(-1) == promises - 1 && script.size() > 3) {
                return script.get(1).asText();
            }
        }
        throw new IllegalStateException("No result: " + said);
    }

    /** As the client does when an answer does not come. */
    void sendAgain() {
        post(lastSent);
    }

    private JsonNode post(Map<String, Object> call) {
        return post(
                Json.write(Map.of("csrfToken", token, "rpc", List.of(call), "syncId", syncId, "clientId", clientId)));
    }

    private JsonNode post(String body) {
        lastSent = body;
        String answer = send(HttpRequest.newBuilder(URI.create(address + "?v-r=uidl&v-uiId=" + id))
                .header("Content-Type", "application/json; charset=UTF-8")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
        return takeIn(Json.read(answer.substring(answer.indexOf('['))).path(0));
    }

    private JsonNode takeIn(JsonNode answer) {
        syncId = answer.path("syncId").asInt();
        clientId = answer.path("clientId").asInt();
        for (JsonNode change : answer.path("changes")) {
            if (change.path("key").asText().equals("tag")) {
                nodes.put(change.path("value").asText(), change.path("node").asInt());
            }
        }
        return answer;
    }

    private String send(HttpRequest.Builder request) {
        request.timeout(Duration.ofSeconds(60)).header("Accept-Encoding", "gzip");
        request.header(
                "Cookie", cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
        try {
            HttpResponse<byte[]> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            response.headers()
                    .allValues("Set-Cookie")
                    .forEach(line ->
                            HttpCookie.parse(line).forEach(cookie -> cookies.put(cookie.getName(), cookie.getValue())));
            InputStream body = new ByteArrayInputStream(response.body());
            said = new String(
                    (response.headers().firstValue("Content-Encoding").isPresent()
                                    ? new java.util.zip.GZIPInputStream(body)
                                    : body)
                            .readAllBytes(),
                    StandardCharsets.UTF_8);
            if (response.statusCode() != 200) {
                throw new IllegalStateException(response.statusCode() + " " + said);
            }
            return said;
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(stopped);
        }
    }
}
