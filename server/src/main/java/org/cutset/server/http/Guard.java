package org.cutset.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutset.server.limits.Refusal;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;

/**
 * Keeps other sites and other users out. A site can make a browser send requests here, under its own name if it has
 * bound that to this address; and any user of the computer can reach the port.
 */
public final class Guard {
    private static final int TOKEN_BYTES = 24;

    /** The port may be any, since ssh can forward another to this one. */
    private static final Pattern LOOPBACK = Pattern.compile("(?i)(?:127\\.0\\.0\\.1|localhost|\\[::1])(:[0-9]+)?");

    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+) *");

    private final String token;

    public Guard() {
        byte[] secret = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(secret);
        token = HexFormat.of().formatHex(secret);
    }

    public String token() {
        return token;
    }

    void checkSite(Exchange exchange) {
        Matcher host = LOOPBACK.matcher(exchange.header(HttpHeader.HOST).orElse(""));
        if (!host.matches()) {
            throw new Refusal(HttpStatus.FORBIDDEN_403, "the Host must be 127.0.0.1 or localhost");
        }
        for (String origin : exchange.request().getHeaders().getValuesList(HttpHeader.ORIGIN)) {
            Matcher site = LOOPBACK.matcher(origin.startsWith("http://") ? origin.substring("http://".length()) : "");
            if (!site.matches() || !Objects.equals(site.group(1), host.group(1))) {
                throw new Refusal(
                        HttpStatus.FORBIDDEN_403, "the Origin is another site, whose pages may not call here");
            }
        }
    }

    void checkToken(Exchange exchange) {
        Matcher given = BEARER.matcher(exchange.header(HttpHeader.AUTHORIZATION).orElse(""));
        if (!given.matches() || !MessageDigest.isEqual(given.group(1).getBytes(UTF_8), token.getBytes(UTF_8))) {
            exchange.with("WWW-Authenticate", "Bearer");
            throw new Refusal(
                    HttpStatus.UNAUTHORIZED_401,
                    "send the header 'Authorization: Bearer TOKEN', with the token that ends the address which the "
                            + "server printed when it started");
        }
    }
}
