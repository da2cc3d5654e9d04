package entente.jobs;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;

/** Starts the threads that solve. They do not keep Entente from closing. */
final class SolverThreads {
    private static final int NICENESS = 10;

    private SolverThreads() {}

    /** All but foreground work gives way to the window's own thread. */
    static Thread create(String name, Priority priority, Runnable work) {
        var thread = new Thread(
                () -> {
                    if (priority != Priority.FOREGROUND) {
                        giveWay();
                    }
                    work.run();
                },
                name);
        thread.setDaemon(true);
        return thread;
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
