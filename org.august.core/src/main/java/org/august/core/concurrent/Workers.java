package org.august.core.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.august.core.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on the calling thread and a few more. There is no pool: every thread has ended when a loop
 * returns or throws, so nothing outlives a run. Cancellation is checked, and progress reported, between tasks.
 *
 * @param threads the most threads to use, the calling one included
 * @param progress follows each loop from 0 to 1
 */
public record Workers(int threads, Progress progress) {
    /** Runs everything on the calling thread, unobserved. */
    public static final Workers SEQUENTIAL = new Workers(1, Progress.NONE);

    public Workers {
        Objects.requireNonNull(progress, "progress");
    }

    /** The workers for a step that takes the progress from {@code from} to {@code to}. */
    public Workers part(double from, double to) {
        return new Workers(threads, progress.part(from, to));
    }

    /** Workers that can be cancelled but report nothing. */
    public Workers quiet() {
        return part(0, 0);
    }

    /** These workers, or just the calling thread where the work is too small to repay starting more. */
    public Workers parallelIf(boolean worthwhile) {
        return worthwhile ? this : new Workers(1, progress);
    }

    /** Runs the tasks 0 to {@code tasks - 1}. */
    public void forEach(int tasks, IntConsumer body) {
        forEach(tasks, () -> body, IntConsumer::accept);
    }

    /** Runs the tasks 0 to {@code tasks - 1}, each with the scratch state of the thread that runs it. */
    public <S> void forEach(int tasks, Supplier<S> state, ObjIntConsumer<S> body) {
        Loop<S> loop = new Loop<>(tasks, state, body, progress);
        List<Thread> helpers = new ArrayList<>();
        try {
            for (int i = 1; i < Math.min(threads, tasks); i++) {
                Thread helper = new Thread(loop, "AUGUST worker " + i);
                helper.setDaemon(true);
                helper.setUncaughtExceptionHandler((thread, failure) -> loop.fail(failure));
                helper.start();
                helpers.add(helper);
            }
            loop.run();
        } finally {
            loop.stop();
            joinAll(helpers);
        }
        loop.rethrowFailure();
    }

    private static void joinAll(List<Thread> helpers) {
        boolean interrupted = false;
        for (Thread helper : helpers) {
            while (helper.isAlive()) {
                try {
                    helper.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class Loop<S> implements Runnable {
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        private final int tasks;
        private final Supplier<S> state;
        private final ObjIntConsumer<S> body;
        private final Progress progress;
        private int done;

        Loop(int tasks, Supplier<S> state, ObjIntConsumer<S> body, Progress progress) {
            this.tasks = tasks;
            this.state = state;
            this.body = body;
            this.progress = progress;
        }

        @Override
        public void run() {
            S own = state.get();
            for (int task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
                progress.checkCancelled();
                body.accept(own, task);
                reportDone();
            }
        }

        private synchronized void reportDone() {
            done++;
            progress.report((double) done / tasks);
        }

        void stop() {
            next.set(tasks);
        }

        void fail(Throwable cause) {
            failure.compareAndSet(null, cause);
            stop();
        }

        void rethrowFailure() {
            Throwable cause = failure.get();
            if (cause instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (cause != null) {
                throw cause instanceof Error error ? error : new AssertionError(cause);
            }
        }
    }
}
