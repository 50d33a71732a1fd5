package org.cutset.server.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.cutset.server.files.SentFiles;

/**
 * A model's files, of which the first is the model itself.
 *
 * @param readOptions how to read them, wherever a request does not say otherwise
 * @param readings what has been read and compiled from them
 */
public record StoredModel(String id, SentFiles files, ObjectNode readOptions, ReadingCache.OfModel readings)
        implements AutoCloseable {
    /** The same model for a request, which closes it, and keeps its files even if the model is deleted. */
    public StoredModel borrow() {
        return new StoredModel(id, files.copy(), readOptions, readings);
    }

    @Override
    public void close() {
        files.close();
    }

    /** Ends the model itself. */
    public void discard() {
        readings.close();
        close();
    }
}
