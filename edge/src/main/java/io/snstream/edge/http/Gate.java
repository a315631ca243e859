package io.snstream.edge.http;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.snstream.edge.access.Token;
import io.snstream.edge.access.Tokens;
import io.snstream.schemas.Json;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Lets a request in if it has the token that it needs, and signs browsers in and out. */
@Singleton
public final class Gate {
    private static final String SESSION = "/dashboard/session";
    private static final String COOKIE = "snstream-session";
    private static final String CALLER = "snstream.caller";
    private static final String BEARER = "Bearer ";

    /** The dashboard's own files, the schemas and the probes. None of them holds data. */
    private static final Pattern OPEN = Pattern.compile(
            "/|/index\\.html|/dashboard/(vendor/)?[a-z.-]+\\.(js|css|svg)|/schemas/json/[a-z-]+\\.schema\\.json|/q/health(/live|/ready|/started)?");

    /** A screen on the wall stays signed in. Browsers keep no cookie for longer. */
    private static final Duration READERS_STAY = Duration.ofDays(400);

    private final Tokens tokens;

    Gate(@ConfigProperty(name = "quarkus.http.host") String host) {
        try {
            tokens = Tokens.of(System.getenv()).toListenOn(host);
        } catch (IllegalArgumentException e) {
            throw new ConfigurationException(e.getMessage());
        }
    }

    /** The name of the request's token, where tokens are in use. */
    public static @Nullable String caller(RoutingContext request) {
        return request.get(CALLER);
    }

    void register(@Observes Router router) {
        router.route().order(Order.GATE).handler(this::check);
    }

    private void check(RoutingContext request) {
        HttpMethod method = request.request().method();
        boolean reads = method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD);
        Optional<Token> token = token(request);
        if (isFromAnotherSite(request.request(), reads)) {
            Problems.end(request, Response.Status.FORBIDDEN, "A page of another site may not use snstream.");
        } else if (!tokens.required() && !isAddressedToLoopback(request.request())) {
            Problems.end(
                    request,
                    Response.Status.FORBIDDEN,
                    "Without tokens, snstream answers only to localhost and 127.0.0.1. docs/access.md says how to set them.");
        } else if (request.normalizedPath().equals(SESSION)) {
            session(request, token);
        } else if (!tokens.required()
                || (reads && OPEN.matcher(request.normalizedPath()).matches())) {
            request.next();
        } else if (token.isEmpty()) {
            askForToken(request);
        } else if (reads || token.get().writes()) {
            request.put(CALLER, token.get().name()).next();
        } else {
            Problems.end(request, Response.Status.FORBIDDEN, "This token may read, and not write.");
        }
    }

    private Optional<Token> token(RoutingContext request) {
        String header = request.request().getHeader(HttpHeaders.AUTHORIZATION);
        if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return tokens.withSecret(header.substring(BEARER.length()).strip());
        }
        return Optional.ofNullable(request.request().getCookie(COOKIE))
                .flatMap(cookie -> tokens.withSession(cookie.getValue()));
    }

    /** POST turns a token into a cookie, DELETE takes that away, and each method tells who is there. */
    private void session(RoutingContext request, Optional<Token> token) {
        HttpMethod method = request.request().method();
        if (method.equals(HttpMethod.DELETE)) {
            request.response().addCookie(cookie(request, "").setMaxAge(0));
        } else if (method.equals(HttpMethod.POST)) {
            if (token.isEmpty()) {
                askForToken(request);
                return;
            }
            Cookie cookie = cookie(request, token.get().session());
            request.response().addCookie(token.get().writes() ? cookie : cookie.setMaxAge(READERS_STAY.toSeconds()));
        }
        request.response()
                .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON)
                .end(Buffer.buffer(Json.write(new Visitor(
                        tokens.required(),
                        token.map(Token::name).orElse(null),
                        token.map(Token::writes).orElse(!tokens.required())))));
    }

    /** The page's origin tells of TLS also where a proxy ends it. */
    private static Cookie cookie(RoutingContext request, String value) {
        String origin = requireNonNullElse(request.request().getHeader(HttpHeaders.ORIGIN), "");
        return Cookie.cookie(COOKIE, value)
                .setPath("/")
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure(request.request().isSSL() || origin.startsWith("https:"));
    }

    private static void askForToken(RoutingContext request) {
        request.response().putHeader("WWW-Authenticate", BEARER.strip());
        Problems.end(
                request,
                Response.Status.UNAUTHORIZED,
                "This needs a token that the server knows. Sign in, send it as \"Authorization: Bearer TOKEN\", or set SNSTREAM_TOKEN for the snstream command.");
    }

    /** Browsers send any page's requests to any address, loopback too, and say whose they are. A link may be followed. */
    private static boolean isFromAnotherSite(HttpServerRequest request, boolean reads) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin")
                    && !site.equals("none")
                    && !(reads && "document".equals(request.getHeader("Sec-Fetch-Dest")));
        }
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        return origin != null && !origin.endsWith("://" + address(request));
    }

    private static boolean isAddressedToLoopback(HttpServerRequest request) {
        return Tokens.isLoopback(address(request).replaceFirst(":\\d+$", ""));
    }

    /** The Host header, or what stands for it in HTTP/2. */
    private static String address(HttpServerRequest request) {
        var authority = request.authority();
        return authority == null ? "" : authority.host() + (authority.port() < 0 ? "" : ":" + authority.port());
    }

    record Visitor(boolean required, @Nullable String name, boolean writes) {}
}
