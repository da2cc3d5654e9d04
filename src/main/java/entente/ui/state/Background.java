package entente.ui.state;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Work off the window's thread. */
public final class Background {
    private static final int NICENESS = 10;

    private Background() {}

    /** One thread that takes its tasks in turn, ends when idle, and does not keep Entente from closing. */
    public static Executor thread(String name) {
        return thread(name, () -> {});
    }

    /** The same for long sums. It gives way to the window, and so do the threads that it starts. */
    public static Executor solver(String name) {
        return thread(name, Background::giveWay);
    }

    private static Executor thread(String name, Runnable first) {
        return new ThreadPoolExecutor(0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
            var thread = new Thread(
                    () -> {
                        first.run();
                        task.run();
                    },
                    name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Java ignores priorities on Linux, where each thread has a niceness of its own instead. */
    @SuppressWarnings("ThreadPriorityCheck") // Only comfort depends on it.
    private static void giveWay() {
        Thread.currentThread().setPriority(Thread.MIN_PRIORITY);
        if (Platform.isLinux()) {
            try {
                NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)
                        .getFunction("nice")
                        .invokeInt(new Object[] {NICENESS});
            } catch (LinkageError withoutNativeAccess) {
                // The solve goes on, and the window is a little slower meanwhile.
            }
        }
    }
}
