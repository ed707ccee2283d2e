package org.carryover.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Turns away a request that is too large, or one of too many, before any of it is read. */
@Component
@Order(0)
final class Doorman extends OncePerRequestFilter {
    private static final int MOST_MEGABYTES = 4;
    private static final int SECONDS = 10;

    private final int mostRequests;
    private final Map<String, Integer> counts = new ConcurrentHashMap<>();
    private volatile long since = System.nanoTime();

    Doorman(@Value("${carryover.request-limit}") int mostRequests) {
        this.mostRequests = mostRequests;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (count(request) > mostRequests) {
            response.setIntHeader("Retry-After", SECONDS);
            refuse(response, HttpStatus.TOO_MANY_REQUESTS, Words.of("too-many-requests", mostRequests, SECONDS));
        } else if (request.getContentLengthLong() > MOST_MEGABYTES * 1_000_000L) {
            refuse(response, HttpStatus.PAYLOAD_TOO_LARGE, Words.of("request-size", MOST_MEGABYTES));
        } else if (request.getHeader("Transfer-Encoding") != null) {
            refuse(response, HttpStatus.LENGTH_REQUIRED, Words.of("request-size", MOST_MEGABYTES));
        } else {
            chain.doFilter(request, response);
        }
    }

    /** A browser is counted by its session, so that a class behind one address does not share a limit. */
    private int count(HttpServletRequest request) {
        if (System.nanoTime() - since > TimeUnit.SECONDS.toNanos(SECONDS)) {
            since = System.nanoTime();
            counts.clear();
        }
        HttpSession session = request.getSession(false);
        return counts.merge(session == null ? request.getRemoteAddr() : session.getId(), 1, Integer::sum);
    }

    private static void refuse(HttpServletResponse response, HttpStatus status, String reason) throws IOException {
        response.setStatus(status.value());
        response.setContentType("text/plain;charset=UTF-8");
        response.getWriter().println(reason);
    }
}
