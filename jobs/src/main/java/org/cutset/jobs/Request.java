package org.cutset.jobs;

/**
 * One command with its options. Each is a record whose components are named after the command's long options, and in
 * which a null stands for an option that is not given.
 *
 * @param <R> its report
 */
public interface Request<R> {
    /**
     * Does the job. Interrupting the thread cancels its compiling and solving.
     *
     * @throws CutsetException if the job is refused
     */
    R run(Context context);
}
