package org.cutset.server.http;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What answers one method on the paths of one pattern.
 *
 * @param parameter the one that may follow a question mark; empty if none may
 */
record Route(String method, Pattern path, String parameter, Action action) {
    /** Answers a request. The groups of its path are those of the pattern. */
    interface Action {
        void answer(Exchange exchange, Matcher path) throws IOException;
    }

    /** In the pattern, a star stands for one segment. */
    static Route of(String method, String pattern, Action action) {
        return new Route(method, Pattern.compile(pattern.replace(".", "\\.").replace("*", "([^/]+)")), "", action);
    }

    Route taking(String name) {
        return new Route(method, path, name, action);
    }
}
