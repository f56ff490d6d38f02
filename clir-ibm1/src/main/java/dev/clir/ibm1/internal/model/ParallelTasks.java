package dev.clir.ibm1.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Runs numbered tasks on several threads, each with scratch space of its own. Tasks are handed out
 * one by one, since their sizes follow Zipf's law.
 */
public final class ParallelTasks {
  private ParallelTasks() {}

  /** Runs tasks {@code 0..count} and waits for them. Each thread asks for its worker once. */
  public static void run(int threads, int count, Supplier<IntConsumer> workers) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable loop =
        () -> {
          try {
            IntConsumer worker = workers.get();
            for (int task = next.getAndIncrement(); task < count; task = next.getAndIncrement()) {
              worker.accept(task);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(count);
          }
        };
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      Thread helper = new Thread(loop, "clir-ibm1-" + i);
      helper.start();
      helpers.add(helper);
    }
    loop.run();
    helpers.forEach(ParallelTasks::join);
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    } else if (failure.get() instanceof Error e) {
      throw e;
    }
  }

  /** The wait is short, so an interrupt is left for the caller to act on. */
  private static void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
