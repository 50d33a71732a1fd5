package org.cutset.server.service;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.cutset.server.commands.Binding;
import org.cutset.server.files.ReadingCost;
import org.cutset.server.files.SentFiles;
import org.cutset.server.files.Spool;
import org.cutset.server.limits.Refusal;
import org.cutset.spi.text.Limits;

/**
 * What came with a request. Closing releases it.
 *
 * @param options a JSON object, if there was one
 * @param fields the other fields of a form, each of which is an option too
 */
public record Upload(Optional<Spool> options, ObjectNode fields, SentFiles files) implements AutoCloseable {
    /** Larger options are parsed by a job, so that their memory is in the budget. */
    private static final int SMALL = 1 << 13;

    public static Upload ofFiles(SentFiles files) {
        return new Upload(Optional.empty(), Binding.MAPPER.createObjectNode(), files);
    }

    boolean isSmall() {
        return options.map(Spool::size).orElse(0L) <= SMALL;
    }

    /** All the options, if they can be parsed in so much memory. */
    ObjectNode allOptions(long memory) {
        if (!isSmall() && ReadingCost.of(options.orElseThrow(), false, memory) > memory) {
            throw Refusal.overLimit("parsing the options would take more than the " + Limits.bytes(memory)
                    + " that a job has; send large tables as files");
        }
        ObjectNode all = options.map(Binding::readObject).orElseGet(fields::objectNode);
        fields.properties().forEach(field -> {
            if (all.replace(field.getKey(), field.getValue()) != null) {
                throw Refusal.badRequest("'" + field.getKey() + "' is given twice");
            }
        });
        return all;
    }

    @Override
    public void close() {
        options.ifPresent(Spool::release);
        files.close();
    }
}
