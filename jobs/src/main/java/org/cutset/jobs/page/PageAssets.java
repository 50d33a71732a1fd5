package org.cutset.jobs.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The styles and the scripts that draw a result, which a saved page and the live one share. */
public final class PageAssets {
    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

    /** The scripts in {@code draw}, which draw what they are given. */
    private static final List<String> DRAWING = List.of(
            "words",
            "card",
            "chart",
            "controls",
            "descent",
            "figure",
            "findings",
            "heat-map",
            "intervals",
            "junction-tree",
            "kin",
            "layers",
            "locus",
            "mating-grid",
            "network",
            "pedigree",
            "pedigree-layout",
            "pedigree-seats",
            "profile",
            "ratios",
            "rows",
            "save",
            "symbols",
            "table",
            "traces");

    /** The scripts in {@code report}, which read the page's data. */
    private static final List<String> REPORT = List.of(
            "data",
            "address",
            "cases",
            "compare",
            "estimates",
            "frame",
            "frequencies",
            "genotypes",
            "herd",
            "inspect",
            "linkage",
            "marginals",
            "network-view",
            "origins",
            "panel",
            "pedigree-view",
            "planning",
            "tables",
            "traits",
            "trust",
            "weigh",
            "pages");

    /** A server writes a page for each click, so each resource is unpacked from the jar once. */
    private static final Map<String, String> READ = new ConcurrentHashMap<>();

    private PageAssets() {}

    public static String styles() throws IOException {
        return resource("page.css") + resource("figure.css");
    }

    /** The text of each script, D3 first. They define functions, and draw nothing until one is called. */
    public static List<String> scripts() throws IOException {
        List<String> scripts = new ArrayList<>(List.of(resource(D3 + "dist/d3.min.js")));
        for (String name : DRAWING) {
            scripts.add(resource("draw/" + name + ".js"));
        }
        for (String name : REPORT) {
            scripts.add(resource("report/" + name + ".js"));
        }
        return scripts;
    }

    /** D3's licence, which goes wherever its script does. */
    public static String licence() throws IOException {
        return resource(D3 + "LICENSE");
    }

    static String resource(String name) throws IOException {
        String text = READ.get(name);
        if (text == null) {
            try (InputStream in = Objects.requireNonNull(PageAssets.class.getResourceAsStream(name), name)) {
                text = new String(in.readAllBytes(), UTF_8);
            }
            READ.put(name, text);
        }
        return text;
    }
}
