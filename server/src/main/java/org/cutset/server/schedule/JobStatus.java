package org.cutset.server.schedule;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;

/** How far a job has come. */
public record JobStatus(
        String id,

        @JsonPropertyDescription("queued, running, or in a list of jobs also ended")
        String state,

        @JsonPropertyDescription("About what share of the work is done, from 0 to 1")
        double progress,

        @JsonPropertyDescription("The progress in words, with a sampler's largest error so far")
        String detail) {}
