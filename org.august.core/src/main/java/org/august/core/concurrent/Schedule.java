package org.august.core.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.august.core.Progress;

/** Shares the threads among tasks that can each use several. */
public final class Schedule {

    /** A numbered task, which may use up to the given number of threads. */
    @FunctionalInterface
    public interface Task<R> {
        R run(int index, int threads, Progress progress);
    }

    private Schedule() {}

    /**
     * Runs a few tasks in turn, each on all threads, and many tasks side by side. The first always runs alone, so that
     * all threads work on what it leaves for the others, such as a null distribution.
     */
    public static <R> List<R> map(int tasks, int threads, Progress progress, Task<R> task) {
        List<R> results = new ArrayList<>(tasks);
        int alone = tasks <= 2L * threads ? tasks : 1;
        for (int index = 0; index < alone; index++) {
            progress.checkCancelled();
            results.add(task.run(index, threads, progress.part((double) index / tasks, (index + 1.0) / tasks)));
        }
        if (alone < tasks) {
            // Tasks that run side by side count when they are done.
            Progress silent = progress.part(0, 0);
            AtomicReferenceArray<R> others = new AtomicReferenceArray<>(tasks - alone);
            new Workers(threads, progress.part((double) alone / tasks, 1))
                    .forEach(others.length(), index -> others.set(index, task.run(alone + index, 1, silent)));
            for (int index = 0; index < others.length(); index++) {
                results.add(others.get(index));
            }
        }
        return results;
    }
}
