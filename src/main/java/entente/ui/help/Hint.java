package entente.ui.help;

import entente.project.Method;
import entente.text.Text;

/**
 * A few sentences of help.
 *
 * @param address where the manual says more
 */
public record Hint(String title, String text, String address) {
    public static Hint of(Method method) {
        return new Hint(
                method.label().text(),
                method.help().text() + "\n\n" + Text.of("help.method." + method.key()),
                "docs/methods.md");
    }
}
