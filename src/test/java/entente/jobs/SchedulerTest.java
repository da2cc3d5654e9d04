package entente.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SchedulerTest {
    private final AtomicInteger now = new AtomicInteger();
    private final AtomicInteger most = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();

    /** Ends only when so many tasks have been running at once. */
    private Runnable meeting(CountDownLatch others) {
        return () -> {
            most.accumulateAndGet(now.incrementAndGet(), Math::max);
            others.countDown();
            await(others);
            now.decrementAndGet();
            done.incrementAndGet();
        };
    }

    private static void await(CountDownLatch latch) {
        try {
            latch.await();
        } catch (InterruptedException interrupted) {
            throw new AssertionError(interrupted);
        }
    }

    @Test
    void aBatchUsesEveryCoreAndNoMore() {
        new Scheduler(3, 100).runAll(Collections.nCopies(50, meeting(new CountDownLatch(3))), 1);
        assertThat(most).hasValue(3);
        assertThat(done).hasValue(50);
    }

    @Test
    void memoryLimitsHowManyRunAtOnce() {
        new Scheduler(8, 100).runAll(Collections.nCopies(50, meeting(new CountDownLatch(2))), 40);
        assertThat(most).hasValue(2);
    }

    @Test
    void aTaskThatNeedsMoreThanAllMemoryStillRuns() {
        new Scheduler(8, 100).runAll(Collections.nCopies(5, meeting(new CountDownLatch(1))), 500);
        assertThat(most).hasValue(1);
        assertThat(done).hasValue(5);
    }

    @Test
    void nestedBatchesShareTheCoresAndGiveThemAllBack() {
        var scheduler = new Scheduler(2, 100);
        for (int round = 0; round < 20; round++) {
            var inner = Collections.nCopies(5, meeting(new CountDownLatch(2)));
            scheduler.runAll(Collections.nCopies(3, () -> scheduler.runAll(inner, 1)), 1);
        }
        assertThat(most).hasValue(2);
        assertThat(done).hasValue(300);
    }

    @Test
    void aFreeCoreGoesToTheMostUrgentBatch() {
        var scheduler = new Scheduler(3, 100);
        var started = new CopyOnWriteArrayList<Priority>();
        var lent = new CountDownLatch(2);
        var busy = new CountDownLatch(1);
        var release = new CountDownLatch(1);
        scheduler.queue("busy", Priority.REQUESTED).execute(() -> {
            busy.countDown();
            await(release);
        });
        await(busy);
        var bothStarted = new CountDownLatch(2);
        var bothWaiting = new CountDownLatch(2);
        for (var priority : List.of(Priority.BATCH, Priority.LIVE)) {
            scheduler.queue("batch", priority).execute(() -> {
                bothStarted.countDown();
                await(bothStarted);
                scheduler.runAll(
                        List.of(
                                () -> {
                                    bothWaiting.countDown();
                                    await(lent);
                                },
                                () -> {
                                    started.add(priority);
                                    lent.countDown();
                                }),
                        1);
            });
        }
        await(bothWaiting);
        assertThat(started).isEmpty();
        release.countDown();
        await(lent);
        assertThat(started).containsExactly(Priority.LIVE, Priority.BATCH);
    }

    @Test
    void theFailureOfATaskIsThrownAndDropsTheRest() {
        List<Runnable> tasks = List.of(
                () -> {
                    throw new IllegalStateException("broken");
                },
                done::incrementAndGet);
        assertThatThrownBy(() -> new Scheduler(1, 100).runAll(tasks, 1)).hasMessage("broken");
        assertThat(done).hasValue(0);
    }
}
