package org.cutset.server.service;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.cutset.server.commands.Binding;
import org.cutset.server.commands.Result;
import org.cutset.server.files.SentFiles;
import org.cutset.server.limits.Refusal;
import org.cutset.server.limits.ServerLimits;
import org.cutset.server.store.BoundedStore;
import org.cutset.server.store.ReadingCache;
import org.cutset.server.store.StoredModel;

/** The models that the server holds. */
public final class Models {
    private final BoundedStore<StoredModel> store;
    private final ReadingCache cache;
    private final Jobs jobs;
    private volatile String preloaded = "";

    public Models(ServerLimits limits, ReadingCache cache, Jobs jobs) {
        store = new BoundedStore<>("model", limits.models(), StoredModel::discard);
        this.cache = cache;
        this.jobs = jobs;
    }

    /** A model that is kept, and what it holds. */
    public record Created(String id, Result summary) {}

    /** Reads a model, and keeps it unless it is refused. */
    public Created create(Upload upload, BooleanSupplier isAbandoned) {
        if (upload.files().names().isEmpty()) {
            throw Refusal.badRequest(
                    "no model was sent; the body is its JSON, or a form whose first file is the model");
        }
        ObjectNode options = jobs.withOptions(upload, jobs::readOptions, _unused -> {});
        StoredModel model = newModel(upload.files(), options);
        boolean isKept = false;
        try {
            Result summary = jobs.summarize(model, isAbandoned);
            store.put(model.id(), model, model.files().bytes());
            isKept = true;
            return new Created(model.id(), summary);
        } finally {
            if (!isKept) {
                model.discard();
            }
        }
    }

    /** Keeps some files without reading them, so that a page can go on to correct how they are read. */
    public ModelEntry keep(SentFiles files) {
        StoredModel model = newModel(files, Binding.MAPPER.createObjectNode());
        ModelEntry entry = entryOf(model);
        store.put(model.id(), model, model.files().bytes());
        return entry;
    }

    /** Keeps the files with which the server is started, for as long as it runs. */
    public void preload(SentFiles files) {
        StoredModel model = newModel(files, Binding.MAPPER.createObjectNode());
        preloaded = model.id();
        store.pin(model.id(), model);
    }

    private StoredModel newModel(SentFiles files, ObjectNode readOptions) {
        // Small files would else stay in the heap, outside every budget.
        files.names().forEach(name -> files.get(name).toFile());
        return new StoredModel(BoundedStore.newId(), files.copy(), readOptions, cache.forNewModel());
    }

    /** The caller closes it. */
    public StoredModel borrow(String id) {
        return store.use(id, StoredModel::borrow);
    }

    public ModelEntry entry(String id) {
        return store.use(id, this::entryOf);
    }

    public List<ModelEntry> entries() {
        return store.list(this::entryOf);
    }

    private ModelEntry entryOf(StoredModel model) {
        return new ModelEntry(model.id(), model.files().names(), model.id().equals(preloaded));
    }

    /** Jobs that have begun on it go on to their end. */
    public void delete(String id) {
        store.remove(id);
    }
}
