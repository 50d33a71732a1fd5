package org.cutset.server.openapi;

import java.util.Optional;

/** What the command line's help says. */
public interface Descriptions {
    /** The words for a command, or for the option of it that has this name in camel case. */
    Optional<String> of(String command, Optional<String> option);
}
