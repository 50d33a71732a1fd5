package org.cutset.server.http;

import java.io.IOException;
import java.util.List;
import org.cutset.server.commands.Call;
import org.cutset.server.commands.Command;
import org.cutset.server.commands.Result;
import org.cutset.server.files.SentFiles;
import org.cutset.server.limits.Refusal;
import org.cutset.server.page.GraphLayout;
import org.cutset.server.page.LivePage;
import org.cutset.server.service.Upload;
import org.cutset.server.store.StoredModel;
import org.eclipse.jetty.http.HttpStatus;

/** The live page, and the routes under {@code /page}, which serve it alone and may change with it. */
record PageRoutes(ApiRoutes api) {
    /** Users' text can be neither markup nor script, and nothing is loaded from elsewhere. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
            + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
            + "require-trusted-types-for 'script'";

    List<Route> all() {
        return List.of(
                Route.of(
                        "GET",
                        "/",
                        (exchange, _path) -> exchange.with("Content-Security-Policy", POLICY)
                                .send(HttpStatus.OK_200, "text/html; charset=utf-8", LivePage.html())),
                Route.of(
                        "GET",
                        "/live.js",
                        (exchange, _path) ->
                                exchange.send(HttpStatus.OK_200, "text/javascript; charset=utf-8", LivePage.script())),
                Route.of(
                        "GET",
                        "/live.css",
                        (exchange, _path) ->
                                exchange.send(HttpStatus.OK_200, "text/css; charset=utf-8", LivePage.styles())),
                Route.of(
                        "GET",
                        "/icon.svg",
                        (exchange, _path) -> exchange.send(HttpStatus.OK_200, "image/svg+xml", LivePage.icon())),
                Route.of(
                        "GET",
                        "/page/examples/*",
                        (exchange, path) -> exchange.send(
                                HttpStatus.OK_200, "application/octet-stream", LivePage.example(path.group(1)))),
                Route.of("POST", "/page/files", (exchange, _path) -> keepFiles(exchange))
                        .taking("beside"),
                Route.of("POST", "/page/models/*/summary", (exchange, path) -> summarize(exchange, path.group(1))),
                Route.of("POST", "/page/layout", (exchange, _path) -> layOut(exchange)));
    }

    /** Keeps a form's files as a model, with those of another model that they do not replace. */
    private void keepFiles(Exchange exchange) throws IOException {
        try (Upload upload = api.bodies().ofModel(exchange);
                SentFiles all = new SentFiles()) {
            exchange.parameter("beside").ifPresent(id -> {
                try (StoredModel earlier = api.models().borrow(id)) {
                    all.share(
                            earlier.files(),
                            name -> upload.files().find(SentFiles.pathOf(name)).isEmpty());
                }
            });
            all.share(upload.files(), _name -> true);
            if (all.names().isEmpty()) {
                throw Refusal.badRequest("no file was sent");
            }
            exchange.sendJson(HttpStatus.CREATED_201, api.models().keep(all));
        }
    }

    private void summarize(Exchange exchange, String id) throws IOException {
        try (Call call = api.prepare(exchange, id, Command.INSPECT);
                Result summary = api.jobs().summarize(call, exchange::isAbandoned)) {
            exchange.send(HttpStatus.OK_200, summary, call.formats().get(0));
        }
    }

    private void layOut(Exchange exchange) throws IOException {
        try (Upload upload = api.bodies().ofCommand(exchange)) {
            exchange.sendJson(HttpStatus.OK_200, api.jobs().compute(upload, exchange::isAbandoned, GraphLayout::of));
        }
    }
}
