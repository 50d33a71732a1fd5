package org.cutset.server.limits;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;

/** Why a request was refused, as RFC 9457 lays it out. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record ProblemDetails(
        @JsonPropertyDescription("The name of the status") String title,
        int status,
        @JsonPropertyDescription("What is wrong, and where") String detail,

        @JsonPropertyDescription("For impossible data: a few whose findings cannot all hold")
        List<String> variables,

        @JsonPropertyDescription("The doubts of the job before it was refused")
        List<String> warnings,

        @JsonPropertyDescription("What the job had guessed or chosen")
        List<String> notes) {}
