package org.cutset.jobs.weigh;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cutset.jobs.Context;

/** Says each thing once, though a spec's tables are read again for every rival pedigree. */
record OnceContext(Context context, Set<String> said) implements Context {
    OnceContext(Context context) {
        this(context, ConcurrentHashMap.newKeySet());
    }

    @Override
    public void note(String text) {
        if (said.add(text)) {
            context.note(text);
        }
    }

    @Override
    public void warn(String text) {
        if (said.add(text)) {
            context.warn(text);
        }
    }

    @Override
    public void progress(double share, String detail) {
        context.progress(share, detail);
    }

    @Override
    public boolean mustStop() {
        return context.mustStop();
    }

    @Override
    public long memory() {
        return context.memory();
    }

    @Override
    public int threads() {
        return context.threads();
    }

    @Override
    public Path locate(Path name) {
        return context.locate(name);
    }

    @Override
    public void opened(Path name) {
        context.opened(name);
    }

    @Override
    public String option(String name) {
        return context.option(name);
    }
}
