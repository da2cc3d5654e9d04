package entente.ui.help;

import entente.project.Method;
import entente.text.Text;

/**
 * A few sentences of help.
 *
 * @param address where the manual says more
 */
public record HelpEntry(String title, String text, String address) {
    public static HelpEntry of(Method method) {
        return new HelpEntry(
                method.label().text(),
                method.help().text() + "\n\n" + Text.of("help.method." + method.key()),
                "docs/methods.md");
    }
}
