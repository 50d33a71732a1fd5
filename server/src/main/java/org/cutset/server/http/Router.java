package org.cutset.server.http;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutset.server.limits.Refusal;
import org.cutset.server.service.Jobs;
import org.cutset.server.service.Models;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;

/** Guards each request, gives it to its route, and answers a fault with a problem. */
public final class Router extends Handler.Abstract {
    private static final Pattern NEEDS_TOKEN = Pattern.compile("(?s)/(v1|page)(/.*)?");

    private final Guard guard;
    private final List<Route> routes = new ArrayList<>();
    private final Consumer<Throwable> bugs;

    /** The supplier gives the OpenAPI document. */
    public Router(
            Guard guard, Bodies bodies, Models models, Jobs jobs, Supplier<Object> openApi, Consumer<Throwable> bugs) {
        this.guard = guard;
        this.bugs = bugs;
        ApiRoutes api = new ApiRoutes(bodies, models, jobs);
        routes.addAll(api.all());
        routes.addAll(new PageRoutes(api).all());
        routes.add(Route.of(
                "GET", "/openapi.json", (exchange, _path) -> exchange.sendJson(HttpStatus.OK_200, openApi.get())));
    }

    /** Answers what Jetty itself refuses, such as a malformed header. */
    public static boolean handleError(Request request, Response response, Callback callback) {
        String detail = Objects.toString(request.getAttribute(ErrorHandler.ERROR_MESSAGE), "the request is malformed");
        return refuse(secured(request, response), new Refusal(response.getStatus(), detail), callback);
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        Exchange exchange = secured(request, response);
        // A connection is silent while its job runs.
        request.addIdleTimeoutListener(_timeout -> false);
        try {
            route(exchange);
            callback.succeeded();
        } catch (IOException e) {
            // The client has gone.
            callback.failed(e);
        } catch (RuntimeException | Error e) {
            return refuse(exchange, Refusal.of(e, bugs), callback);
        }
        return true;
    }

    private static Exchange secured(Request request, Response response) {
        return new Exchange(request, response)
                .with("Cache-Control", "no-store")
                .with("X-Content-Type-Options", "nosniff")
                .with("Referrer-Policy", "no-referrer")
                .with("Cross-Origin-Resource-Policy", "same-origin")
                .with("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'");
    }

    private static boolean refuse(Exchange exchange, Refusal refusal, Callback callback) {
        try {
            exchange.send(refusal);
            callback.succeeded();
        } catch (IOException | IllegalStateException e) {
            callback.failed(e);
        }
        return true;
    }

    private void route(Exchange exchange) throws IOException {
        String path = Request.getPathInContext(exchange.request());
        guard.checkSite(exchange);
        if (NEEDS_TOKEN.matcher(path).matches()) {
            guard.checkToken(exchange);
        }
        // Jetty leaves the body out of an answer to HEAD.
        String method = exchange.request().getMethod().replace("HEAD", "GET");
        List<String> allowed = new ArrayList<>();
        for (Route route : routes) {
            Matcher match = route.path().matcher(path);
            if (match.matches() && route.method().equals(method)) {
                exchange.parameter(route.parameter());
                route.action().answer(exchange, match);
                return;
            }
            if (match.matches()) {
                allowed.add(route.method());
            }
        }
        if (allowed.isEmpty()) {
            throw new Refusal(HttpStatus.NOT_FOUND_404, "there is no such route; /openapi.json lists them");
        }
        exchange.with("Allow", String.join(", ", allowed));
        throw new Refusal(HttpStatus.METHOD_NOT_ALLOWED_405, "this route takes " + String.join(" or ", allowed));
    }
}
