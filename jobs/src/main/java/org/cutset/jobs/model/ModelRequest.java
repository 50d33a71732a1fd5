package org.cutset.jobs.model;

import org.cutset.jobs.Context;
import org.cutset.jobs.Request;
import org.cutset.jobs.Stopwatch;
import org.cutset.jobs.options.ModelOptions;
import org.cutset.pedigree.spi.format.SpecFile;

/**
 * A request about a network or a pedigree. A front end that keeps its models can run it on one that is read already.
 *
 * @param <R> its report
 */
public interface ModelRequest<R> extends Request<R> {
    ModelOptions input();

    /** Does the job, whose time of reading is the stopwatch's first lap. */
    R run(ModelFile file, Stopwatch stopwatch, Context context);

    @Override
    default R run(Context context) {
        Stopwatch stopwatch = new Stopwatch();
        SpecFile file = input().open(context);
        return run(ModelFile.read(file, input().disease(context), context), stopwatch, context);
    }
}
