package io.snstream.edge.http;

import static java.util.Objects.requireNonNullElse;

import io.snstream.edge.access.Token;
import io.snstream.edge.access.Tokens;
import io.snstream.schemas.Json;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a request's token in its header or its cookie, and signs browsers in and out. */
record SignIn(Tokens tokens) {
    private static final String COOKIE = "snstream-session";
    private static final String BEARER = "Bearer ";

    /** Lets a wall display stay signed in. It is the longest that browsers keep a cookie. */
    private static final Duration READER_COOKIE_AGE = Duration.ofDays(400);

    Optional<Token> token(RoutingContext request) {
        String header = request.request().getHeader(HttpHeaders.AUTHORIZATION);
        if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return tokens.withSecret(header.substring(BEARER.length()).strip());
        }
        return Optional.ofNullable(request.request().getCookie(COOKIE))
                .flatMap(cookie -> tokens.withSession(cookie.getValue()));
    }

    /** POST exchanges a token for a cookie, and DELETE removes the cookie. Every method returns the caller's rights. */
    void session(RoutingContext request, Optional<Token> token) {
        HttpMethod method = request.request().method();
        if (method.equals(HttpMethod.DELETE)) {
            request.response().addCookie(cookie(request, "").setMaxAge(0));
        } else if (method.equals(HttpMethod.POST)) {
            if (token.isEmpty()) {
                askForToken(request);
                return;
            }
            Cookie cookie = cookie(request, token.get().session());
            request.response()
                    .addCookie(token.get().writes() ? cookie : cookie.setMaxAge(READER_COOKIE_AGE.toSeconds()));
        }
        request.response()
                .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON)
                .end(Buffer.buffer(Json.write(new SessionInfo(
                        tokens.required(),
                        token.map(Token::name).orElse(null),
                        token.map(Token::writes).orElse(!tokens.required())))));
    }

    /** The Origin header shows that the page uses TLS even where a proxy terminates it. */
    private static Cookie cookie(RoutingContext request, String value) {
        String origin = requireNonNullElse(request.request().getHeader(HttpHeaders.ORIGIN), "");
        return Cookie.cookie(COOKIE, value)
                .setPath("/")
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure(request.request().isSSL() || origin.startsWith("https:"));
    }

    static void askForToken(RoutingContext request) {
        request.response().putHeader("WWW-Authenticate", BEARER.strip());
        Problems.end(
                request,
                Response.Status.UNAUTHORIZED,
                "This needs a token that the server knows. Sign in, send it as \"Authorization: Bearer TOKEN\", or set SNSTREAM_TOKEN for the snstream command.");
    }

    record SessionInfo(boolean required, @Nullable String name, boolean writes) {}
}
