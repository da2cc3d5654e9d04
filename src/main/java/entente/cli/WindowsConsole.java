package entente.cli;

import com.sun.jna.NativeLibrary;

/** Entente prints UTF-8. A Windows console shows that rightly only after it has been told so. */
public final class WindowsConsole {
    private static final int UTF_8 = 65001;

    private WindowsConsole() {}

    /** Does nothing on other systems. The console outlives the process, so it gets its own code page back at the end. */
    public static void showUtf8() {
        if (System.getProperty("os.name").startsWith("Windows")) {
            try {
                var kernel = NativeLibrary.getInstance("kernel32");
                var setCodePage = kernel.getFunction("SetConsoleOutputCP");
                int before = kernel.getFunction("GetConsoleOutputCP").invokeInt(new Object[0]);
                if (before != 0 && before != UTF_8) {
                    setCodePage.invokeInt(new Object[] {UTF_8});
                    Runtime.getRuntime()
                            .addShutdownHook(new Thread(() -> setCodePage.invokeInt(new Object[] {before})));
                }
            } catch (LinkageError unavailable) {
                // The command still works, though some letters will look wrong.
            }
        }
    }
}
