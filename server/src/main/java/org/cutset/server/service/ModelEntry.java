package org.cutset.server.service;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;

/** A model that the server holds. */
public record ModelEntry(
        String id,

        @JsonPropertyDescription("The names of its files, the model's own first")
        List<String> files,

        @JsonPropertyDescription("Whether the server was started with it; it is then never dropped")
        boolean preloaded) {}
