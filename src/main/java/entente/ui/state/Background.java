package entente.ui.state;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Short work off the window's thread, such as reading and writing files. Solves go to the scheduler instead. */
public final class Background {
    private Background() {}

    /** One thread that takes its tasks in turn, ends when idle, and does not keep Entente from closing. */
    public static Executor thread(String name) {
        return new ThreadPoolExecutor(0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
            var thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        });
    }
}
