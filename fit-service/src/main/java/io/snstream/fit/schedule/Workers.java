package io.snstream.fit.schedule;

/** The scheduler's clock and threads. No method runs its task on the calling thread. */
public interface Workers {
    /** Nanoseconds since these workers were created. */
    long now();

    /** At least two. The scheduler's limits grow with this. */
    int cores();

    /** One more than two cores have, so that a campaign can use both and still leave a thread to the others. */
    default int slowThreads() {
        return Math.max(3, cores());
    }

    /** Runs a short task at normal priority, after a delay in nanoseconds. */
    void run(Runnable task, long delay);

    /** Runs a long task at low priority. The caller keeps to {@link #slowThreads} of them at once. */
    void runSlow(Runnable task);
}
