package org.carryover.web;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.VaadinServletResponse;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.carryover.classroom.Account;
import org.carryover.classroom.Accounts;
import org.carryover.classroom.School;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseCookie;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.web.util.WebUtils;

/** Keeps Spring Security's context in a cookie that ends with the browser's session, and that names a row of the database. */
@org.springframework.stereotype.Component
final class SignIn implements SecurityContextRepository {
    private static final String COOKIE = "carryover-session";

    private final Accounts accounts;

    SignIn(School school) {
        accounts = school.accounts();
    }

    /** Whoever is signed in for the request that is being answered. */
    static @Nullable Account account() {
        return accountIn(SecurityContextHolder.getContext());
    }

    /** Signs in, or with null out, and loads a page afresh. The browser's other tabs reload at their next action. */
    void become(@Nullable Account account, String address) {
        HttpServletRequest request = VaadinServletRequest.getCurrent().getHttpServletRequest();
        saveContext(
                contextOf(account), request, VaadinServletResponse.getCurrent().getHttpServletResponse());
        request.changeSessionId();
        UI here = UI.getCurrent();
        here.getSession().getUIs().stream().filter(tab -> !tab.equals(here)).forEach(UI::close);
        here.getPage().setLocation(request.getContextPath() + "/" + address);
    }

    /** Spring calls this only when a request asks who is signed in. */
    @Override
    @SuppressWarnings("deprecation")
    public SecurityContext loadContext(org.springframework.security.web.context.HttpRequestResponseHolder exchange) {
        return contextOf(
                token(exchange.getRequest()).flatMap(accounts::inSession).orElse(null));
    }

    @Override
    public void saveContext(SecurityContext context, HttpServletRequest request, HttpServletResponse response) {
        token(request).ifPresent(accounts::endSession);
        Account account = accountIn(context);
        response.addHeader(
                "Set-Cookie",
                ResponseCookie.from(COOKIE, account == null ? "" : accounts.openSession(account))
                        .path(request.getContextPath() + "/")
                        .maxAge(account == null ? 0 : -1)
                        .httpOnly(true)
                        .secure(request.isSecure())
                        .sameSite("Lax")
                        .build()
                        .toString());
    }

    @Override
    public boolean containsContext(HttpServletRequest request) {
        return token(request).isPresent();
    }

    private static Optional<String> token(HttpServletRequest request) {
        return Optional.ofNullable(WebUtils.getCookie(request, COOKIE)).map(Cookie::getValue);
    }

    private static @Nullable Account accountIn(SecurityContext context) {
        Authentication signedIn = context.getAuthentication();
        return signedIn != null && signedIn.getPrincipal() instanceof Account account ? account : null;
    }

    private static SecurityContext contextOf(@Nullable Account account) {
        return account == null
                ? new SecurityContextImpl()
                : new SecurityContextImpl(UsernamePasswordAuthenticationToken.authenticated(
                        account, null, AuthorityUtils.NO_AUTHORITIES));
    }
}
